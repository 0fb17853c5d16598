import { serialize, type Snippet } from '../model/snippet';
import { compileSnippet } from './compile-snippet';

const MOST_ROUNDS = 60;
const MOST_MS = 600;
/** One round of a longer snippet would hold up a keystroke, and the first has warmed the engine anyway. */
const LONGEST_SNIPPET = 5000;

/**
 * Compiles a snippet over and over, between the page's calls. The engine optimises code only after
 * many runs, and would otherwise do that during the first few dozen keystrokes.
 */
export function warmUp(snippet: Snippet): void {
  if (serialize(snippet).length > LONGEST_SNIPPET) return;
  const end = performance.now() + MOST_MS;
  function round(left: number): void {
    compileSnippet(snippet);
    if (left > 1 && performance.now() < end) setTimeout(round, 0, left - 1);
  }
  setTimeout(round, 0, MOST_ROUNDS);
}
