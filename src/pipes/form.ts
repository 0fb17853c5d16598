import type * as t from '@babel/types';
import type { Range } from '../syntax/range';

/** The shared form: every style reads its syntax into it, and everything else works on it. */
export interface Pipeline {
  /** `operator` pipelines are lowered; `plain` ones are JavaScript already, traced in place. */
  syntax: 'operator' | 'plain';
  /** The expression whose value is the pipeline's result. */
  site: t.Node;
  range: Range;
  head: Stage;
  steps: Step[];
}

export interface Stage {
  /** The expression as written. */
  node: t.Node;
  /** The text that stands for the stage. */
  range: Range;
  /** In plain JavaScript, the assignment or declarator that stores the stage's value. */
  store?: t.AssignmentExpression | t.VariableDeclarator;
  /** Other code runs between the stage before and this one. */
  detached?: boolean;
}

/** An expression in which each of `uses` stands for the value so far. */
export interface TopicStep extends Stage {
  kind: 'topic';
  uses: t.Node[];
}

/** An expression that gives a function, which is called with the value so far. */
export interface CallStep extends Stage {
  kind: 'call';
}

/** Awaits or yields the value so far. */
export interface SuspendStep extends Stage {
  kind: 'suspend';
  keyword: 'await' | 'yield' | 'yield*';
}

export type Step = TopicStep | CallStep | SuspendStep;

export const stagesOf = ({ head, steps }: Pipeline): Stage[] => [head, ...steps];
