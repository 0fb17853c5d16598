import { createStore } from 'zustand/vanilla';
import { Compiler } from '../compile/compiler';
import { markDone } from '../lessons/progress';
import { Autosave } from '../snippet/autosave';
import { normalized } from '../snippet/edits';
import { EXAMPLE } from '../snippet/example';
import { asksForEmbed, readLink } from '../snippet/link';
import { loadPreferences, savePreferences, type Preferences } from '../snippet/preferences';
import { Shelf } from '../snippet/shelf';
import { BLANK, type Snippet } from '../snippet/snippet';
import { Address } from './address';
import { CrashGuard } from './crash-guard';
import { Runner } from './runner';
import {
  dismiss,
  FRESH_VIEW,
  NEW_LANE,
  notify,
  notifyUnloaded,
  type State,
  type Store,
} from './state';

/** Ties the snippet to the address, to storage and to the runner. There is one per page. */
export class Session {
  #isEmbedded = asksForEmbed(location.hash);
  /** An embedded playground neither reads nor writes the visitor's storage. */
  readonly shelf = new Shelf(() => (this.#isEmbedded ? undefined : localStorage));
  readonly autosave = new Autosave(this.shelf);
  readonly compiler = new Compiler();
  readonly store: Store = createStore<State>(() => ({
    snippet: EXAMPLE,
    preferences: loadPreferences(this.shelf),
    compilation: { lanes: {} },
    lastTexts: {},
    lanes: {},
    ...FRESH_VIEW,
    activeLane: undefined,
    notices: [],
    isEmbedded: this.#isEmbedded,
    isPresenting: false,
  }));
  readonly runner = new Runner(this.store, this.compiler, new CrashGuard(this.shelf));
  readonly #address = new Address(
    (hash) => this.#follow(hash),
    () => this.#isEmbedded,
  );
  #hasWarnedOfStorage = false;

  start(): void {
    if (!this.#follow(location.hash)) {
      const { page } = this.store.getState();
      const snippet = this.autosave.list()[0]?.snippet ?? EXAMPLE;
      this.#load(snippet);
      this.store.setState({ page });
      // A damaged link stays in the address, where it can still be copied and mended.
      if (location.hash.length <= 1) this.#address.show(snippet);
    }
    if (this.autosave.countUnreadable() > 0) {
      notify(this.store, {
        subject: 'corrupt',
        text: 'Some saved work in this browser is damaged and cannot be opened.',
        isProblem: true,
        action: { label: 'Set it aside', perform: () => this.#setAsideUnreadable() },
      });
    }
    this.runner.sandbox().keepReady(this.store.getState().snippet.lanes.length);
  }

  /** Changes the current piece of work. */
  change(edit: (snippet: Snippet) => Snippet): void {
    const { snippet: before, lastTexts } = this.store.getState();
    const snippet = edit(before);
    // Taking back an older change would now take this one with it.
    dismiss(this.store, 'undo');
    this.store.setState({ snippet, lastTexts: { ...lastTexts, ...before.code } });
    this.#save(snippet);
    this.#address.show(snippet);
    this.runner.refresh();
  }

  /** Changes the title or the notes, which needs no new run. */
  annotate(changes: Partial<Pick<Snippet, 'title' | 'notes'>>): void {
    const snippet = { ...this.store.getState().snippet, ...changes };
    this.store.setState({ snippet });
    this.#save(snippet);
    this.#address.show(snippet);
  }

  /** Opens what came from a file or a paste. It has no link to come back by, so it is saved at once. */
  adopt(snippet: Snippet): void {
    this.open(snippet);
    this.#save(this.store.getState().snippet);
  }

  /** Asks the compiler about the snippet, again if that changes meanwhile. Undefined if it fails. */
  async ask<Answer>(question: (snippet: Snippet) => Promise<Answer>): Promise<Answer | undefined> {
    for (;;) {
      const { snippet } = this.store.getState();
      try {
        const answer = await question(snippet);
        if (snippet === this.store.getState().snippet) return answer;
      } catch (error) {
        notify(this.store, {
          subject: 'run',
          text: `That did not work. ${String(error)}`,
          isProblem: true,
        });
        return undefined;
      }
    }
  }

  /** Leaves the current piece of work, which stays saved, for another. */
  open(snippet: Snippet): void {
    dismiss(this.store, 'link');
    this.#load(snippet);
    this.#address.show(snippet);
  }

  prefer(changes: Partial<Preferences>): void {
    const preferences = { ...this.store.getState().preferences, ...changes };
    this.store.setState({ preferences });
    savePreferences(this.shelf, preferences);
    if (changes.autorun || (changes.timeLimitMs && preferences.autorun)) this.runner.run();
  }

  allowNetwork(allowsNetwork: boolean): void {
    this.store.setState({ allowsNetwork });
    this.runner.refresh();
  }

  /** Whether the link held a snippet. */
  #follow(hash: string): boolean {
    // A page that is framed stays embedded, whatever its links say.
    this.#isEmbedded = asksForEmbed(hash) || (this.#isEmbedded && parent !== window);
    this.store.setState({ isEmbedded: this.#isEmbedded });
    const { snippet, problem, lesson, page } = readLink(hash);
    if (page) this.store.setState({ page });
    if (lesson !== undefined) {
      void this.#openLesson(lesson);
      return true;
    }
    const [latest] = this.autosave.list();
    dismiss(this.store, 'link');
    const isOwnWork = snippet && this.#load(snippet);
    if (problem) notify(this.store, { subject: 'link', text: problem, isProblem: true });
    else if (snippet && !isOwnWork && latest) {
      const action = { label: 'Back to my work', perform: () => this.open(latest.snippet) };
      notify(this.store, {
        subject: 'link',
        text: 'You opened a link. Your own work is kept.',
        action,
      });
    }
    return snippet !== undefined;
  }

  async #openLesson(id: string): Promise<void> {
    this.#load(BLANK, false);
    const { snippet: placeholder } = this.store.getState();
    const course = await import('../lessons/course').catch(() =>
      notifyUnloaded(this.store, 'The lessons'),
    );
    if (this.store.getState().snippet !== placeholder) return;
    const lesson = course?.lessonById(id);
    dismiss(this.store, 'link');
    this.#load(
      course && lesson ? course.snippetOf(lesson) : (this.autosave.list()[0]?.snippet ?? EXAMPLE),
    );
    if (course && !lesson)
      notify(this.store, {
        subject: 'link',
        text: `There is no lesson called “${id.slice(0, 40)}”.`,
        isProblem: true,
      });
    if (lesson && !lesson.exercise) markDone(this.shelf, id);
  }

  #setAsideUnreadable(): void {
    this.autosave.setAsideUnreadable();
    dismiss(this.store, 'corrupt');
  }

  /** Whether the snippet is saved work. */
  #load(given: Snippet, shouldRun = true): boolean {
    const snippet = normalized(given);
    dismiss(this.store, 'undo');
    dismiss(this.store, 'overwritten');
    // Another snippet's values must not linger, but run numbers only ever grow.
    const lanes = Object.fromEntries(
      Object.entries(this.store.getState().lanes).map(([style, { runNumber }]) => [
        style,
        { ...NEW_LANE, runNumber },
      ]),
    );
    this.store.setState({
      snippet,
      lanes,
      lastTexts: {},
      compilation: { lanes: {} },
      ...FRESH_VIEW,
    });
    if (shouldRun) this.runner.open();
    else this.runner.abandon();
    return this.autosave.switchTo(snippet);
  }

  #save(snippet: Snippet): void {
    if (this.#isEmbedded || this.autosave.save(snippet)) dismiss(this.store, 'storage');
    else if (!this.#hasWarnedOfStorage) {
      this.#hasWarnedOfStorage = true;
      const text =
        'This browser’s storage is full or denied, so autosave is off. The address still holds your work.';
      notify(this.store, { subject: 'storage', text, isProblem: true });
    }
  }
}
