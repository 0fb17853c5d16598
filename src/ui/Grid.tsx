import type { ReactNode } from 'react';
import { rowOf } from '../pipes/table';
import { isRunning, verdictOf, viewOf } from '../session/comparison';
import { laneOf } from '../session/state';
import { useColumn } from './column';
import './Grid.css';
import { StageCell } from './StageCell';
import { useSelect } from './use-session';

export function Grid(): ReactNode {
  const column = useColumn();
  const lanes = useSelect(({ snippet }) => snippet.lanes);
  const stale = useSelect((state) => lanes.filter((style) => laneOf(state, style).isStale));
  const { rows, groups, groupIndex, pass } = useSelect(viewOf);
  const { place } = useSelect(verdictOf);
  const hasRun = useSelect(
    (state) => !isRunning(state) || lanes.some((style) => laneOf(state, style).run),
  );
  const partingRow = place?.group === groupIndex && place.pass === pass ? place.row : undefined;

  if (rows.length === 0) {
    const reason =
      groups.length > 0
        ? 'This pipeline never ran.'
        : 'Each stage of a pipeline shows its value here.';
    return <p className="grid-empty board-bar faint">{hasRun && reason}</p>;
  }
  return (
    <table className="grid" aria-label="The value of each stage">
      <thead>
        <tr>
          {lanes.map((style) => (
            <th key={style} scope="col" {...column(style)}>
              <span className="unseen">{rowOf(style).name}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className={index === partingRow ? 'grid-parting' : undefined}>
            {lanes.map((style) => {
              const cell = row.get(style);
              return (
                <td
                  key={style}
                  {...column(style, !cell ? 'grid-gap' : stale.includes(style) ? 'stale' : '')}
                >
                  {cell ? (
                    <StageCell style={style} cell={cell} parts={index === partingRow} />
                  ) : (
                    <span className="unseen">no such stage</span>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
