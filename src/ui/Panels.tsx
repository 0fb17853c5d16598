import { useState, type ReactNode } from 'react';
import { rowOf } from '../pipes/table';
import { useColumn } from './column';
import { CompiledPanel } from './CompiledPanel';
import { ConsolePanel } from './ConsolePanel';
import { CostDefinitions, CostPanel } from './CostPanel';
import './Panels.css';
import { Tabs } from './Tabs';
import { useSelect } from './use-session';

const PANELS = { Console: ConsolePanel, 'Compiled JS': CompiledPanel, Cost: CostPanel };

type PanelName = keyof typeof PANELS;

export function Panels(): ReactNode {
  const [open, setOpen] = useState<PanelName>('Console');
  const column = useColumn();
  const lanes = useSelect(({ snippet }) => snippet.lanes);
  const Panel = PANELS[open];
  return (
    <div className="panels">
      <div className="panels-bar">
        <Tabs<PanelName>
          className="board-bar"
          label="Panels"
          names={Object.keys(PANELS) as PanelName[]}
          open={open}
          onOpen={setOpen}
        />
      </div>
      <div className="columns" role="tabpanel" aria-label={open}>
        {lanes.map((style) => (
          <section
            key={style}
            {...column(style, 'panel')}
            aria-label={`${open}, ${rowOf(style).name}`}
          >
            <Panel style={style} />
          </section>
        ))}
      </div>
      {open === 'Cost' && <CostDefinitions />}
    </div>
  );
}
