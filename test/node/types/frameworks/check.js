// Checks the templates in this folder, and the manual's recipes, against the built package.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { recipes } from '../../../pages/frameworks/recipes.js';

const folder = 'test/node/types/frameworks';
mkdirSync(`${folder}/recipes`, { recursive: true });
for (const [name, code] of Object.entries(recipes)) writeFileSync(`${folder}/recipes/${name}`, code);
for (const checker of ['typescript/bin/tsc', 'vue-tsc/bin/vue-tsc.js']) {
  const { status } = spawnSync(process.execPath, [`node_modules/${checker}`, '-p', folder], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
rmSync(`${folder}/recipes`, { recursive: true });
