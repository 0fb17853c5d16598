import type { Grammar, Source } from '../syntax/source';
import type { Pipeline } from './form';
import type { Dialect } from './table';

/** What a module in `styles/` exports as its default. */
export interface Style {
  grammar(dialect: Dialect): Grammar;
  /** Throws a SourceProblem for code that the grammar takes but the style does not. */
  read(source: Source): Pipeline[];
}
