import type { LaneRun } from '../compare/lane-run';
import type { Compilation } from '../compile/compilation';
import type { Compiler } from '../compile/compiler';
import type { Program } from '../compile/program';
import { valueHintsOf } from '../inspect/value-hints';
import type { StyleId } from '../pipes/table';
import { Sandbox } from '../sandbox/sandbox';
import { emptyTrace, record } from '../sandbox/trace';
import { hideGeneratedNames } from '../sandbox/unalias';
import { failuresOf } from './failures';
import {
  dismiss,
  laneOf,
  notify,
  type Lane,
  type Lanes,
  type LaneStatus,
  type Store,
} from './state';

/** Quick runs are shown all at once. Slower ones are shown as they go, this often. */
const PROGRESS_MS = 200;

/** A stopped worker can spin on for seconds, so a runaway is not restarted at every keystroke. */
const RUNAWAY_PAUSE_MS = 400;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

const settled = (lane: Lane, status: LaneStatus): Lane => ({
  ...lane,
  status,
  runNumber: lane.runNumber + 1,
});

function statusOf({ ending, trace }: LaneRun): LaneStatus {
  if (ending === 'running' || ending === 'stopped') return ending;
  if (trace.failures.length > 0) return 'error';
  return ending === 'done' ? 'ok' : 'timeout';
}

/** Compiles and runs the snippet. Each start outdates all work that is still under way. */
export class Runner {
  readonly #offline = new Sandbox(false);
  #online: Sandbox | undefined;
  #current = new AbortController();
  #stop = new AbortController();
  #compiling: Promise<unknown> = Promise.resolve();
  #mayBeRunaway = false;

  constructor(
    readonly store: Store,
    readonly compiler: Compiler,
  ) {}

  /** The sandbox to run in now. Code that nobody asked to run passes `false`, and stays offline. */
  sandbox(mayUseNetwork = true): Sandbox {
    if (!mayUseNetwork || !this.store.getState().allowsNetwork) return this.#offline;
    return (this.#online ??= new Sandbox(true));
  }

  /** After a change: compiles, and runs too unless runs are manual. */
  refresh(): void {
    void this.#start(
      this.store.getState().preferences.autorun,
      this.#mayBeRunaway ? RUNAWAY_PAUSE_MS : 0,
    );
  }

  run(): void {
    void this.#start(true, 0);
  }

  stop(): void {
    this.#stop.abort();
  }

  /** Drops whatever is under way, without showing its results. */
  abandon(): void {
    this.#current.abort();
    this.#stop.abort();
  }

  async #start(shouldRun: boolean, pauseMs: number): Promise<void> {
    this.abandon();
    const { signal: outdated } = (this.#current = new AbortController());
    const { signal: stopped } = (this.#stop = new AbortController());
    this.#updateLanes((lane) => {
      if (shouldRun) return { ...lane, status: 'running' };
      return { ...(lane.status === 'running' ? settled(lane, 'stopped') : lane), isStale: true };
    });

    const compilation = await this.#compile(outdated);
    if (!compilation || !shouldRun) return;
    this.#updateLanes((lane, style) => {
      const { program, refusal } = compilation.lanes[style] ?? {};
      if (program) return lane;
      const status = refusal ? 'untranslatable' : 'syntax-error';
      return {
        ...settled(lane, status),
        run: refusal ? undefined : lane.run,
        isStale: true,
        failures: [],
      };
    });
    if (pauseMs > 0) await sleep(pauseMs);
    if (!outdated.aborted) await this.#runLanes(compilation, outdated, stopped);
  }

  async #compile(outdated: AbortSignal): Promise<Compilation | undefined> {
    // One at a time, so that fast typing builds no queue in the worker.
    await this.#compiling;
    if (outdated.aborted) return undefined;
    const { snippet, lastTexts } = this.store.getState();
    const compiling = this.compiler
      .call('compileSnippet', snippet, lastTexts)
      .catch(() => undefined);
    this.#compiling = compiling;
    const compilation = await compiling;
    if (outdated.aborted) return undefined;
    if (compilation) {
      dismiss(this.store, 'run');
      const texts = Object.entries(compilation.lanes).map(([style, { text }]) => [style, text]);
      this.store.setState({
        compilation,
        lastTexts: { ...lastTexts, ...Object.fromEntries(texts) },
      });
    } else this.#giveUp('The compiler could not be loaded. Your code is kept.');
    return compilation;
  }

  async #runLanes(
    compilation: Compilation,
    outdated: AbortSignal,
    stopped: AbortSignal,
  ): Promise<void> {
    const {
      snippet,
      preferences: { timeLimitMs },
    } = this.store.getState();
    const seed = Math.floor(Math.random() * 2 ** 32);
    const unshown = new Map<StyleId, { run: LaneRun; program: Program }>();

    const show = (): void => {
      if (outdated.aborted) return;
      this.#updateLanes((lane, style) => {
        const entry = unshown.get(style);
        if (!entry) return lane;
        const { run, program } = entry;
        const next = {
          ...lane,
          run: { ...run },
          isStale: compilation.lanes[style]?.isOutdated ?? false,
          failures: failuresOf(run, program, timeLimitMs),
        };
        if (run.ending === 'running') return next;
        unshown.delete(style);
        return { ...settled(next, statusOf(run)), hints: valueHintsOf(run) };
      });
    };
    const progress = setInterval(() => {
      this.#mayBeRunaway ||= !outdated.aborted;
      show();
    }, PROGRESS_MS);

    const endings = await Promise.all(
      snippet.lanes.map(async (style) => {
        const program = compilation.lanes[style]?.program;
        if (!program) return undefined;
        const { code, tracer, libraries, pipelines } = program;
        const run: LaneRun = {
          text: program.lane.text,
          style,
          pipelines,
          trace: emptyTrace(pipelines.length),
          ending: 'running',
        };
        unshown.set(style, { run, program });
        const shapes = pipelines.map(({ stages, isUnguarded }) => ({
          stageCount: stages.length,
          isUnguarded,
        }));
        const ending = await this.sandbox().run(
          { code, tracer, libraries, seed, pipelines: shapes },
          {
            timeLimitMs,
            signal: stopped,
            onReport: (report) => record(run.trace, hideGeneratedNames(report, program)),
          },
        );
        run.ending = ending === 'failed-to-start' ? 'stopped' : ending;
        return ending;
      }),
    );
    clearInterval(progress);
    if (outdated.aborted) return;
    show();
    this.#mayBeRunaway = endings.includes('timeout') || endings.includes('stopped');
    if (endings.includes('failed-to-start'))
      this.#giveUp('The sandbox or a library could not be loaded. Your code is kept.');
    this.sandbox().keepReady(snippet.lanes.length);
  }

  #giveUp(text: string): void {
    this.#updateLanes((lane) =>
      lane.status === 'running' ? { ...settled(lane, 'stopped'), isStale: true } : lane,
    );
    notify(this.store, {
      subject: 'run',
      text,
      isProblem: true,
      action: { label: 'Try again', perform: () => this.run() },
    });
  }

  #updateLanes(update: (lane: Lane, style: StyleId) => Lane): void {
    const state = this.store.getState();
    const lanes: Lanes = { ...state.lanes };
    for (const style of state.snippet.lanes) lanes[style] = update(laneOf(state, style), style);
    this.store.setState({ lanes });
  }
}
