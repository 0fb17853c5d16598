import { innerFirst } from '../pipes/form';
import { planOf, type Plan } from '../pipes/plan';
import { readLane, styleOf, type Reading } from '../pipes/read';
import type { Dialect, StyleId, Taste } from '../pipes/table';
import { Workbench } from '../pipes/workbench';
import { Writer } from '../pipes/writer';
import type { Source } from '../syntax/source';
import { rewriteOffSteps } from './steps/off-comments';

export interface Translation {
  text: string;
  notes: string[];
  /** The head of each pipeline that was translated. */
  heads: string[];
}

/** Rewrites a lane's pipelines in another style. Throws an Untranslatable where that is unsafe. */
export function translate(
  reading: Reading,
  target: StyleId,
  setup: Source,
  options: Dialect & Taste,
  adjust?: (plan: Plan) => void,
): Translation {
  const { source } = reading;
  const bench = new Workbench(source, setup);
  const pipelines = styleOf(reading.style).extract?.(bench) ?? reading.pipelines;
  const plans = pipelines.toSorted(innerFirst).map((pipeline) => planOf(pipeline, bench));
  for (const plan of plans) adjust?.(plan);
  const writer = new Writer(bench, plans, options);
  styleOf(target).write(plans, writer);
  writer.hosts.apply();
  const into =
    (style: StyleId) =>
    (from: StyleId, program: string): string =>
      translate(readLane(from, program, options, { setup, heads: [] }), style, setup, options).text;
  const text = rewriteOffSteps(bench.rewriter.print().text, reading, [into(target), into('hack')]);
  return {
    text,
    notes: [...bench.notes],
    heads: plans.map(({ head }) => source.textOf(head.node)),
  };
}
