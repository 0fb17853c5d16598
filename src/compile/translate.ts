import { innerFirst } from '../pipes/form';
import { planOf } from '../pipes/plan';
import { styleOf, type Reading } from '../pipes/read';
import type { Dialect, StyleId, Taste } from '../pipes/table';
import { Workbench } from '../pipes/workbench';
import { Writer } from '../pipes/writer';
import type { Source } from '../syntax/source';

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
): Translation {
  const { source } = reading;
  const bench = new Workbench(source, setup);
  const pipelines = styleOf(reading.style).extract?.(bench) ?? reading.pipelines;
  const plans = pipelines.toSorted(innerFirst).map((pipeline) => planOf(pipeline, source));
  const writer = new Writer(bench, plans, options);
  styleOf(target).write(plans, writer);
  writer.hosts.apply();
  const { text } = bench.rewriter.print();
  return {
    text,
    notes: [...bench.notes],
    heads: plans.map(({ head }) => source.textOf(head.node)),
  };
}
