import type { Session } from './session';

const isInField = ({ target }: Event): boolean =>
  target instanceof Element && target.closest('input, select, textarea, .monaco-editor') !== null;

/** The keys that work all over the page. Returns a function that stops listening. */
export function listenForShortcuts(session: Session): () => void {
  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const isCommand = event.ctrlKey || event.metaKey;
    if (isCommand && event.key === 'Enter') return () => session.runner.run();
    // An editor has an undo of its own.
    if (isInField(event)) return undefined;
    const { notices } = session.store.getState();
    if (isCommand && event.key === 'z')
      return notices.find(({ subject }) => subject === 'undo')?.action?.perform;
    return undefined;
  }
  function onKey(event: KeyboardEvent): void {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
  // Captured, so that an editor does not act on the key as well.
  addEventListener('keydown', onKey, true);
  return () => removeEventListener('keydown', onKey, true);
}
