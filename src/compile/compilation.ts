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

/** What a lane's code costs. The Cost panel defines each measure. */
export interface Cost {
  characters: number;
  tokens: number;
  names: number;
  functions: number;
  nesting: number;
}

/** It has a problem, a refusal or a program. */
export interface CompiledLane {
  /** The lane's code, typed or translated. */
  text: string;
  problem?: Diagnostic;
  /** Why there is no translation. */
  refusal?: string;
  /** Why the translation is not the idiomatic one. */
  notes?: string[];
  /** The text is an earlier translation, since its source does not parse now. */
  isOutdated?: boolean;
  program?: Program;
  readable?: string;
  cost?: Cost;
  topics?: Range[];
}

export interface Compilation {
  setupProblem?: Diagnostic;
  lanes: Partial<Record<StyleId, CompiledLane>>;
}
