import { writeLink } from '../snippet/link';
import type { Snippet } from '../snippet/snippet';

/** Safari refuses more than 100 changes of address in ten seconds. */
const GAP_MS = 150;

/** Keeps the address on the current snippet, without adding to history. */
export class Address {
  #pending: Snippet | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onNavigate: (hash: string) => void) {
    addEventListener('hashchange', ({ newURL }) => {
      this.#pending = undefined;
      onNavigate(newURL ? new URL(newURL).hash : location.hash);
    });
    for (const leaving of ['blur', 'beforeunload']) addEventListener(leaving, () => this.#write());
  }

  show(snippet: Snippet): void {
    this.#pending = snippet;
    if (this.#timer === undefined) this.#tick();
  }

  #tick(): void {
    this.#timer = this.#pending && setTimeout(() => this.#tick(), GAP_MS);
    this.#write();
  }

  #write(): void {
    if (this.#pending) history.replaceState(null, '', writeLink(this.#pending));
    this.#pending = undefined;
  }
}

export const urlOf = (snippet: Snippet): string => new URL(writeLink(snippet), location.href).href;
