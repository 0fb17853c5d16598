import type { ReactNode } from 'react';
import type { StyleId } from '../pipes/table';
import { placeText, problemsOf } from '../session/diagnostics';
import { Prose } from './Prose';
import { useSelect } from './use-session';

export function LaneMessages({ style }: { style: StyleId }): ReactNode {
  const problems = useSelect((state) => problemsOf(state, style));
  const notes = useSelect(({ compilation }) => compilation.lanes[style]?.notes ?? []);
  const refusal = useSelect(({ compilation }) => compilation.lanes[style]?.refusal);
  return (
    <>
      {refusal && (
        <div className="lane-message lane-hint" data-error={style}>
          <Prose text={refusal} />
        </div>
      )}
      {problems.length > 0 && (
        <div className="lane-message lane-error" data-error={style}>
          {problems.map(({ message, place }, index) => (
            <div key={index}>
              <Prose text={message} /> {place && `(${placeText(place)})`}
            </div>
          ))}
        </div>
      )}
      {notes.map((note) => (
        <p key={note} className="lane-message lane-note">
          <Prose text={note} />
        </p>
      ))}
    </>
  );
}
