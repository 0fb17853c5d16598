import type { ReactNode } from 'react';
import type { StyleId } from '../pipes/table';
import { placeText, problemsOf } from '../session/diagnostics';
import { Prose } from './Prose';
import { useSelect } from './use-session';

export function LaneMessages({ style }: { style: StyleId }): ReactNode {
  const problems = useSelect((state) => problemsOf(state, style));
  if (problems.length === 0) return null;
  return (
    <div className="lane-message lane-error" data-error={style}>
      {problems.map(({ message, place }, index) => (
        <div key={index}>
          <Prose text={message} /> {place && `(${placeText(place)})`}
        </div>
      ))}
    </div>
  );
}
