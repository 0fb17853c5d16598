import type { ReactNode } from 'react';
import { EXAMPLE } from '../snippet/example';
import { BLANK, titleOf, type Snippet } from '../snippet/snippet';
import { Menu } from './Menu';
import { useSession } from './use-session';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });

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
