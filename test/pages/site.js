import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * A server on 127.0.0.1. A route is a body, a reply `{ status, headers, body }`, or a function
 * `(request, response)` that gives one of those, or nothing if it answers by itself. `/check` passes every value, and
 * any other post gets a page that says "Thanks".
 */
export async function serve(routes = {}, headers = {}) {
  const requests = [];
  const held = new Map();
  const server = createServer(async (incoming, response) => {
    const { pathname: path } = new URL(incoming.url, 'http://127.0.0.1');
    const bytes = await buffer(incoming).catch(() => Buffer.alloc(0));
    const { method, url } = incoming;
    const request = { method, url, path, headers: incoming.headers, body: `${bytes}`, bytes, aborted: false };
    requests.push(request);
    response.on('close', () => (request.aborted = !response.writableEnded));
    await held.get(path);
    const route = routes[path] ?? fallback(request);
    const reply = typeof route === 'function' ? await route(request, response) : route;
    if (reply === undefined) return;
    const type = { js: 'text/javascript', css: 'text/css' }[path.split('.')[1]] ?? 'text/html';
    response.writeHead(reply.status ?? 200, { 'content-type': `${type}; charset=utf-8`, ...headers, ...reply.headers });
    response.end(typeof reply === 'string' ? reply : reply.body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    routes,
    /** The posts to `path` so far. */
    posts: (path) => requests.filter((request) => request.path === path && request.method === 'POST'),
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
    /** Answers nothing at `path` until the returned function is called. */
    hold(path) {
      let release;
      held.set(path, new Promise((resolve) => (release = resolve)));
      return release;
    },
  };
}

function fallback({ method, path }) {
  if (path === '/check') return json(true);
  // A message that comes or goes must not move a button between the aim and the click.
  if (path === '/still.css') return 'fp-messages, my-messages { position: fixed; bottom: 0 }';
  return method === 'POST' ? html('<h1>Thanks</h1>') : { status: 204 };
}

export function json(value, status = 200) {
  return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
}

export const script = (path) => `<script type="module" src="${path}"></script>`;

export function html(body, head = '') {
  return `<!doctype html><html lang="en"><head><title>Test</title><link rel="stylesheet" href="/still.css">${head}</head><body>${body}</body></html>`;
}
