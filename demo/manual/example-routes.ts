import type { Context, Middleware } from 'koa';
import { blocksOf } from './blocks.js';
import { parseExampleUrl, renderExample, renderFailure } from './example.js';
import { listManual } from './files.js';
import { ownServers, serverBlockOf } from './own-server.js';
import { answerScript, showSubmit, wantsHtml } from './stand-in.js';

/** An example has inline scripts and styles, but can reach no other host. */
const EXAMPLE_POLICY = "default-src 'self' 'unsafe-inline' data: blob:; form-action 'self'";

/** Middleware that runs the manual's HTML examples, and answers their requests. `root` holds README.md and docs/. */
export function exampleRoutes(root: string): Middleware {
  const ownServer = ownServers();
  return async (context, next) => {
    // An example may post to any path, even to one of the demo's own. So the `Referer` says whose request this is.
    const url = [context.path, referringPath(context)].find(parseExampleUrl);
    if (!url) return next();
    const { page, blockIndex } = parseExampleUrl(url)!;
    const files = await listManual(root);
    const blocks = files.has(page) ? blocksOf(String(await files.read(page))) : [];
    const example = blocks[blockIndex];
    if (example?.language !== 'html') return next();

    context.set({ 'content-security-policy': EXAMPLE_POLICY, 'cache-control': 'no-store' });
    const server = serverBlockOf(blocks);
    // A form with no `action` submits to the example's own address, but as a post or with a query.
    if (context.method === 'GET' && context.url === url) {
      context.body = await renderExample(example, blocks).catch((error) => {
        context.status = 500;
        return renderFailure(error);
      });
    } else if (wantsHtml(context)) {
      await showSubmit(context, url);
    } else if (server) {
      const listener = await ownServer(server, blocks);
      context.respond = false;
      context.url = context.url.replace(url, '/');
      // Koa has set 404, where a plain Node server starts from 200.
      context.res.statusCode = 200;
      listener(context.req, context.res);
    } else {
      await answerScript(context);
    }
  };
}

function referringPath(context: Context) {
  const referrer = context.get('referer');
  return URL.canParse(referrer) ? new URL(referrer).pathname : '';
}
