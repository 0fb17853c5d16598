import type { ReactNode } from 'react';
import type { Cell, CellState } from '../compare/lane-run';
import type { StyleId } from '../pipes/table';
import { ValueTree } from './ValueTree';

const STATE_TEXT: Record<Exclude<CellState, 'value'>, string> = {
  threw: 'threw',
  running: 'running…',
  timeout: 'still running at the time limit',
  stopped: 'stopped here',
  unfinished: 'never finished',
  'not-reached': 'not reached',
};

interface StageCellProps {
  style: StyleId;
  cell: Cell;
  /** The lanes part at this stage. */
  parts: boolean;
}

export function StageCell({
  style,
  cell: { info, state, value },
  parts,
}: StageCellProps): ReactNode {
  return (
    <div className={`stage stage-${state}`}>
      <span className="stage-label" title={info.label}>
        {parts && <b title="The lanes part here">≠ </b>}
        {info.label}
      </span>
      {state !== 'value' && <span className="stage-state">{STATE_TEXT[state]}</span>}
      {value && <ValueTree value={value} lane={state === 'value' ? style : undefined} />}
    </div>
  );
}
