import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves `pages` on a free loopback port while `action` runs, and notes every request. */
export async function withServer(pages, action) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/html' });
    response.end(pages[request.url] ?? '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await action({ url: `http://127.0.0.1:${server.address().port}/`, requests });
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
