// Quick stand-ins for the builds that a few tests read. They neither minify nor check types.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { blocks } from '../../test/support/blocks.js';

/** The build that a test file needs, if any. */
export function buildFor(file) {
  if (file.includes('/outside/angular/')) return buildAngularApp;
  return /\/(demo|docs)\//.test(file) || /['`]dist\//.test(readFileSync(file, 'utf8')) ? buildDist : undefined;
}

async function buildDist(folder) {
  const options = { absWorkingDir: folder, format: 'esm', target: 'es2022', logLevel: 'error' };
  const eachIn = (from, to) =>
    readdirSync(join(folder, from))
      .filter((file) => file.endsWith('.ts'))
      .map((file) => ({ in: `${from}/${file}`, out: `${to}/${file.slice(0, -3)}` }));
  const entryPoints = [
    { in: 'src/index.ts', out: 'fieldpipe.min' },
    { in: 'src/lite.ts', out: 'fieldpipe.lite.min' },
    ...['drafts', 'inspector', 'widgets'].map((name) => ({ in: `src/${name}.ts`, out: name })),
    ...eachIn('src/features', 'features'),
    ...eachIn('src/messages/locales', 'locales'),
  ];
  await build({ ...options, entryPoints, bundle: true, outdir: 'dist' });
  await build({ ...options, entryPoints: ['src/**/*.ts'], outdir: 'dist/lib' });
  cpSync(join(folder, 'src/styles.css'), join(folder, 'dist/styles.css'));
}

/** Compiles the app together with the source. Angular's own packages are linked in the page, by its compiler. */
async function buildAngularApp(folder) {
  const app = join(folder, 'test/outside/angular');
  mkdirSync(`${app}/src/manual`, { recursive: true });
  for (const { code } of blocks('ts').filter(({ page }) => page === 'docs/angular.md')) {
    const [, name] = /^\/\/ (\S+\.ts)\n/.exec(code) ?? [];
    if (name) writeFileSync(`${app}/src/manual/${name}`, code);
  }
  const paths = { fieldpipe: ['./src/index.ts'], 'fieldpipe/*': ['./src/*.ts'] };
  const settings = {
    compilerOptions: {
      target: 'es2022',
      module: 'preserve',
      types: [],
      noCheck: true,
      rootDir: '.',
      outDir: 'out',
      paths,
    },
    angularCompilerOptions: { strictTemplates: false },
    files: ['test/outside/angular/src/main.ts'],
  };
  writeFileSync(join(folder, 'tsconfig.app.json'), JSON.stringify(settings));
  const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
  await promisify(execFile)(process.execPath, [ngc, '--project', 'tsconfig.app.json'], { cwd: folder });
  await build({
    absWorkingDir: folder,
    stdin: {
      contents: `import '@angular/compiler'; import './out/test/outside/angular/src/main.js';`,
      resolveDir: folder,
    },
    alias: { fieldpipe: './out/src' },
    define: { ngDevMode: 'false' },
    bundle: true,
    format: 'esm',
    ignoreAnnotations: true,
    logLevel: 'error',
    outfile: `${app}/dist/browser/main.js`,
  });
}
