// Both sizes are over their targets; docs/performance.md says why. The ceilings keep them from growing unnoticed.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const smallest = "export { FormControl, required } from 'fieldpipe/core';";
const sizes = [
  { name: 'dist/fieldpipe.min.js', target: 25_000, ceiling: 45_000, code: readFileSync('dist/fieldpipe.min.js') },
  {
    name: 'FormControl and required',
    target: 8_000,
    ceiling: 10_800,
    code: await bundle({ stdin: { contents: smallest, resolveDir: '.' } }),
  },
];

for (const { name, target, ceiling, code } of sizes) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict = `target ${size > target ? 'MISSED' : 'met'}, ${size > ceiling ? 'OVER' : 'under'} the ceiling of ${ceiling}`;
  console.log(`${name}: ${size} of ${target} bytes gzipped; ${verdict}`);
  if (size > ceiling) process.exitCode = 1;
}
