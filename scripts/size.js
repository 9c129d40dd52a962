// Prints the gzipped sizes, and fails if one is over its ceiling.
import { readdirSync, readFileSync } from 'node:fs';
import { bundle, gzipped } from './bundle.js';

const sizeOf = (path) => gzipped(readFileSync(path));
const [lite, full] = ['dist/fieldpipe.lite.min.js', 'dist/fieldpipe.min.js'].map(sizeOf);
// A browser fetches each file by itself, and a file that features share only once.
const features = readdirSync('dist/features').reduce((sum, file) => sum + sizeOf(`dist/features/${file}`), 0);
const smallest = "export { FormControl, required } from 'fieldpipe/core';";
const model = gzipped(await bundle({ stdin: { contents: smallest, resolveDir: '.' } }));

const sizes = [
  ['dist/fieldpipe.lite.min.js', lite, 47_000],
  ['dist/fieldpipe.min.js', full, 80_000],
  ['Lite and every feature', lite + features, Math.floor(full * 1.15)],
  ['FormControl and required', model, 13_000],
];

for (const [name, size, ceiling] of sizes) {
  console.log(`${name}: ${size} of ${ceiling} bytes gzipped${size > ceiling ? '; OVER the ceiling' : ''}`);
  if (size > ceiling) process.exitCode = 1;
}
