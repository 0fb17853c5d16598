import { hasSettled } from '../../../app/store/comparison';
import type { State } from '../../../app/store/state';

/** The editors wait no longer than this for a slow run. */
const LONGEST_WAIT_MS = 300;

/**
 * Puts off redrawing the editors from a keystroke until its values are painted. Monaco takes about
 * as long to redraw four editors as the lanes take to compile and run.
 */
export class RedrawQueue {
  readonly #waiting = new Set<() => void>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #frame: number | undefined;

  hold(): void {
    this.#timer ??= setTimeout(this.flush, LONGEST_WAIT_MS);
  }

  /** Redraws at once, unless redraws are on hold. */
  request(redraw: () => void, state: State): void {
    if (this.#timer === undefined) return redraw();
    this.#waiting.add(redraw);
    // A timer that is set in an animation frame fires after that frame is painted.
    if (hasSettled(state)) this.#frame ??= requestAnimationFrame(() => setTimeout(this.flush));
  }

  cancel(redraw: () => void): void {
    this.#waiting.delete(redraw);
  }

  readonly flush = (): void => {
    clearTimeout(this.#timer);
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#timer = this.#frame = undefined;
    for (const redraw of this.#waiting) {
      this.#waiting.delete(redraw);
      redraw();
    }
  };
}
