import { isTagVariable } from './jsx';
import type { Source } from './source';

/** Makes names that differ from every identifier in the given sources. */
export class NameGenerator {
  readonly #taken = new Set<string>();
  readonly #nextNumber = new Map<string, number>();

  constructor(...sources: Source[]) {
    for (const { nodes, parentOf } of sources) {
      for (const node of nodes) {
        if (node.type === 'Identifier' || isTagVariable(node, parentOf)) this.#taken.add(node.name);
      }
    }
  }

  /** `stem`, or else `stem2`, `stem3` and so on. Never the same name twice. */
  fresh(stem: string): string {
    let number = this.#nextNumber.get(stem) ?? 1;
    const numbered = (): string => (number === 1 ? stem : `${stem}${number}`);
    while (this.#taken.has(numbered())) number++;
    this.#nextNumber.set(stem, number);
    this.#taken.add(numbered());
    return numbered();
  }
}

/** `stem`, numbered if need be so that it occurs nowhere in `text`, not even in a string. */
export function absentFrom(text: string, stem: string): string {
  let name = stem;
  for (let number = 2; text.includes(name); number++) name = `${stem}${number}`;
  return name;
}

/** Whether a property's name can follow a dot. */
export const isIdentifierName = (name: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
