import { createStore } from 'zustand/vanilla';
import { Compiler } from '../compile/compiler';
import { Autosave } from '../snippet/autosave';
import { normalized } from '../snippet/edits';
import { EXAMPLE } from '../snippet/example';
import { readLink } from '../snippet/link';
import { loadPreferences, savePreferences, type Preferences } from '../snippet/preferences';
import { Shelf } from '../snippet/shelf';
import type { Snippet } from '../snippet/snippet';
import { Address } from './address';
import { Runner } from './runner';
import { dismiss, FRESH_VIEW, NEW_LANE, notify, type State, type Store } from './state';

/** Ties the snippet to the address, to storage and to the runner. There is one per page. */
export class Session {
  readonly shelf = new Shelf(() => localStorage);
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
  }));
  readonly runner = new Runner(this.store, this.compiler);
  readonly #address = new Address((hash) => this.#follow(hash));
  #hasWarnedOfStorage = false;

  start(): void {
    if (!this.#follow(location.hash)) {
      const snippet = this.autosave.list()[0]?.snippet ?? EXAMPLE;
      this.#load(snippet);
      // A damaged link stays in the address, where it can still be copied and mended.
      if (location.hash.length <= 1) this.#address.show(snippet);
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
    const { snippet, problem } = readLink(hash);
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

  /** Whether the snippet is saved work. */
  #load(given: Snippet): boolean {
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
    this.runner.refresh();
    return this.autosave.switchTo(snippet);
  }

  #save(snippet: Snippet): void {
    if (this.autosave.save(snippet)) dismiss(this.store, 'storage');
    else if (!this.#hasWarnedOfStorage) {
      this.#hasWarnedOfStorage = true;
      const text =
        'This browser’s storage is full or denied, so autosave is off. The address still holds your work.';
      notify(this.store, { subject: 'storage', text, isProblem: true });
    }
  }
}
