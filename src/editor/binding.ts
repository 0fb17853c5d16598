import { editor, KeyCode, MarkerSeverity } from 'monaco-editor/editor';
import type { EditorId } from '../compile/compilation';
import { problemsIn } from '../session/diagnostics';
import { typeInto } from '../session/editing';
import { memoLast } from '../session/memo';
import type { Session } from '../session/session';
import { textOf, type State } from '../session/state';
import type { Range } from '../syntax/range';
import { replaceText, toMonacoRange } from './text';

/** Keeps one Monaco editor and the session in step, until the editor is disposed. */
export class Binding {
  readonly #topics: editor.IEditorDecorationsCollection;
  #text: string;
  #isWriting = false;
  #wasTypedIn = true;

  constructor(
    readonly id: EditorId,
    readonly view: editor.IStandaloneCodeEditor,
    readonly model: editor.ITextModel,
    readonly session: Session,
  ) {
    model.setEOL(editor.EndOfLineSequence.LF);
    this.#text = model.getValue();
    this.#topics = view.createDecorationsCollection();
    view.onDidChangeModelContent(() => this.#onTyped());
    view.onKeyDown((event) => {
      // Escape lets the next Tab leave the editor.
      if (event.equals(KeyCode.Escape)) view.updateOptions({ tabFocusMode: true });
    });
    view.onDidBlurEditorText(() => view.updateOptions({ tabFocusMode: false }));
    view.onDidDispose(session.store.subscribe((state) => this.#show(state)));
    this.#show(session.store.getState());
  }

  #onTyped(): void {
    if (this.#isWriting) return;
    const text = (this.#text = this.model.getValue());
    this.#wasTypedIn = true;
    this.view.updateOptions({ tabFocusMode: false });
    typeInto(this.session, this.id, text);
  }

  #show(state: State): void {
    const { id } = this;
    this.#write(textOf(state, id));
    const compiled = id === 'setup' ? undefined : state.compilation.lanes[id];
    // Until the compiler has caught up, the marks move along with the text by themselves.
    if (compiled && compiled.text !== this.#text) return;
    this.#markProblems(JSON.stringify(problemsIn(state, id)), state.compilation);
    if (compiled?.topics) this.#markTopics(compiled.topics);
  }

  #write(text: string): void {
    if (text === this.#text) return;
    // A run of rewrites is one step to undo, which brings back what was last typed here.
    if (this.#wasTypedIn) this.model.pushStackElement();
    this.#wasTypedIn = false;
    this.#isWriting = true;
    replaceText(this.model, text);
    this.#isWriting = false;
    this.#text = text;
  }

  readonly #markProblems = memoLast((..._changes: unknown[]) => {
    const markers = problemsIn(this.session.store.getState(), this.id).flatMap(
      ({ message, place }) =>
        place
          ? [
              {
                message,
                severity: MarkerSeverity.Error,
                ...toMonacoRange(this.model, place.range).toJSON(),
              },
            ]
          : [],
    );
    editor.setModelMarkers(this.model, 'pipes', markers);
  });

  readonly #markTopics = memoLast((topics: Range[]) => {
    const options = {
      inlineClassName: 'topic',
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    };
    this.#topics.set(topics.map((range) => ({ range: toMonacoRange(this.model, range), options })));
  });
}
