import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startDevServer } from '@web/dev-server';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import type { Context, Middleware } from 'koa';
import { guests } from '../guests/server.js';
import { hotel } from '../hotel/server.js';
import { exampleRoutes } from '../manual/example-routes.js';
import { manualRoutes } from '../manual/routes.js';
import { reservation } from '../reservation/server.js';
import { signUp } from '../sign-up/server.js';
import { builtFileOf } from './built-files.js';
import { demoRoutes } from './routes.js';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const ASSET = /^\/(demo|dist)(\/[\w-]+)+(\.lite)?(\.min)?\.(js|ts|css|svg)$/;

/** Whether `path` is a script, a style sheet or an icon of demo/ or dist/. A script may be stored as TypeScript. */
const isAsset = (path: string) =>
  ASSET.test(path) && [path, path.replace(/js$/, 'ts')].some((file) => existsSync(PROJECT + file));

/** Lets the pages write `import 'fieldpipe'`, as an application with a bundler would. */
const fieldpipeImports = { name: 'fieldpipe', resolveImport: ({ source }: { source: string }) => builtFileOf(source) };

/** Sends a file of dist/ as it is. The dev server would print it anew, four times as long with its source map. */
async function sendBuiltFile(context: Context): Promise<void> {
  context.type = extname(context.path);
  context.body = await readFile(PROJECT + context.path);
}

/**
 * Gives each request to the first of `routes` that takes it. Only scripts, styles and icons go on to the dev server,
 * which would serve any file of the project.
 */
function site(routes: Middleware[]): Middleware {
  return async (context, devServer) => {
    context.set({ 'content-security-policy': POLICY, 'x-content-type-options': 'nosniff' });
    if (isAsset(context.path)) return context.path.startsWith('/dist/') ? sendBuiltFile(context) : devServer();
    const tryRoute = (index: number): Promise<unknown> => routes[index](context, () => tryRoute(index + 1));
    try {
      await tryRoute(0);
    } catch (error) {
      // `expose` marks an error from `context.throw`, whose message is meant for the client.
      const { expose, status, message } = error as Error & { expose?: boolean; status: number };
      if (!expose) throw error;
      context.status = status;
      context.body = { message };
    }
  };
}

/**
 * Serves the demo and the manual on 127.0.0.1, with nothing booked yet. Port 0 takes a free port. `manualRoot` is the
 * folder that holds README.md and docs/.
 */
export async function startDemo(port: number, manualRoot = PROJECT) {
  const demos = [reservation(), signUp(), guests(), hotel()];
  const devServer = await startDevServer({
    config: {
      rootDir: PROJECT,
      // Do not let the dev server listen: given 127.0.0.1, it would listen on every interface.
      middlewareMode: true,
      port: 0,
      // A file that was being served as the demo closed would be watched again, and keep the process alive.
      chokidarOptions: { persistent: false },
      plugins: [esbuildPlugin({ ts: true, target: 'es2022' }), fieldpipeImports],
      middleware: [site([exampleRoutes(manualRoot), demoRoutes(demos), manualRoutes(manualRoot, demos)])],
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    logStartMessage: false,
  });
  const server = createServer(devServer.koaApp.callback()).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    server,
    async close() {
      server.close();
      server.closeAllConnections();
      await devServer.fileWatcher.close();
    },
  };
}
