import type { Compiler } from '../../compiler/client';
import type { Compilation } from '../../model/compilation';
import type { StyleId } from '../../model/styles';
import type { SandboxWorker, WorkerPool } from '../../sandbox/host/worker-pool';
import type { State } from '../store/state';

/** The lanes that the compiler has started, and the seed that the other lanes have to use too. */
export interface HeadStart {
  seed: number;
  workers: Map<StyleId, SandboxWorker>;
}

export const noHeadStart = (): HeadStart => ({
  seed: Math.floor(Math.random() * 2 ** 32),
  workers: new Map(),
});

/** Compiles the snippet. Given a pool, the compiler starts what lanes it can in that pool's spares. */
export async function compileWithHeadStart(
  compiler: Pick<Compiler, 'call'>,
  { snippet, lastTexts }: State,
  pool: WorkerPool | undefined,
): Promise<{ compilation: Compilation; headStart: HeadStart }> {
  const headStart = noHeadStart();
  const loan = pool?.lend();
  const { compilation, ports, started } = await compiler
    .call('compileAndStart', snippet, lastTexts, headStart.seed, loan?.ports ?? [])
    .catch((error: unknown) => {
      loan?.end([], 0);
      throw error;
    });
  const workers = loan?.end(ports, started.length) ?? [];
  for (const [index, style] of started.entries())
    if (workers[index]) headStart.workers.set(style, workers[index]);
  return { compilation, headStart };
}
