// dist/lib holds the modules and types that `exports` points to. The rest of dist needs no build and no import map.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle, licences, mainBundle } from './bundle.js';
import { manifest } from './manifest.js';

rmSync('dist', { recursive: true, force: true });
for (const folder of ['locales', 'features']) mkdirSync(`dist/${folder}`, { recursive: true });
// Angular's compiler gives what tsc would, but for the decorators of `fieldpipe/angular`, which only it can compile.
const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
execFileSync(process.execPath, [ngc, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });
// It adds imports with no extension to the module's types, which Node's rules cannot resolve.
const angularTypes = 'dist/lib/angular.d.ts';
writeFileSync(angularTypes, readFileSync(angularTypes, 'utf8').replace(/(from "\.\/angular\/[\w-]+)"/g, '$1.js"'));
copyFileSync('src/styles.css', 'dist/styles.css');
writeFileSync('custom-elements.json', JSON.stringify(manifest(), null, 2));

const eachIn = (folder, output) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [`${folder}/${file}`, `${output}/${basename(file, '.ts')}.js`]);

writeFileSync('dist/fieldpipe.min.js', await mainBundle('src/index.ts'));
writeFileSync('dist/fieldpipe.lite.min.js', await mainBundle('src/lite.ts'));

const standalone = [
  ['src/inspector.ts', 'dist/inspector.js'],
  ['src/drafts.ts', 'dist/drafts.js'],
  ['src/widgets.ts', 'dist/widgets.js'],
  ...eachIn('src/features', 'dist/features'),
  ...eachIn('src/messages/locales', 'dist/locales'),
];
for (const [entry, output] of standalone) {
  // The further minifiers are worth their time only for the two bundles.
  writeFileSync(output, await bundle({ entryPoints: [entry] }, { thorough: false }));
}
writeFileSync(
  'dist/THIRD-PARTY-LICENCES.txt',
  [...licences].map(([name, text]) => `# ${name}\n\n${text}`).join('\n\n'),
);
