import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { readBody } from './body.js';
import { render } from './render.js';

const policy = "default-src 'self'; require-trusted-types-for 'script'";
const asset = /^\/(demo|dist)(\/[\w-]+)+(\.min)?\.(js|css|svg)$/;

/**
 * Middleware for the pages and their endpoints. A page has
 * - `checks`: by path, a function from the value that `remote()` posts to its verdict;
 * - `action` and `submit(data, options)`: where its form posts, and what gives `{ status, issues }` or `{ status, message }`.
 */
export function routes(pages) {
  const confirmations = new Map();
  const table = new Map();
  for (const page of pages) {
    table.set(page.path, { GET: show, HEAD: show });
    table.set(page.action, { POST: submit });
    for (const path of Object.keys(page.checks ?? {})) table.set(path, { POST: check });

    async function show(context) {
      context.type = 'html';
      context.body = await render(pages, page, { confirmation: confirmations.get(context.query.done) });
    }

    async function check(context) {
      const data = await readBody(context);
      if (!Object.hasOwn(data, 'value')) context.throw(400, 'The body must be JSON like {"name": …, "value": …}');
      const { slowness = 1, verdict } = page.checks[context.path];
      await obeySwitches(context, slowness);
      const { status = 200, ...body } = await verdict(data.value);
      context.status = status;
      context.body = body;
    }

    async function submit(context) {
      const data = await readBody(context);
      await obeySwitches(context, 1);
      // JSON holds serialized values; a form posts the text as it was typed.
      const { status, ...body } = await page.submit(data, { serialized: !(data instanceof FormData) });
      context.status = status;
      if (!(data instanceof FormData) || context.accepts('json', 'html') !== 'html') {
        context.body = body;
      } else if (body.issues) {
        context.type = 'html';
        context.body = await render(pages, page, { posted: data, issues: body.issues });
      } else {
        const id = randomUUID();
        confirmations.set(id, body.message);
        context.status = 303;
        context.redirect(`${page.path}?done=${id}`);
      }
    }
  }

  return async (context, next) => {
    context.set({ 'content-security-policy': policy, 'x-content-type-options': 'nosniff' });
    if (asset.test(context.path)) return next();
    try {
      const methods = table.get(context.path) ?? context.throw(404, `There is nothing at ${context.path}`);
      if (!methods[context.method]) {
        context.set('allow', Object.keys(methods).join(', '));
        context.throw(405, `${context.path} does not take ${context.method}`);
      }
      await methods[context.method](context);
    } catch (error) {
      if (!error.expose) throw error;
      context.status = error.status;
      context.body = { message: error.message };
    }
  };
}

/** The switches beside the form are cookies, so that they affect one visitor alone. */
async function obeySwitches(context, slowness) {
  await sleep(Math.min(Number(context.cookies.get('delay')) || 0, 15_000) * slowness, null, { ref: false });
  if (context.cookies.get('outage') === 'on') context.throw(503, 'The outage switch is on', { expose: true });
}
