import { useState, type ReactNode } from 'react';
import { urlOf } from '../session/address';
import { copyText } from '../session/clipboard';
import { Menu } from './Menu';
import { useSession } from './use-session';

export function ShareMenu(): ReactNode {
  const { store } = useSession();
  const [shared, setShared] = useState({ text: '', message: '' });

  async function share(what: string, text: string): Promise<void> {
    setShared({ text, message: '' });
    const wasCopied = await copyText(text);
    setShared({
      text,
      message: wasCopied
        ? `${what} copied.`
        : 'The browser refused the clipboard. Copy it from here.',
    });
  }

  return (
    <Menu
      label="Share"
      className="outlined"
      onOpen={() => void share('Link', urlOf(store.getState().snippet))}
    >
      <p>
        <output>{shared.message}</output>
      </p>
      <textarea
        className="share-field"
        aria-label="Text to share"
        rows={3}
        readOnly
        value={shared.text}
        onFocus={({ target }) => target.select()}
      />
    </Menu>
  );
}
