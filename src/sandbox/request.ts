import type { Program } from '../compile/program';
import type { RunRequest } from './messages';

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
