// dist/lib holds the modules and types that `exports` points to. The rest of dist needs no build and no import map.
//
// With `--if-changed`, a build from the same inputs is kept. npm runs `prepare` twice when it installs from a git URL,
// and again for each `npm pack`.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';

/** Holds the hash of the inputs of the last build that ended well. */
const RECORD = 'dist/.inputs';

function hashOfInputs() {
  const below = (folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`);
  const settings = readdirSync('.').filter((name) => /^(package|tsconfig).*\.json$/.test(name));
  const hash = createHash('sha256');
  for (const path of [...settings, ...below('src'), ...below('scripts')].sort()) {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** Angular's compiler gives what tsc would, but for the decorators of `fieldpipe/angular`, which only it can compile. */
async function compileModules() {
  const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
  const compiler = spawn(process.execPath, [ngc, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });
  const [status] = await once(compiler, 'exit');
  if (status !== 0) throw new Error('The source did not compile.');
  // It adds imports with no extension to the module's types, which Node's rules cannot resolve.
  const types = 'dist/lib/angular.d.ts';
  writeFileSync(types, readFileSync(types, 'utf8').replace(/(from "\.\/angular\/[\w-]+)"/g, '$1.js"'));
}

async function writeManifest() {
  const { manifest } = await import('./manifest.js');
  writeFileSync('custom-elements.json', JSON.stringify(manifest(), null, 2));
}

const inputs = hashOfInputs();
const isCurrent = [RECORD, 'custom-elements.json'].every(existsSync) && readFileSync(RECORD, 'utf8') === inputs;

if (!(isCurrent && process.argv.includes('--if-changed'))) {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  copyFileSync('src/styles.css', 'dist/styles.css');
  // Each of these reads src/ alone, so none waits for another.
  await Promise.all([compileModules(), writeManifest(), import('./script-tags.js')]);
  writeFileSync(RECORD, inputs);
}
