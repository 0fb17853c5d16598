import type { ReactNode } from 'react';
import { activateLane } from '../../app/actions/view';
import { awaitsRun } from '../../app/store/lane-status';
import { hidesEditors, laneOf, type LaneStatus } from '../../app/store/state';
import { styleInfo, type StyleId } from '../../model/styles';
import { CodeEditor } from '../editor/CodeEditor';
import { useColumnProps } from '../primitives/column';
import { useLasting } from '../primitives/use-lasting';
import { useSelector, useSession } from '../primitives/use-session';
import './Lane.css';
import { FormatButton, StyleOptionPicker, TranslateButton } from './LaneControls';
import { LaneMessages } from './LaneMessages';
import { WidthButtons } from './WidthButtons';

const STATUS_TEXT: Record<LaneStatus, string> = {
  running: 'running…',
  ok: '',
  error: 'error',
  'syntax-error': 'syntax error',
  timeout: 'timed out',
  stopped: 'stopped',
  untranslatable: 'untranslatable',
};

/** A quicker run is not announced, so that nothing flickers. */
const SLOW_RUN_MS = 300;

export function Lane({ style }: { style: StyleId }): ReactNode {
  const { store } = useSession();
  const columnProps = useColumnProps();
  const { status, runNumber } = useSelector((state) => laneOf(state, style));
  const isOutdated = useSelector(({ compilation }) => compilation.lanes[style]?.isOutdated);
  const isWaiting = useSelector((state) => awaitsRun(state, style));
  const hasEditor = !useSelector(hidesEditors);
  const isSlow = useLasting(status === 'running', SLOW_RUN_MS);
  const statusText = status === 'running' && !isSlow ? '' : STATUS_TEXT[status];
  const { name, summary } = styleInfo(style);
  return (
    <section
      {...columnProps(style, isOutdated ? 'lane lane-outdated' : 'lane')}
      aria-label={`${name} lane`}
      data-lane={style}
      data-status={status}
      data-run={runNumber}
      onFocusCapture={({ target }) => {
        // The button for two lanes pairs its own lane with the active one, so that must stay.
        if (!target.closest('.width-button')) activateLane(store, style);
      }}
    >
      <header>
        <h2 title={summary}>{name}</h2>
        <span className={isSlow ? 'lane-status lane-status-passing' : 'lane-status'}>
          {isWaiting ? 'not run yet' : statusText}
        </span>
        <StyleOptionPicker style={style} />
        <FormatButton editor={style} />
        <WidthButtons style={style} />
      </header>
      <TranslateButton style={style} />
      {hasEditor && <CodeEditor id={style} label={`${name} code`} />}
      <LaneMessages style={style} />
    </section>
  );
}
