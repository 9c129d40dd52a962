import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as ask } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { bundleOf } from '../../pages/visitor.js';

const HEAD = '<link rel="stylesheet" href="/fieldpipe.css"><script type="module" src="/fieldpipe.js"></script>';
const KEEP = { 'cache-control': 'max-age=3600' };

/** What an author does to the templates: loads the library, and puts `tag` around each form that is not `spared`. */
export const wrap = (html, tag, spared) =>
  html
    .replace('</head>', `${HEAD}</head>`)
    .replace(/<form\b.*?<\/form>/gs, (form) => (spared?.test(form) ? form : `${tag}${form}</fp-form>`));

/** Stands before the application on `port`, so that the browser sees one address with and without fieldpipe. */
export async function startProxy(port) {
  const library = {
    '/fieldpipe.js': ['text/javascript', bundleOf('index')],
    '/fieldpipe.css': ['text/css', readFileSync('src/styles.css')],
  };
  const unanswered = new Set();

  async function forward(request, response) {
    const { method, url: path } = request;
    // Compressed HTML could not be edited.
    const { 'accept-encoding': _, ...headers } = request.headers;
    const body = await buffer(request);
    if (method === 'POST') proxy.posts++;
    const [reply] = await once(
      ask({ host: '127.0.0.1', port, method, path, headers, agent: false }).end(body),
      'response',
    );
    const { 'content-length': _length, 'transfer-encoding': _encoding, ...replyHeaders } = reply.headers;
    const content = await buffer(reply);
    if (reply.statusCode >= 500) proxy.crashes.push(`${method} ${path}: ${reply.statusCode}`);
    response.writeHead(reply.statusCode, { ...replyHeaders, ...(path.startsWith('/static/') && KEEP) });
    response.end(replyHeaders['content-type']?.startsWith('text/html') ? proxy.edit(String(content)) : content);
  }

  const server = createServer((request, response) => {
    const [type, content] = library[request.url] ?? [];
    if (content) return response.writeHead(200, { 'content-type': type, ...KEEP }).end(content);
    const answer = forward(request, response)
      .catch(() => response.destroy())
      .finally(() => unanswered.delete(answer));
    unanswered.add(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Changes each page on its way to the browser. */
    edit: (html) => html,
    /** How many posts have reached the application. */
    posts: 0,
    /** The requests that ended in a server error. */
    crashes: [],
    idle: () => Promise.all(unanswered),
    close: () => (server.close(), server.closeAllConnections()),
  };
  return proxy;
}
