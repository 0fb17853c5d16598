import type { JsonStorage } from '../storage/json-storage';
import type { Snippet } from '../../model/snippet';

/** A stopped worker can go on allocating for about two seconds, and may still crash the tab. */
const WORKER_EXIT_MS = 3000;

function keyOf({ setup, code }: Snippet): string {
  const text = JSON.stringify([setup, Object.entries(code).sort(([a], [b]) => (a < b ? -1 : 1))]);
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `running:${hash}`;
}

/** Marks a snippet in storage while it runs. A mark that outlives the page tells of a crash. */
export class CrashGuard {
  /** The marks of this page, each with whether its run has been going for a while. */
  readonly #marks = new Map<string, { isSlow: boolean }>();

  constructor(readonly storage: JsonStorage) {}

  /** Leaving in the middle of an ordinary run is no sign of a crash. */
  onPageClosed(): void {
    for (const [key, { isSlow }] of this.#marks) if (!isSlow) this.storage.remove(key);
  }

  neverEnded(snippet: Snippet): boolean {
    const key = keyOf(snippet);
    return !this.#marks.has(key) && this.storage.read(key) === true;
  }

  begin(snippet: Snippet): { markSlow(): void; end(wasCutShort: boolean): void } {
    const key = keyOf(snippet);
    const mark = { isSlow: false };
    this.#marks.set(key, mark);
    this.storage.write(key, true);
    const clear = (): void => {
      if (this.#marks.get(key) !== mark) return;
      this.#marks.delete(key);
      this.storage.remove(key);
    };
    return {
      markSlow: () => void (mark.isSlow = true),
      end(wasCutShort) {
        if (wasCutShort && mark.isSlow) setTimeout(clear, WORKER_EXIT_MS);
        else clear();
        mark.isSlow = false;
      },
    };
  }
}
