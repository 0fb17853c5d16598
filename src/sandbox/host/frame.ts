import type { FrameCommand } from '../../model/sandbox-messages';

// The frame's whole job: start and stop workers, which inherit its origin and its policy.
// It hands each worker a private port, and listens to nothing that a program's worker says.
// docs/install.md gives this script's hash, which changes with it.

/** How far the host's content security policy lets the frame work. */
export type FrameStatus = 'ready' | 'no-eval' | 'blocked';

/**
 * Does what a program's worker has to: imports a module from a blob, and evaluates a library. It
 * also tries a `data:` URL, which is of use only if stacks call it by a short name.
 */
const PROBE = `Promise.all([
  import(URL.createObjectURL(new Blob([], { type: 'text/javascript' })))
    .then(() => eval('"ready"'), () => 'blocked')
    .catch(() => 'no-eval'),
  import('data:text/javascript,export default Error().stack%0A//%23 sourceURL=probe')
    .then((module) => /\\Wprobe:1:/.test(module.default) && !module.default.includes('data:'))
    .catch(() => false),
]).then(postMessage);`;

const workers = new Map<number, Worker>();
let scriptUrl: string | undefined;
let takesDataUrls = false;

const urlOf = (script: string): string =>
  URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));

const tell = (status: FrameStatus | 'probing'): void => parent.postMessage(status, '*');

function probe(): void {
  try {
    const worker = new Worker(urlOf(PROBE));
    worker.onerror = () => tell('blocked');
    worker.onmessage = ({ data }: MessageEvent<[FrameStatus, boolean]>) => {
      takesDataUrls = data[1];
      tell(data[0]);
      worker.terminate();
    };
  } catch {
    tell('blocked');
  }
}

function obey({ source, data, ports }: MessageEvent<FrameCommand>): void {
  if (source !== parent) return;
  if (data.type === 'spawn') {
    const worker = new Worker((scriptUrl ??= urlOf(data.script)));
    worker.postMessage(takesDataUrls, [...ports]);
    workers.set(data.id, worker);
  } else {
    workers.get(data.id)?.terminate();
    workers.delete(data.id);
  }
}

// Opened without a sandbox, the frame's file would have the page's origin. It then does nothing.
if (origin === 'null') {
  tell('probing');
  addEventListener('load', () => {
    addEventListener('message', obey);
    probe();
  });
}
