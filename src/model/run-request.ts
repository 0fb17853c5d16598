import type { Program } from './program';
import type { RunRequest } from './sandbox-messages';

export const requestFor = (
  { code, tracer, libraries, pipelines }: Program,
  seed = 0,
): RunRequest => ({
  code,
  tracer,
  libraries,
  seed,
  pipelines: pipelines.map(({ stages, isUnguarded }) => ({
    stageCount: stages.length,
    isUnguarded,
  })),
});
