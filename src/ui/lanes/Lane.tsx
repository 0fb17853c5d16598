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

function Status({ style }: { style: StyleId }): ReactNode {
  const status = useSelector((state) => laneOf(state, style).status);
  const isWaiting = useSelector((state) => awaitsRun(state, style));
  const isSlow = useLasting(status === 'running', SLOW_RUN_MS);
  const text = status === 'running' && !isSlow ? '' : STATUS_TEXT[status];
  return (
    <span className={isSlow ? 'lane-status lane-status-passing' : 'lane-status'}>
      {isWaiting ? 'not run yet' : text}
    </span>
  );
}

/** It changes twice with every run. Its children come from outside, so they do not render with it. */
function LaneSection({ style, children }: { style: StyleId; children: ReactNode }): ReactNode {
  const { store } = useSession();
  const columnProps = useColumnProps();
  const { status, runNumber } = useSelector((state) => laneOf(state, style));
  const isOutdated = useSelector(({ compilation }) => compilation.lanes[style]?.isOutdated);
  return (
    <section
      {...columnProps(style, isOutdated ? 'lane lane-outdated' : 'lane')}
      aria-label={`${styleInfo(style).name} lane`}
      data-lane={style}
      data-status={status}
      data-run={runNumber}
      onFocusCapture={({ target }) => {
        // The button for two lanes pairs its own lane with the active one, so that must stay.
        if (!target.closest('.width-button')) activateLane(store, style);
      }}
    >
      {children}
    </section>
  );
}

export function Lane({ style }: { style: StyleId }): ReactNode {
  const hasEditor = !useSelector(hidesEditors);
  const { name, summary } = styleInfo(style);
  return (
    <LaneSection style={style}>
      <header>
        <h2 title={summary}>{name}</h2>
        <Status style={style} />
        <StyleOptionPicker style={style} />
        <FormatButton editor={style} />
        <WidthButtons style={style} />
      </header>
      <TranslateButton style={style} />
      {hasEditor && <CodeEditor id={style} label={`${name} code`} />}
      <LaneMessages style={style} />
    </LaneSection>
  );
}
