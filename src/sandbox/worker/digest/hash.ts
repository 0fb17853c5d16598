import { writeWord } from '../../../model/digest';
import { charCodeAt, imul, is } from '../intrinsics';

/** A tag of this many bits can share a word with a text's length. */
export const TAG_BITS = 4;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/**
 * A running 128-bit hash, of which 120 bits are reported. Each step can be undone, so two inputs
 * that differ in one word never end in the same state. It guards against chance, not forgery.
 */
export class Hash {
  #a = 0x243f6a88;
  #b = 0x13198a2e;
  #c = 0x03707344;
  #d = 0x299f31d0;

  /** Adds a word, and then the characters of `text`, whose length the word has to tell. */
  #mix(word: number, text: string): void {
    // One loop on local variables, since every call and every field is slow in a new worker.
    let a = this.#a;
    let b = this.#b;
    let c = this.#c;
    let d = this.#d;
    const { length } = text;
    for (let at = 0; ; at += 2) {
      const w = imul(a ^ word, 0x239b961b);
      const x = imul(b ^ word, 0x2c1b3c6d);
      const y = imul(c ^ word, 0x38b34ae5);
      const z = imul(d ^ word, 0x297a2d39);
      a = (((w << 15) | (w >>> 17)) + b) | 0;
      b = (((x << 17) | (x >>> 15)) + c) | 0;
      c = (((y << 13) | (y >>> 19)) + d) | 0;
      d = (((z << 19) | (z >>> 13)) + a) | 0;
      if (at >= length) break;
      word = charCodeAt(text, at) | (at + 1 < length ? charCodeAt(text, at + 1) << 16 : 0);
    }
    this.#a = a;
    this.#b = b;
    this.#c = c;
    this.#d = d;
  }

  addWord(word: number): void {
    this.#mix(word, '');
  }

  /** `0` and `-0` differ, and every `NaN` is the same. */
  addNumber(value: number): void {
    if (is(value, NaN)) return this.addText('NaN');
    float[0] = value;
    this.addWord(floatWords[0] as number);
    this.addWord(floatWords[1] as number);
  }

  addText(text: string, tag = 0): void {
    this.#mix((text.length << TAG_BITS) | tag, text);
  }

  addHash(other: Hash): void {
    this.addWord(other.#a);
    this.addWord(other.#b);
    this.addWord(other.#c);
    this.addWord(other.#d);
  }

  /** Drops what was added so far, and goes on from where the other hash is. */
  copy(other: Hash): void {
    this.#a = other.#a;
    this.#b = other.#b;
    this.#c = other.#c;
    this.#d = other.#d;
  }

  /** The hash so far, folded into one word. */
  get word(): number {
    return this.#a ^ this.#b ^ this.#c ^ this.#d;
  }

  get text(): string {
    return writeWord(this.#a) + writeWord(this.#b) + writeWord(this.#c) + writeWord(this.#d);
  }
}
