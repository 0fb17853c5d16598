import type { StyleId } from '../pipes/table';
import type { Range } from '../syntax/range';
import type { Program } from './program';

export type EditorId = StyleId | 'setup';

/** Something wrong, and where. */
export interface Diagnostic {
  message: string;
  /** Missing for a thrown value that does not say where it came from. */
  place?: { editor: EditorId; range: Range; line: number; column: number };
}

export interface CompiledLane {
  /** The code that was compiled. */
  text: string;
  /** Either the problem is set, or the other parts are. */
  problem?: Diagnostic;
  program?: Program;
  readable?: string;
  topics?: Range[];
}

export interface Compilation {
  setupProblem?: Diagnostic;
  lanes: Partial<Record<StyleId, CompiledLane>>;
}
