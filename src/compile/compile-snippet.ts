import { readLane, readSetup } from '../pipes/read';
import type { Dialect, StyleId } from '../pipes/table';
import type { Snippet } from '../snippet/snippet';
import { rangeOf } from '../syntax/range';
import type { Source } from '../syntax/source';
import type { Compilation, CompiledLane } from './compilation';
import { checkAgainstSetup, readableCode, tracedProgram } from './compile-lane';
import { diagnose } from './diagnose';

function compileLane(style: StyleId, text: string, setup: Source, dialect: Dialect): CompiledLane {
  try {
    const reading = readLane(style, text, dialect, { setup, heads: [] });
    checkAgainstSetup(reading.source, setup);
    return {
      text,
      program: tracedProgram(reading, setup, dialect),
      readable: readableCode(reading, setup),
      topics: reading.source.nodes.filter(({ type }) => type === 'TopicReference').map(rangeOf),
    };
  } catch (error) {
    return { text, problem: diagnose(error, style, text) };
  }
}

/** Compiles every lane on show. Never throws. */
export function compileSnippet(snippet: Snippet): Compilation {
  const compilation: Compilation = { lanes: {} };
  let setup: Source | undefined;
  try {
    setup = readSetup(snippet.setup);
  } catch (error) {
    compilation.setupProblem = diagnose(error, 'setup', snippet.setup);
  }
  for (const style of snippet.lanes) {
    const text = snippet.code[style] ?? '';
    compilation.lanes[style] = setup
      ? compileLane(style, text, setup, snippet)
      : { text, problem: compilation.setupProblem };
  }
  return compilation;
}
