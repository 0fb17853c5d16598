import { useEffect, type CSSProperties, type ReactNode } from 'react';
import './App.css';
import { Grid } from './Grid';
import { Lane } from './Lane';
import { LaneTabs } from './LaneTabs';
import { Notices } from './Notices';
import { Panels } from './Panels';
import { Setup } from './Setup';
import { Toolbar } from './Toolbar';
import { useSelect, useSession } from './use-session';
import { VerdictBar } from './VerdictBar';

export function App(): ReactNode {
  const { runner } = useSession();
  const lanes = useSelect(({ snippet }) => snippet.lanes);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      runner.run();
    };
    // Captured, so that an editor does not insert a line as well.
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [runner]);

  return (
    <div className="app">
      <Toolbar />
      <main>
        <Notices />
        <Setup />
        <LaneTabs />
        <div className="board" style={{ '--lanes': lanes.length } as CSSProperties}>
          <div className="board-content">
            <div className="columns">
              {lanes.map((style) => (
                <Lane key={style} style={style} />
              ))}
            </div>
            <VerdictBar />
            <Grid />
            <Panels />
          </div>
        </div>
      </main>
    </div>
  );
}
