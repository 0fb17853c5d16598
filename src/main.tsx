import { createRoot } from 'react-dom/client';
import { Session } from './session/session';
import './ui/base.css';
import { App } from './ui/App';
import { SessionContext } from './ui/use-session';

const session = new Session();
session.start();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <SessionContext value={session}>
      <App />
    </SessionContext>,
  );
}
