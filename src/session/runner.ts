import type { LaneRun } from '../compare/lane-run';
import type { Compilation } from '../compile/compilation';
import type { Compiler } from '../compile/compiler';
import type { Program } from '../compile/program';
import { valueHintsOf } from '../inspect/value-hints';
import type { StyleId } from '../pipes/table';
import { requestFor } from '../sandbox/request';
import { Sandbox } from '../sandbox/sandbox';
import { emptyTrace, record } from '../sandbox/trace';
import { hideGeneratedNames } from '../sandbox/unalias';
import type { CrashGuard } from './crash-guard';
import { failuresOf } from './failures';
import {
  dismiss,
  laneOf,
  notify,
  notifyUnloaded,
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
  /** By whether they allow the network. */
  readonly #sandboxes = new Map<boolean, Sandbox>();
  #current = new AbortController();
  #stop = new AbortController();
  #compiling: Promise<unknown> = Promise.resolve();
  #mayBeRunaway = false;

  constructor(
    readonly store: Store,
    readonly compiler: Compiler,
    readonly guard: CrashGuard,
  ) {}

  /** The sandbox to run in now. Code that nobody asked to run passes `false`, and stays offline. */
  sandbox(mayUseNetwork = true): Sandbox {
    const allowsNetwork = mayUseNetwork && this.store.getState().allowsNetwork;
    const sandbox = this.#sandboxes.get(allowsNetwork) ?? new Sandbox(allowsNetwork);
    this.#sandboxes.set(allowsNetwork, sandbox);
    return sandbox;
  }

  /** A runaway can crash the frame's process, which shows only as silence, so it is not used again. */
  #retire(sandbox: Sandbox): void {
    if (this.#sandboxes.get(sandbox.allowsNetwork) === sandbox)
      this.#sandboxes.delete(sandbox.allowsNetwork);
    sandbox.dispose();
  }

  /** For a snippet that was just opened. */
  open(): void {
    const isPaused = this.guard.neverEnded(this.store.getState().snippet);
    this.store.setState({ isPaused });
    dismiss(this.store, 'paused');
    if (isPaused) {
      const text =
        'The last run of this snippet never ended, and may have crashed the page. It is paused.';
      notify(this.store, {
        subject: 'paused',
        text,
        isProblem: true,
        action: { label: 'Run anyway', perform: () => this.run() },
      });
    }
    this.#mayBeRunaway = false;
    this.refresh();
  }

  /** After a change: compiles, and runs too unless runs are manual. */
  refresh(): void {
    const { preferences, isPaused } = this.store.getState();
    void this.#start(preferences.autorun && !isPaused, this.#mayBeRunaway ? RUNAWAY_PAUSE_MS : 0);
  }

  run(): void {
    this.store.setState({ isPaused: false });
    dismiss(this.store, 'paused');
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
    } else this.#giveUp();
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
    const sandbox = this.sandbox();
    const mark = this.guard.begin(snippet);
    let isSlow = false;
    const progress = setInterval(() => {
      isSlow = true;
      mark.slow();
      this.#mayBeRunaway ||= !outdated.aborted;
      show();
    }, PROGRESS_MS);

    const endings = await Promise.all(
      snippet.lanes.map(async (style) => {
        const program = compilation.lanes[style]?.program;
        if (!program) return undefined;
        const { pipelines } = program;
        const run: LaneRun = {
          text: program.lane.text,
          style,
          pipelines,
          trace: emptyTrace(pipelines.length),
          ending: 'running',
        };
        unshown.set(style, { run, program });
        const ending = await sandbox.run(requestFor(program, seed), {
          timeLimitMs,
          signal: stopped,
          onReport: (report) => record(run.trace, hideGeneratedNames(report, program)),
        });
        run.ending = ending === 'failed-to-start' ? 'stopped' : ending;
        return ending;
      }),
    );
    clearInterval(progress);
    const wasCutShort = endings.some((ending) => ending && ending !== 'done');
    mark.end(wasCutShort);
    if (wasCutShort && !outdated.aborted && isSlow) this.#retire(sandbox);
    if (outdated.aborted) return;
    show();
    this.#mayBeRunaway = wasCutShort;
    if (endings.includes('failed-to-start')) notifyUnloaded(this.store, 'The sandbox or a library');
    this.sandbox().keepReady(snippet.lanes.length);
  }

  #giveUp(): void {
    const text = 'The compiler could not be loaded, or stopped answering. Your code is kept.';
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
