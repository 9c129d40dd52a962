// Builds each library for production, and serves the pages.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<style>form > * { display: block }</style>
<script type="importmap">{ "imports": { "fieldpipe": "/bundle.js" } }</script><body>`;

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
    absWorkingDir: here('../..'),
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

function bundleLibrary(name) {
  if (name === 'angular') {
    execFileSync(
      process.execPath,
      [here('node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js'), '-p', here('.')],
      { stdio: 'inherit' },
    );
  }
  return bundle(`${name === 'angular' ? 'dist/' : ''}libraries/${name}.js`, {
    minify: true,
    define: { ngDevMode: 'false', ngJitMode: 'false', ngServerMode: 'false', 'process.env.NODE_ENV': '"production"' },
    plugins: [angularLinker],
  });
}

function fieldpipe(readable) {
  if (readable) return bundle('../../src/index.ts', { conditions: ['es2015'] });
  const path = here('../../dist/fieldpipe.min.js');
  if (!existsSync(path)) throw new Error('There is no dist/fieldpipe.min.js. Run `npm run build` first.');
  return readFileSync(path, 'utf8');
}

/** With `readable`, fieldpipe is built from its source and keeps its names. */
export async function serve(libraries, readable) {
  const files = new Map([
    ['/', PAGE],
    ['/bundle.js', await fieldpipe(readable)],
    ['/main.js', await bundle('page/main.js')],
    ['/operations.js', await bundle('page/operations.js')],
  ]);
  for (const name of libraries) files.set(`/${name}.js`, await bundleLibrary(name));

  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    response.writeHead(files.has(path) ? 200 : 404, {
      'content-type': `text/${path === '/' ? 'html' : 'javascript'}; charset=utf-8`,
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, files, close: () => server.close() };
}
