import type { Token } from '../../../model/packed-snapshot';
import { getPrototypeOf, newList, quote, setPrototypeOf } from '../intrinsics';

const ARRAY_PROTOTYPE = Array.prototype;
const OBJECT_PROTOTYPE = Object.prototype;

/** Whether an ordinary array can be written as JSON without calling a `toJSON` of the program's. */
export const inheritsNoToJson = (): boolean =>
  getPrototypeOf(ARRAY_PROTOTYPE) === OBJECT_PROTOTYPE && !('toJSON' in ARRAY_PROTOTYPE);

/** Takes a snapshot's tokens. Setting `length` back withdraws the latest ones. */
export interface TokenSink {
  length: number;
  add(token: Token): void;
}

/** Keeps the tokens. */
export class TokenList implements TokenSink {
  readonly tokens = newList<Token>();
  length = 0;

  add(token: Token): void {
    this.tokens[this.length++] = token;
  }

  /** Ends the list, and gives it as JSON. */
  close(): string {
    this.tokens.length = this.length;
    // Engines write an ordinary array far faster.
    if (inheritsNoToJson()) setPrototypeOf(this.tokens, ARRAY_PROTOTYPE);
    return quote(this.tokens);
  }
}

/** Only compares the tokens with earlier ones, which takes no memory. */
export class TokenMatcher implements TokenSink {
  length = 0;
  #differs = false;

  constructor(readonly expected: readonly Token[]) {}

  add(token: Token): void {
    const at = this.length++;
    if (at >= this.expected.length || this.expected[at] !== token) this.#differs = true;
  }

  /** Also false if a token that differed was withdrawn. */
  get matches(): boolean {
    return !this.#differs && this.length === this.expected.length;
  }
}
