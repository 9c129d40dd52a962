/*
 * Middleware that gives browser tests real HTTP endpoints. Tests use it through server.js:
 *
 *   const api = await endpoint({ json: { available: true } });   // answers every request like this
 *   const api = await endpoint();                                // holds every request
 *
 *   api.url                      where to send requests; any query or further path may follow
 *   api.otherOriginUrl           the same endpoint on another origin, with CORS allowed
 *   await api.request(0)         waits for the first request: { method, url, headers, body, aborted }
 *   await api.requests()         all the requests so far
 *   await api.release(0, reply)  waits for the first request, and answers it
 *   await api.aborted(0)         waits until the browser has given up on the first request
 *   await api.answer(reply)      how requests are answered from now on; with no reply, they are held
 *   await api.close()            cuts off what is still open: a browser has only six connections to a host
 *
 * A reply is { status = 200, headers, body } and may have one of:
 *
 *   json: value       the body, with its content type
 *   redirect: url     a Location header; the status defaults to 302
 *   endless: true     the body (or filler) is repeated for as long as the browser reads
 *   stall: true       the headers and the body are sent, but the reply never ends
 *   drop: true        the connection is cut, as by a network fault (a browser may then send the request again)
 */
import { EventEmitter, once } from 'node:events';
import { Readable } from 'node:stream';
import { json, text } from 'node:stream/consumers';

class Endpoint {
  #exchanges = [];
  #changes = new EventEmitter();
  #reply;

  async receive(incoming, response) {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: await text(incoming).catch(() => ''), aborted: false };
    const closed = () => {
      request.aborted = !response.writableEnded;
      this.#changes.emit('change');
    };
    if (response.destroyed) closed();
    else response.on('close', closed);
    this.#exchanges.push({ request, response });
    this.#changes.emit('change');
    if (this.#reply) send(response, this.#reply);
  }

  answer(reply) {
    this.#reply = reply;
  }

  requests() {
    return this.#exchanges.map(({ request }) => request);
  }

  async request(index) {
    while (!this.#exchanges[index]) await once(this.#changes, 'change');
    return this.#exchanges[index].request;
  }

  async release(index, reply) {
    await this.request(index);
    send(this.#exchanges[index].response, reply);
  }

  async aborted(index) {
    const request = await this.request(index);
    while (!request.aborted) await once(this.#changes, 'change');
  }

  close() {
    for (const { response } of this.#exchanges) if (!response.writableEnded) response.destroy();
  }
}

function send(response, reply) {
  if (reply.drop) return response.destroy();
  const { redirect, status = redirect ? 302 : 200, headers = {} } = reply;
  const body = 'json' in reply ? JSON.stringify(reply.json) : (reply.body ?? '');
  if ('json' in reply) response.setHeader('content-type', 'application/json');
  if (redirect) response.setHeader('location', redirect);
  response.writeHead(status, headers);
  if (reply.endless) Readable.from(forever(body || ' '.repeat(16384))).pipe(response);
  else if (reply.stall) response.write(body);
  else response.end(body);
}

function* forever(chunk) {
  for (;;) yield chunk;
}

export function endpoints() {
  const byId = new Map();
  return async (context, next) => {
    const [, kind, id] = /^\/(endpoint|endpoint-control)\/([\w-]+)/.exec(context.path) ?? [];
    if (!kind) return next();
    if (!byId.has(id)) byId.set(id, new Endpoint());
    context.respond = false;
    context.status = 200;
    context.set({
      'cache-control': 'no-store',
      'access-control-allow-origin': context.get('origin') || '*',
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': context.get('access-control-request-headers'),
      'access-control-allow-methods': context.get('access-control-request-method'),
    });
    if (context.method === 'OPTIONS') return context.res.writeHead(204).end();
    if (kind === 'endpoint') return byId.get(id).receive(context.req, context.res);
    const [action, ...args] = await json(context.req);
    const result = await byId.get(id)[action](...args);
    context.res.writeHead(200).end(JSON.stringify({ result }));
  };
}
