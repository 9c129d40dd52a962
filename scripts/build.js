// dist/lib holds the modules and types that `exports` points to. The rest of dist needs no build and no import map.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { manifest } from './manifest.js';

rmSync('dist', { recursive: true, force: true });
// Angular's compiler gives what tsc would, but for the decorators of `fieldpipe/angular`, which only it can compile.
const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
execFileSync(process.execPath, [ngc, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });
// It adds imports with no extension to the module's types, which Node's rules cannot resolve.
const angularTypes = 'dist/lib/angular.d.ts';
writeFileSync(angularTypes, readFileSync(angularTypes, 'utf8').replace(/(from "\.\/angular\/[\w-]+)"/g, '$1.js"'));
copyFileSync('src/styles.css', 'dist/styles.css');
writeFileSync('custom-elements.json', JSON.stringify(manifest(), null, 2));

await import('./script-tags.js');
