import { createRoot } from 'react-dom/client';
import { keepOffline } from './offline/register';
import { serveHost } from './session/embedding';
import { listenForImports } from './session/importing';
import { Session } from './session/session';
import './ui/base.css';
import { App } from './ui/App';
import { SessionContext } from './ui/use-session';

const session = new Session();
session.start();
listenForImports(session);
const { isEmbedded } = session.store.getState();
if (isEmbedded && parent !== window) serveHost(session);
if (!isEmbedded && import.meta.env.PROD) keepOffline(session.store, import.meta.url);

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <SessionContext value={session}>
      <App />
    </SessionContext>,
  );
}
