import type { ReactNode } from 'react';
import { isRunning, verdictOf, viewOf } from '../session/comparison';
import { PassPicker } from './PassPicker';
import { Prose } from './Prose';
import { useSelect, useSession } from './use-session';
import './VerdictBar.css';

const SIGNS = { same: '✓', different: '≠', unknown: '?' };

export function VerdictBar(): ReactNode {
  const { store } = useSession();
  const { kind, text, caveat, place } = useSelect(verdictOf);
  const { groupIndex, pass } = useSelect(viewOf);
  // The words stay through a quick run, so as not to flicker; the attribute claims nothing then.
  const isPending = useSelect(isRunning);
  const isElsewhere = place && (place.group !== groupIndex || place.pass !== pass);
  return (
    <div className={`verdict verdict-${kind}`}>
      <div className="board-bar">
        <output data-verdict={isPending ? 'unknown' : kind}>
          <strong>
            <span aria-hidden>{SIGNS[kind]}</span> <Prose text={text} />
          </strong>{' '}
          {caveat && <span className="faint">{caveat}</span>}
        </output>
        {isElsewhere && (
          <button
            className="link"
            onClick={() => store.setState({ selection: { group: place.group, pass: place.pass } })}
          >
            Show me
          </button>
        )}
        <div className="verdict-controls">
          <PassPicker />
        </div>
      </div>
    </div>
  );
}
