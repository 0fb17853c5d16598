import type { ReactNode } from 'react';
import { showsInlineValues } from '../session/code-values';
import { EXAMPLE } from '../snippet/example';
import { BLANK, titleOf, type Snippet } from '../snippet/snippet';
import { Choice, Menu } from './Menu';
import { useSelect, useSession } from './use-session';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });

function InlineValuesChoice(): ReactNode {
  const session = useSession();
  const chosen = useSelect(({ preferences }) => preferences.inlineValues);
  const width = document.querySelector('.lane:not(.column-inactive)')?.clientWidth ?? 0;
  return (
    <Choice
      label="Values at line ends"
      checked={showsInlineValues(chosen, width)}
      onChange={(inlineValues) => session.prefer({ inlineValues })}
    />
  );
}

export function MoreMenu(): ReactNode {
  const session = useSession();

  function items(close: () => void): ReactNode {
    const opening = (snippet: Snippet) => (): void => {
      session.open(snippet);
      close();
    };
    const works = session.autosave.list();
    return (
      <>
        <button onClick={opening(BLANK)}>New snippet</button>
        <button onClick={opening(EXAMPLE)}>Opening example</button>
        <InlineValuesChoice />
        {works.length > 0 && <h2>Recent</h2>}
        {works.map(({ key, savedAt, snippet }) => (
          <button key={key} onClick={opening(snippet)}>
            <span className="faint">{WHEN.format(savedAt)}</span> {titleOf(snippet)}
          </button>
        ))}
      </>
    );
  }

  return (
    <Menu label="⋯" name="More">
      {items}
    </Menu>
  );
}
