#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createStaticServer } from './serve.js';

const HELP = `Usage: pipe-playground [options]

Serves Pipe Playground from this machine.

  --port <number>    the port (default 4747; 0 picks a free one)
  --host <address>   where to listen (default 127.0.0.1; 0.0.0.0 serves a classroom)
  --no-open          do not open a browser
  --help             show this text`;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`pipe-playground: ${message}`);
  process.exit(1);
}

function readOptions() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: '4747' },
        host: { type: 'string', default: '127.0.0.1' },
        'no-open': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    return fail(`${error instanceof Error ? error.message : error}\n\n${HELP}`);
  }
}

/**
 * @param {string} host
 * @param {number} port
 */
function urlsFor(host, port) {
  const own = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  const others = own
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  const hosts = host === '0.0.0.0' || host === '::' ? ['127.0.0.1', ...others] : [host];
  return hosts.map((name) => `http://${name.includes(':') ? `[${name}]` : name}:${port}/`);
}

/** @param {string} url */
function openBrowser(url) {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('No browser could be opened. Open the address yourself.'))
    .unref();
}

const { port, host, help, 'no-open': staysClosed } = readOptions();
if (help) {
  console.log(HELP);
  process.exit(0);
}
if (!/^\d{1,5}$/.test(port) || Number(port) > 65535)
  fail(`--port takes a number from 0 to 65535, not "${port}".`);
if (host === '') fail('--host needs an address.');
const dist = fileURLToPath(new URL('../dist', import.meta.url));
if (!existsSync(dist)) fail('the app is not built. Run "npm run build" first.');

const server = createStaticServer(dist);
server.on('error', (/** @type {NodeJS.ErrnoException} */ { code, message }) => {
  if (code === 'EADDRINUSE') fail(`port ${port} is already in use. Choose another with --port.`);
  if (code === 'EACCES') fail(`port ${port} needs more rights. Choose one above 1023 with --port.`);
  fail(`cannot listen on ${host}: ${message}`);
});
server.listen(Number(port), host, () => {
  const address = server.address();
  const urls = urlsFor(host, typeof address === 'object' && address ? address.port : Number(port));
  console.log(`Pipe Playground is at ${urls.join(' and ')}\nPress Ctrl+C to stop.`);
  if (!staysClosed && urls[0]) openBrowser(urls[0]);
});
