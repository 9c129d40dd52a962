// Runs one of the suites that node:test drives. Node 20 expands no globs, and has no way to leave a folder out.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync } from 'node:fs';

/** The test files below a folder, but for those in installed packages and in what a build wrote. */
const testsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(node_modules|dist|\..*)$/.test(entry.name) ? [] : testsIn(path);
    return path.endsWith('.test.js') ? [path] : [];
  });

const files = testsIn('test');

/** A file's folder says how it runs. Each folder of test/outside is a suite of its own, which `npm test` leaves out. */
function suiteOf(file) {
  const [, folder, inner] = file.split('/');
  return folder === 'outside' ? inner : folder;
}

function run(...args) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

function runInNode(chosen, ...options) {
  if (!chosen.length)
    throw new Error(`No test files were found. Usage: test.js node|pages|fuzz|FOLDER_OF_OUTSIDE [text]`);
  run('--import', 'tsx', '--test', '--test-reporter=./test/support/node-reporter.js', ...options, ...chosen);
}

function fuzz() {
  process.env.FUZZ_RUNS ??= '20000';
  process.env.FUZZ_SEED ??= String(randomInt(2 ** 31));
  const repeat = `FUZZ_SEED=${process.env.FUZZ_SEED} FUZZ_RUNS=${process.env.FUZZ_RUNS} npm run fuzz`;
  console.log(repeat);
  const properties = files.filter((file) => file.endsWith('.property.test.js'));
  runInNode(properties.filter((file) => suiteOf(file) !== 'browser'));
  const runs = process.env.FUZZ_RUNS;
  const inBrowser = properties.filter((file) => suiteOf(file) === 'browser');
  // A run in a page costs far more than one in Node.
  process.env.FUZZ_RUNS = String(Math.ceil(runs / 20));
  if (inBrowser.length) run('node_modules/@web/test-runner/dist/bin.js', '--files', ...inBrowser);
  // A journey loads many pages, and takes seconds.
  process.env.FUZZ_RUNS = String(Math.ceil(runs / 50));
  runInNode(files.filter((file) => file.startsWith('test/pages/journeys/')));
  console.log(`To repeat this run: ${repeat}`);
}

// A second argument keeps only the files whose path has that text.
const [suite, text = ''] = process.argv.slice(2);
if (suite === 'fuzz') fuzz();
else {
  const chosen = files.filter((file) => suiteOf(file) === suite && file.includes(text));
  runInNode(chosen, ...(suite === 'node' ? [] : ['--test-concurrency=1']));
}
