import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { orders, save } from './orders.js';

const escape = (text) => String(text ?? '').replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const reply = (body, type = 'text/html') =>
  new Response(body, { headers: { 'content-type': `${type};charset=utf-8` } });

function page(language, order = { items: [] }) {
  const values = { ...order, qty0: order.items[0]?.qty, qty1: order.items[1]?.qty };
  const form = readFileSync('form.html', 'utf8')
    .replace(/{{(\w+)}}/g, (_, name) => escape(values[name]))
    .replace(`value="${order.size}"`, '$& checked')
    .replace('name="gift"', order.gift ? '$& checked' : '$&');
  return `<!doctype html><html lang="${language}"><title>Orders</title><link rel="icon" href="data:,">
    <style>label { display: block } fp-messages { position: absolute; right: 0 }</style>
    <script type="module" src="/static/fieldpipe.min.js"></script>
    <script type="module" src="/static/locales/de.js"></script>${form}`;
}

function answer(request) {
  const { pathname } = new URL(request.url);
  const [, language, id] = /^\/(en|de)\/orders\/(?:new|(\d+)\/edit)$/.exec(pathname) ?? [];
  if (language && request.method === 'POST') return save(request, id && +id);
  if (language) return reply(page(language, orders.get(+id)));
  if (pathname.startsWith('/static/'))
    return reply(readFileSync(`${process.env.DATA}/public${pathname}`), 'text/javascript');
  return pathname === '/stored' ? Response.json([...orders]) : reply('<h1>Saved</h1>');
}

createServer(async (incoming, outgoing) => {
  const { method, headers, url } = incoming;
  const body = method === 'POST' ? incoming : undefined;
  const response = await answer(new Request(`http://${headers.host}${url}`, { method, headers, body, duplex: 'half' }));
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
}).listen(process.argv[2], '127.0.0.1');
