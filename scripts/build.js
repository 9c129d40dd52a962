// dist/lib holds the modules and types that `exports` points to. The rest of dist needs no build and no import map.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle, licences } from './bundle.js';
import { manifest } from './manifest.js';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/locales', { recursive: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '--outDir', 'dist/lib'], {
  stdio: 'inherit',
});
copyFileSync('src/styles.css', 'dist/styles.css');
writeFileSync('custom-elements.json', JSON.stringify(manifest(), null, 2));

const standalone = [
  ['src/index.ts', 'dist/fieldpipe.min.js'],
  ['src/inspector.ts', 'dist/inspector.js'],
  ...readdirSync('src/messages/locales').map((file) => [
    `src/messages/locales/${file}`,
    `dist/locales/${basename(file, '.ts')}.js`,
  ]),
];
for (const [entry, output] of standalone) writeFileSync(output, await bundle({ entryPoints: [entry] }));
writeFileSync(
  'dist/THIRD-PARTY-LICENCES.txt',
  [...licences].map(([name, text]) => `# ${name}\n\n${text}`).join('\n\n'),
);
