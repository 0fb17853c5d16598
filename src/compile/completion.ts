import { readLane, readSetup } from '../pipes/read';
import type { Snippet } from '../snippet/snippet';
import { rangeOf, splice } from '../syntax/range';
import type { Source } from '../syntax/source';
import { isMember, isNamed } from '../syntax/tree';
import type { EditorId } from './compilation';
import { readableCode } from './compile-lane';

const PLACEHOLDER = '$completion';
const TRACER = '$completionTracer';

/** What a half-typed line may still lack. */
const CLOSERS = ['', ')', '))', ']', '}', '})', ')}', '])', ')))', '}`'];

/**
 * A program that runs up to the `.` at the end of `before`, and reports the members of what stands
 * to its left. Undefined if the code cannot be made to parse.
 */
export function memberProbe(
  snippet: Snippet,
  editor: EditorId,
  before: string,
  after: string,
): { code: string; tracer: string } | undefined {
  const parse = (text: string): { source: Source; code(): string } => {
    const setup = readSetup(editor === 'setup' ? text : snippet.setup);
    const reading = readLane(
      editor === 'setup' ? 'temp' : editor,
      editor === 'setup' ? '' : text,
      snippet,
      { setup, heads: [] },
    );
    return {
      source: editor === 'setup' ? setup : reading.source,
      code: () => readableCode(reading, setup),
    };
  };
  for (const rest of [after, '']) {
    for (const closer of CLOSERS) {
      try {
        const { source } = parse(before + PLACEHOLDER + closer + rest);
        const member = source.nodes
          .filter(isMember)
          .find(({ property }) => isNamed(property, PLACEHOLDER));
        if (!member) return undefined;
        const probe = `${TRACER}.members(${source.textOf(member.object)})`;
        return {
          code: parse(splice(source.text, [rangeOf(member.object), probe])).code(),
          tracer: TRACER,
        };
      } catch {
        // Try the next repair.
      }
    }
  }
  return undefined;
}
