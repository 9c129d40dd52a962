// Prints the three gzipped sizes, and fails if one is over its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const built = (name) => ({ name, code: readFileSync(name) });
const smallest = "export { FormControl, required } from 'fieldpipe/core';";
const sizes = [
  { ...built('dist/fieldpipe.lite.min.js'), ceiling: 47_000 },
  { ...built('dist/fieldpipe.min.js'), ceiling: 80_000 },
  {
    name: 'FormControl and required',
    code: await bundle({ stdin: { contents: smallest, resolveDir: '.' } }),
    ceiling: 13_000,
  },
];

for (const { name, ceiling, code } of sizes) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} of ${ceiling} bytes gzipped${size > ceiling ? '; OVER the ceiling' : ''}`);
  if (size > ceiling) process.exitCode = 1;
}
