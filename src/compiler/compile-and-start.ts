import type { Compilation } from '../model/compilation';
import { requestFor } from '../model/run-request';
import type { WorkerRequest } from '../model/sandbox-messages';
import type { LaneCode, Snippet } from '../model/snippet';
import type { StyleId } from '../model/styles';
import { compileSnippet } from './compile-snippet';

export interface StartedCompilation {
  compilation: Compilation;
  /** The ports that were lent, in the same order. */
  ports: MessagePort[];
  /** The lanes whose programs were sent. The first went to the first port, and so on. */
  started: StyleId[];
}

/**
 * Compiles the lanes, and sends their programs straight to the sandbox workers behind `ports`.
 * After a key press, Chromium holds back the page's messages until it has drawn a frame, so a
 * program that went by way of the page would start that much later.
 */
export function compileAndStart(
  snippet: Snippet,
  lastTexts: LaneCode,
  seed: number,
  ports: MessagePort[],
): StartedCompilation {
  const compilation = compileSnippet(snippet, lastTexts);
  const started: StyleId[] = [];
  for (const style of snippet.lanes) {
    const program = compilation.lanes[style]?.program;
    const port = ports[started.length];
    // Only the page has the libraries' scripts.
    if (!port || !program || program.libraries.length > 0) continue;
    const request: WorkerRequest = {
      ...requestFor(program, seed),
      libraries: [],
      allowsNetwork: false,
    };
    port.postMessage(request);
    started.push(style);
  }
  return { compilation, ports, started };
}
