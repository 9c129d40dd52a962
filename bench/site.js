// Builds each library for production, and serves the pages.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const pageWith = (fieldpipe) => `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<style>form > * { display: block }</style>
<script type="importmap">{ "imports": { "fieldpipe": "${fieldpipe}" } }</script><body>`;

/** Angular's packages are published half compiled. Without this step they would need its compiler in the page. */
const angularLinker = {
  name: 'angular-linker',
  setup(plugin) {
    plugin.onLoad({ filter: /@angular.*\.mjs$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('i0.ɵɵngDeclare')) return undefined;
      const { transformAsync } = await import('@babel/core');
      const { default: linker } = await import('@angular/compiler-cli/linker/babel');
      const options = { filename: path, plugins: [linker], configFile: false, babelrc: false, compact: true };
      return { contents: (await transformAsync(source, options)).code };
    });
  },
};

async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: here('..'),
    entryPoints: [here(entry)],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    external: ['fieldpipe', '/operations.js'],
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

const isAngular = (name) => name === 'angular' || name === 'angular-signals';

function compileAngular() {
  const ngc = here('node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
  execFileSync(process.execPath, [ngc, '-p', here('.')], { stdio: 'inherit' });
}

function bundleLibrary(name) {
  return bundle(`${isAngular(name) ? 'dist/' : ''}libraries/${name === 'baseline' ? 'fieldpipe' : name}.js`, {
    minify: true,
    define: { ngDevMode: 'false', ngJitMode: 'false', ngServerMode: 'false', 'process.env.NODE_ENV': '"production"' },
    plugins: [angularLinker],
  });
}

function builtIn(checkout) {
  const path = join(checkout, 'dist/fieldpipe.min.js');
  if (!existsSync(path)) throw new Error(`There is no ${path}. Run \`npm run build\` in that checkout first.`);
  return readFileSync(path, 'utf8');
}

/** With `profile`, fieldpipe is built from its source and keeps its names. */
export async function serve({ libraries, profile, baseline }) {
  const fieldpipe = profile ? await bundle('../src/index.ts', { conditions: ['es2015'] }) : builtIn(here('..'));
  const files = new Map([
    ['/', pageWith('/bundle.js')],
    ['/?library=baseline', pageWith('/baseline-bundle.js')],
    ['/bundle.js', fieldpipe],
    ['/main.js', await bundle('page/main.js')],
    ['/operations.js', await bundle('page/operations.js')],
  ]);
  if (baseline) files.set('/baseline-bundle.js', builtIn(baseline));
  if (libraries.some(isAngular)) compileAngular();
  for (const name of libraries) files.set(`/${name}.js`, await bundleLibrary(name));

  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    if (path === '/save') {
      const amounts = (await text(request)).split('1234.5').length - 1;
      return response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ amounts }));
    }
    response.writeHead(files.has(path) ? 200 : 404, {
      'content-type': `text/${path === '/' ? 'html' : 'javascript'}; charset=utf-8`,
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files.get(request.url) ?? files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, files, close: () => server.close() };
}
