// The server for each example whose page shows no server of its own. It has no rules and stores nothing, and the page says so.
import type { Context } from 'koa';
import { readBody, readBytes } from '../server/body.js';
import { readDemoFile } from '../server/layout.js';
import { startFrame } from './example.js';

/** Enough for a photo in a file input. */
const LIMIT = 20 * 1024 * 1024;

/** Whether the request is a submit by the browser or by htmx. Both show the reply as HTML. */
export const wantsHtml = (context: Context) =>
  context.accepts('json', 'html') === 'html' || !!context.get('hx-request');

/** Answers a `fetch` of an example, such as that of `remote` or `send`. */
export async function answerScript(context: Context) {
  const bytes = await readBytes(context, LIMIT);
  if (context.get('x-stand-in') === 'refuse') {
    context.status = 422;
    context.body = { message: 'The stand-in server refuses this, as you asked' };
  } else if (context.method === 'GET') {
    // `/names?value=ada` is a check, which passes. `/invoices/7` is a record, which is empty.
    context.body = context.querystring ? true : {};
  } else if (context.is('json')) {
    // A check posts `{ name, value }`, and passes. A saved record comes back as it was sent.
    const data = await new Response(bytes).json().catch(() => context.throw(400, 'The body is not valid JSON'));
    const isCheck = typeof data?.name === 'string' && 'value' in data;
    context.type = 'json';
    context.body = isCheck ? 'true' : bytes;
  } else {
    // Form data may be a check or a save. An empty reply is a success to both.
    context.status = 204;
  }
}

/** Answers a submit of the example at `exampleUrl` with a list of what was sent. */
export async function showSubmit(context: Context, exampleUrl: string) {
  const { find, element, serialize } = await startFrame(await readDemoFile('manual/submitted.html'));
  find('#request').textContent = `${context.method} ${context.path.replace(exampleUrl, '/')}`;
  find('#back').setAttribute('href', exampleUrl);
  try {
    const data = context.method === 'GET' ? new URLSearchParams(context.querystring) : await readBody(context, LIMIT);
    for (const [name, value] of Symbol.iterator in data ? data : Object.entries(data)) {
      const text = value instanceof File ? `file "${value.name}", ${value.size} bytes` : String(value);
      find('dl').append(element('dt', {}, name), element('dd', {}, text));
    }
    if (!find('dt')) find('dl').replaceWith(element('p', {}, 'It had no entries.'));
  } catch (error) {
    find('dl').replaceWith(element('p', {}, `Its entries cannot be shown. ${(error as Error).message}.`));
  }
  context.body = context.get('hx-request') ? find('#submitted').outerHTML : serialize();
}
