import { preview } from 'vite';

/** Serves the production build under a sub-path, on a free port. */
export default async function serveBuild() {
  const server = await preview({
    base: '/some/sub-path/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  process.env.APP_URL = server.resolvedUrls.local[0];
  return () => server.close();
}
