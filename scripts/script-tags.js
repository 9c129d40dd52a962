// Writes the files of dist that a page loads with a script tag. They need no build and no import map.
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { bundle, inFolderOrder, licences, TRIMS } from './bundle.js';
import { buildParts } from './parts/build.js';

const modulesOf = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => `${folder}/${file}`);

async function writeParts() {
  const { lite, files } = await buildParts('src/lite.ts', modulesOf('src/features'));
  writeFileSync('dist/fieldpipe.lite.min.js', lite);
  for (const [name, code] of files) writeFileSync(`dist/features/${name}`, code);
}

/** Each of these has its own copy of what it imports, so that it works beside either bundle, and fetches nothing. */
async function writeStandalone() {
  // These are the same classes as in controls.ts, which would register four of the bundle's features a second time.
  const controls = "export { FormArray, FormControl, FormGroup } from './src/lite.ts';";
  const stdin = inFolderOrder(`export * from './src/index.ts'; ${controls}`);
  writeFileSync('dist/fieldpipe.min.js', await bundle({ stdin }, { packed: true, plugins: TRIMS }));
  const small = [
    ...['inspector', 'drafts', 'widgets'].map((name) => [`src/${name}.ts`, `dist/${name}.js`]),
    ...modulesOf('src/messages/locales').map((path) => [path, `dist/locales/${basename(path, '.ts')}.js`]),
  ];
  // The further minifiers are not worth their time for these.
  for (const [entry, output] of small)
    writeFileSync(output, await bundle({ entryPoints: [entry] }, { thorough: false }));
}

if (isMainThread) {
  for (const folder of ['dist/locales', 'dist/features']) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }
  // The two halves take about as long as each other, so a second thread runs this file for the parts.
  const [[ofParts]] = await Promise.all([once(new Worker(new URL(import.meta.url)), 'message'), writeStandalone()]);
  const texts = [...new Map([...licences, ...ofParts])].map(([name, text]) => `# ${name}\n\n${text}`);
  writeFileSync('dist/THIRD-PARTY-LICENCES.txt', texts.join('\n\n'));
} else {
  await writeParts();
  parentPort.postMessage(licences);
}
