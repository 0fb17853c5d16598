import lzString from 'lz-string';
import { formatCount, LIMITS } from '../limits';
import { readLane, readSetup } from '../pipes/read';
import { MAIN_STYLES, rowOf, TOPIC_TOKENS, type Dialect, type StyleId } from '../pipes/table';
import { BLANK, inTableOrder, type Snippet } from '../snippet/snippet';

/** Minimal is missing because F# takes all that it does, and pipe-first because it would be a guess. */
const CANDIDATES: StyleId[] = ['pipefn', 'temp', 'nested', 'hack', 'fsharp', 'smart'];

const SWITCH_SETS: Partial<Dialect>[] = [
  {},
  { partial: true },
  { bind: true },
  { ts: true },
  { partial: true, bind: true, ts: true },
];

function pipelineCount(style: StyleId, code: string, dialect: Dialect): number {
  try {
    return readLane(style, code, dialect, { setup: readSetup('', dialect), heads: [] }).pipelines
      .length;
  } catch {
    return -1;
  }
}

/** A snippet for code from elsewhere, in the lane of the style that it parses as. */
export function adoptCode(code: string, isTypeScript: boolean): Snippet {
  const inLane = (style: StyleId, dialect: Partial<Dialect>): Snippet => ({
    ...BLANK,
    ...dialect,
    code: { [style]: code },
    lanes: inTableOrder([...MAIN_STYLES, style]),
  });
  for (const switches of SWITCH_SETS) {
    let plain: Snippet | undefined;
    for (const style of CANDIDATES) {
      for (const token of rowOf(style).hasTopic ? TOPIC_TOKENS : [BLANK.token]) {
        const snippet = inLane(style, { ts: isTypeScript, ...switches, token });
        const count = pipelineCount(style, code, snippet);
        if (count > 0) return snippet;
        if (count === 0 && style === 'temp') plain = snippet;
      }
    }
    if (plain) return plain;
  }
  return inLane('hack', { ts: isTypeScript });
}

/** This compression can grow with the square of its input, so the input is bounded. */
const LONGEST_REPL_CODE = 20_000;

/** The snippet for the `code_lz` of a Babel REPL link. */
export function adoptReplCode(compressed: string): Snippet | { problem: string } {
  if (compressed.length > LONGEST_REPL_CODE)
    return {
      problem: `This Babel REPL link is longer than the limit of ${formatCount(LONGEST_REPL_CODE)} characters.`,
    };
  let code: string | null = null;
  try {
    code = lzString.decompressFromBase64(compressed.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    // Reported below.
  }
  if (!code) return { problem: 'This Babel REPL link is cut off or damaged.' };
  if (code.length > LIMITS.sourceLength)
    return {
      problem: `This Babel REPL link holds more than the limit of ${formatCount(LIMITS.sourceLength)} characters.`,
    };
  return adoptCode(code, false);
}
