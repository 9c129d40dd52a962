import { extname } from 'node:path';
import type { Context, Middleware } from 'koa';
import type { Link } from '../server/layout.js';
import { decodePath, listManual, MANUAL_URL } from './files.js';
import { renderManualPage, renderNotFound } from './render.js';

/** An SVG picture may have inline styles. */
const IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** Middleware for the manual's pages and pictures. It comes last, and so also answers for every unknown address. */
export function manualRoutes(root: string, demos: Link[]): Middleware {
  return async (context: Context) => {
    if (`${context.path}/` === MANUAL_URL || context.path === MANUAL_URL) {
      return context.redirect(`${MANUAL_URL}README.md`);
    }
    const files = await listManual(root);
    const path = context.path.startsWith(MANUAL_URL) ? decodePath(context.path.slice(MANUAL_URL.length)) : '';
    if (!files.has(path)) {
      if (context.accepts('json', 'html') !== 'html') context.throw(404, `There is nothing at ${context.path}`);
      context.status = 404;
      context.body = await renderNotFound(files, decodePath(context.path), demos);
    } else if (!['GET', 'HEAD'].includes(context.method)) {
      context.set('allow', 'GET, HEAD');
      context.throw(405, `${context.path} does not take ${context.method}`);
    } else if (path.endsWith('.md')) {
      context.body = await renderManualPage(files, path, demos);
    } else {
      context.set('content-security-policy', IMAGE_POLICY);
      context.type = extname(path);
      context.body = await files.read(path);
    }
  };
}
