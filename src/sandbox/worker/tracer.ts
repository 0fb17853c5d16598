import { LIMITS } from '../../limits';
import type { RunRequest, Send } from '../messages';
import { add, NativeTypeError, newList, quote, slice, toText, isObject } from './intrinsics';
import { isMilestone, type Recorder } from './recorder';

interface PipelineState {
  readonly id: number;
  readonly stageCount: number;
  readonly isUnguarded: boolean;
  count: number;
  kept: number;
  latest: OpenPass | undefined;
}

/** What compiled code holds for a pass. It holds nothing for one that is only counted. */
interface OpenPass {
  readonly pipeline: PipelineState;
  readonly index: number;
  stagesLeft: number;
  paused: boolean;
}

type Handle = OpenPass | undefined;

/** What compiled code calls. Each method that is given a value hands it back untouched. */
export class Tracer {
  readonly #pipelines = newList<PipelineState>();
  readonly #recorder: Recorder;
  readonly #send: Send;
  #stagesKept = 0;

  constructor(pipelines: RunRequest['pipelines'], recorder: Recorder, send: Send) {
    pipelines.forEach((pipeline, id) => {
      add(this.#pipelines, { ...pipeline, id, count: 0, kept: 0, latest: undefined });
    });
    this.#recorder = recorder;
    this.#send = send;
  }

  begin(id: number): Handle {
    const pipeline = this.#pipelines[id];
    if (!pipeline) return undefined;
    const index = pipeline.count++;
    const hasRoom = index < LIMITS.keptPasses && this.#stagesKept < LIMITS.keptStages;
    if (index > 0 && !hasRoom) {
      pipeline.latest = undefined;
      if (isMilestone(pipeline.count)) this.#sendCount(pipeline);
      return undefined;
    }
    pipeline.kept++;
    this.#stagesKept += pipeline.stageCount;
    this.#send({ type: 'begin', pipeline: id, pass: index });
    return (pipeline.latest = { pipeline, index, stagesLeft: pipeline.stageCount, paused: false });
  }

  stage<Value>(value: Value, pass: Handle): Value {
    if (pass) this.#endStage(value, pass, false);
    return value;
  }

  /** Ends a stage after which other code runs, until `resume`. */
  pause<Value>(value: Value, pass: Handle): Value {
    if (pass) this.#endStage(value, pass, true);
    return value;
  }

  resume(pass: Handle): void {
    if (!pass) return;
    pass.paused = false;
    this.#send({ type: 'resume', pipeline: pass.pipeline.id, pass: pass.index });
  }

  /** Throws where the engine is about to, but can say what the step gave. */
  callable<Value>(value: Value): Value {
    if (typeof value === 'function') return value;
    const text =
      typeof value === 'string' ? quote(slice(value, 0, 40)) : isObject(value) ? '' : toText(value);
    throw new NativeTypeError(
      `The step gave ${text ? `\`${text}\`` : 'an object'}, which is not a function`,
    );
  }

  threw(error: unknown, ...passes: Handle[]): void {
    for (let index = 0; index < passes.length; index++) {
      const pass = passes[index];
      if (!pass || pass.paused || pass.stagesLeft === 0) continue;
      pass.stagesLeft = 0;
      const value = this.#recorder.rationed(error);
      this.#send({ type: 'threw', pipeline: pass.pipeline.id, pass: pass.index, value });
    }
  }

  moduleThrew(error: unknown): void {
    for (let id = 0; id < this.#pipelines.length; id++) {
      const pipeline = this.#pipelines[id];
      if (pipeline?.isUnguarded) this.threw(error, pipeline.latest);
    }
  }

  sendCounts(): void {
    for (let id = 0; id < this.#pipelines.length; id++) {
      const pipeline = this.#pipelines[id];
      if (pipeline && pipeline.count > pipeline.kept) this.#sendCount(pipeline);
    }
  }

  #sendCount({ id, count }: PipelineState): void {
    this.#send({ type: 'count', pipeline: id, count });
  }

  #endStage(result: unknown, pass: OpenPass, paused: boolean): void {
    const value = pass.index === 0 ? this.#recorder.full(result) : this.#recorder.rationed(result);
    this.#send({ type: 'stage', pipeline: pass.pipeline.id, pass: pass.index, value, paused });
    pass.stagesLeft--;
    pass.paused = paused;
  }
}
