import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context, Middleware } from 'koa';
import { readBody } from './body.js';
import type { Page } from './page.js';
import { render } from './render.js';

/** Middleware for the demo's forms and their endpoints. */
export function demoRoutes(pages: Page[]): Middleware {
  const confirmations = new Map<unknown, string | undefined>();
  const handlers = new Map<string, Record<string, (context: Context) => Promise<void>>>();
  for (const page of pages) {
    handlers.set(page.path, { GET: show, HEAD: show });
    handlers.set(page.action, { POST: submit });
    for (const path of Object.keys(page.checks ?? {})) handlers.set(path, { POST: check });

    async function show(context: Context) {
      context.type = 'html';
      context.body = await render(pages, page, { confirmation: confirmations.get(context.query.done) });
    }

    async function check(context: Context) {
      const data = await readBody(context);
      if (data instanceof FormData || !Object.hasOwn(data, 'value'))
        context.throw(400, 'The body must be JSON like {"name": …, "value": …}');
      const { slowness = 1, verdict } = page.checks![context.path];
      await obeySwitches(context, slowness);
      const { status = 200, ...body } = await verdict(data.value, data);
      context.status = status;
      context.body = body;
    }

    async function submit(context: Context) {
      const data = await readBody(context);
      // Without JavaScript, a button named `change` asks for the page again, with a row more or less.
      if (data instanceof FormData && data.has('change')) {
        context.type = 'html';
        context.body = await render(pages, page, { posted: data });
        return;
      }
      await obeySwitches(context, 1);
      // JSON has a day as `2031-03-27`. Form data has it as it was typed.
      const { status, ...body } = await page.submit(data, { serialized: !(data instanceof FormData) });
      context.status = status;
      const wantsPage = context.accepts('json', 'html') === 'html' || (page.redirects && !body.issues);
      if (!(data instanceof FormData) || !wantsPage) {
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

  return async (context: Context, next) => {
    const methods = handlers.get(context.path);
    if (!methods) return next();
    if (!methods[context.method]) {
      context.set('allow', Object.keys(methods).join(', '));
      context.throw(405, `${context.path} does not take ${context.method}`);
    }
    await methods[context.method](context);
  };
}

/** Waits or fails, as the delay and outage switches say. They arrive as cookies, so they affect one visitor alone. */
async function obeySwitches(context: Context, slowness: number) {
  await sleep(Math.min(Number(context.cookies.get('delay')) || 0, 15_000) * slowness, null, { ref: false });
  if (context.cookies.get('outage') === 'on') context.throw(503, 'The outage switch is on', { expose: true });
}
