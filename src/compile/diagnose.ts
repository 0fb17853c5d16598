import { SourceProblem } from '../syntax/problem';
import { positionAt, type Range } from '../syntax/range';
import { isStackOverflow, tooDeep } from '../syntax/source';
import type { Diagnostic, EditorId } from './compilation';

/** For the parser's messages that speak of its own options. */
const PLAIN_WORDS: Record<string, string> = {
  PipeTopicUnused: 'A Hack step must use the topic.',
  PipeTopicUnconfiguredToken: 'This is not the chosen topic token.',
  PipeTopicRequiresHackPipes: 'A topic belongs to Hack style. Here each step is a function.',
  MissingPlugin: 'This syntax is not part of the JavaScript that this editor takes.',
  MissingOneOfPlugins: 'This syntax is not part of the JavaScript that this editor takes.',
};

function placeIn(editor: EditorId, text: string, range: Range): Diagnostic['place'] {
  return { editor, range, ...positionAt(text, range.start) };
}

/** Turns what compiling threw into a message for the code's author. */
export function diagnose(error: unknown, editor: EditorId, text: string): Diagnostic {
  const problem = isStackOverflow(error) ? tooDeep() : error;
  if (!(problem instanceof SourceProblem)) {
    return { message: `The playground could not compile this code: ${String(error)}` };
  }
  const message = PLAIN_WORDS[problem.reason] ?? problem.message;
  return { message, place: placeIn(editor, text, problem.range) };
}
