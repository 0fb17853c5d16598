import { Digester } from './digest/digester';
import { Recorder } from './snapshot/recorder';
import { Timeline } from './streams/stream-log';
import { Streams } from './streams/streams';
import { Tracer } from './tracer';

// A worker spends the wait for its program on what is slow only the first time.

const ignore = (): number => 0;

const sampleOf = (count: number): unknown[] =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `the record with the id ${id}`,
    share: id / 7,
    parts: ['text', id % 2 === 0, null],
  }));

/** Traces a pipeline whose two stages give this value, and reports it to nobody. */
function trace(value: unknown): void {
  const recorder = new Recorder(ignore, new Digester(ignore, ignore));
  const streams = new Streams(new Timeline(recorder, ignore, { timersFired: 0 }), () => false);
  const tracer = new Tracer([{ stageCount: 2, isUnguarded: false }], recorder, ignore, streams);
  const pass = tracer.begin(0);
  tracer.stage(tracer.stage(value, pass), pass);
  tracer.sendCounts();
}

/** Has the engine compile the code that records values, and for large values optimise it too. */
export function warmUp(expectsLargeValues: boolean): void {
  for (const count of expectsLargeValues ? [50, 600, 600] : [1]) trace(sampleOf(count));
}
