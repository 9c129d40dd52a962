// Writes the files of dist that a page loads with a script tag. They need no build and no import map.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle, licences, mainBundle } from './bundle.js';

for (const folder of ['locales', 'features']) mkdirSync(`dist/${folder}`, { recursive: true });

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
