import type { EditorId } from '../../model/compilation';
import {
  styleInfo,
  type SyntaxOptions,
  type StyleId,
  type TranslationOptions,
} from '../../model/styles';
import { withText } from '../../model/snippet-edits';
import {
  isOneProgram,
  sourceLaneOf,
  stylesWithCode,
  type LaneCode,
  type Snippet,
} from '../../model/snippet';
import type { Session } from '../session';
import { activeLaneOf, isUpToDate, textOf, type Notice } from '../store/state';

type Edit = (snippet: Snippet) => Snippet;

/** Makes a change, and offers to take it back until the next one. */
export function changeUndoably(session: Session, text: string, edit: Edit): void {
  const before = session.snippet;
  // A link can give several lanes code with Sync on. An edit to one of them discards the others.
  if (before.sync && !isOneProgram(before)) return overwriteCode(session, text, edit);
  session.change(edit);
  session.offer(text, 'Undo', () => session.change(() => before));
}

/** Like `changeUndoably`, for a change that discards code. The version before it stays in Recent. */
export function overwriteCode(
  session: Session,
  text: string,
  edit: Edit,
  successor?: Notice,
): void {
  const before = session.snippet;
  const after = edit(before);
  const losesCode = stylesWithCode(before.code).some(
    (style) => before.code[style]?.trim() && before.code[style] !== after.code[style],
  );
  if (losesCode) {
    session.save();
    session.autosave.leave();
  }
  session.change(() => after);
  const undo = (): void => {
    if (losesCode) session.autosave.switchTo(before);
    session.change(() => before);
  };
  session.offer(text, 'Undo', undo, successor);
}

export function typeInto(session: Session, editor: EditorId, text: string): void {
  const state = session.store.getState();
  const { sync, code } = state.snippet;
  const edit: Edit = (snippet) => withText(snippet, editor, text);
  // A key adds two characters where it opens a bracket.
  const isKeystroke = Math.abs(text.length - textOf(state, editor).length) <= 2;
  const others = stylesWithCode(code).filter((style) => style !== editor && code[style]?.trim());
  if (!sync || editor === 'setup' || others.length === 0) return session.change(edit, isKeystroke);
  // Sync drops the other lanes' code. That loses nothing if this lane shows its translation.
  const showsTranslation =
    isOneProgram(state.snippet) &&
    isUpToDate(state, editor) &&
    state.compilation.lanes[editor]?.program;
  if (showsTranslation) return session.change(edit, isKeystroke);
  const done = 'Sync rewrote the other lanes from this one.';
  // The next keystroke withdraws Undo, so the user is then told where the code is.
  const successor = { subject: 'overwritten', text: `${done} Their code is under ⋯ → Recent.` };
  overwriteCode(session, done, edit, state.isEmbedded ? undefined : successor);
}

export function setSync(session: Session, sync: boolean): void {
  const state = session.store.getState();
  const { lanes, code } = state.snippet;
  if (!sync) {
    const shown: LaneCode = Object.fromEntries(lanes.map((style) => [style, textOf(state, style)]));
    session.change((snippet) => ({ ...snippet, sync, code: { ...code, ...shown } }));
    return;
  }
  const source = [activeLaneOf(state), ...lanes, sourceLaneOf(state.snippet)].find(
    (style) => style && code[style]?.trim(),
  );
  if (!source) return session.change((snippet) => ({ ...snippet, sync, code: {} }));
  overwriteCode(
    session,
    `Sync rewrote the other lanes from ${styleInfo(source).name}.`,
    (snippet) => ({
      ...snippet,
      sync,
      code: { [source]: code[source] },
    }),
  );
}

export async function translateToOthers(session: Session, source: StyleId): Promise<void> {
  const result = await session.ask((snippet) =>
    session.compiler.call('compileSnippet', {
      ...snippet,
      sync: true,
      code: { [source]: snippet.code[source] ?? '' },
    }),
  );
  if (!result) return;
  const others = session.snippet.lanes.filter((style) => style !== source);
  const code: LaneCode = {};
  const remarks = others.flatMap((style) => {
    const { text = '', refusal, problem, notes = [] } = result.lanes[style] ?? {};
    const obstacle = refusal ?? problem?.message;
    if (!obstacle) code[style] = text;
    return obstacle
      ? [`${styleInfo(style).name} is unchanged: ${obstacle}`]
      : notes.map((note) => `${styleInfo(style).name}: ${note}`);
  });
  const text = [`Translated from ${styleInfo(source).name}.`, ...remarks].join(' ');
  overwriteCode(session, text, (snippet) => ({ ...snippet, code: { ...snippet.code, ...code } }));
}

/** Changes an option that typed code is written for, and rewrites that code to match. */
export async function changeStyleOptions(
  session: Session,
  changes: Partial<SyntaxOptions & TranslationOptions>,
): Promise<void> {
  const code = await session.ask(
    (snippet) => session.compiler.call('restyle', snippet, { ...snippet, ...changes }),
    // The choice still holds for the edited code.
    () => void changeStyleOptions(session, changes),
  );
  if (code) session.change((snippet) => ({ ...snippet, ...changes, code }));
}
