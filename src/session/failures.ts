import { cellsOf, type LaneRun } from '../compare/lane-run';
import type { Diagnostic } from '../compile/compilation';
import type { Program } from '../compile/program';
import type { Failure } from '../sandbox/trace';
import { originOf } from '../syntax/code';
import { offsetAt, positionAt, type Position, type Range } from '../syntax/range';
import { preview } from '../values/preview';

const HAS_NO_DOM = /^(document|window|alert|localStorage|sessionStorage) is not defined/;

function placeOfFrame(frame: Position, program: Program, run: LaneRun): Diagnostic['place'] {
  const offset = offsetAt(program.code, frame);
  const inLane = offset >= program.lane.offset;
  const section = inLane ? program.lane : program.setup;
  const start = originOf(section.origins, offset - section.offset);
  if (start === undefined) return undefined;
  const word = /^[\p{ID_Continue}$]+/u.exec(section.text.slice(start, start + 80))?.[0] ?? ' ';
  const range = { start, end: start + word.length };
  return { editor: inLane ? run.style : 'setup', range, ...positionAt(section.text, start) };
}

/** The last stage of the run that ended in this way. Of nested ones, that is the innermost. */
function placeOfStage(
  state: 'threw' | 'timeout',
  program: Program,
  run: LaneRun,
): Diagnostic['place'] {
  const ranges = run.trace.pipelines.flatMap(({ passes }, pipeline): Range[] => {
    const cell = cellsOf(run, pipeline, passes.length - 1).find((own) => own.state === state);
    return cell ? [cell.info.range] : [];
  });
  const range = ranges.at(-1);
  return range && { editor: run.style, range, ...positionAt(program.lane.text, range.start) };
}

function describe({ source, value, frames }: Failure, program: Program, run: LaneRun): Diagnostic {
  const shown = preview(value, run.trace.outcomes, 1000);
  const opening =
    source === 'rejection' ? 'Unhandled rejection: ' : value.kind === 'error' ? '' : 'Uncaught ';
  const advice =
    value.kind === 'error' && HAS_NO_DOM.test(value.text)
      ? '. Lanes run with no DOM and no storage.'
      : '';
  const place = frames.map((frame) => placeOfFrame(frame, program, run)).find(Boolean);
  return {
    message: opening + shown + advice,
    place: place ?? (source === 'module' ? placeOfStage('threw', program, run) : undefined),
  };
}

/** What went wrong in a run, placed in the code as it was typed. */
export function failuresOf(run: LaneRun, program: Program, timeLimitMs: number): Diagnostic[] {
  const failures = run.trace.failures.map((failure) => describe(failure, program, run));
  if (run.ending !== 'timeout') return failures;
  const message = `Stopped at the time limit of ${timeLimitMs / 1000} s. Look for an endless loop, a timer that is never cleared, or a promise that never settles.`;
  return [...failures, { message, place: placeOfStage('timeout', program, run) }];
}
