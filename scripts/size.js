import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const smallest = "export { FormControl, required } from 'fieldpipe/core';";
const budgets = [
  ['dist/fieldpipe.min.js', 25_000, readFileSync('dist/fieldpipe.min.js')],
  ['FormControl and required', 8_000, await bundle({ stdin: { contents: smallest, resolveDir: '.' } })],
];

for (const [name, budget, code] of budgets) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} of ${budget} bytes gzipped${size > budget ? `, ${size - budget} OVER BUDGET` : ''}`);
  if (size > budget) process.exitCode = 1;
}
