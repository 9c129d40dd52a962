// Runs one of the suites that node:test drives. Node 20 expands no globs, and has no way to leave a folder out.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync } from 'node:fs';

/** The test files below a folder, but for those in installed packages and in what a build wrote. */
const testsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(bench|node_modules|dist|\..*)$/.test(entry.name) ? [] : testsIn(path);
    return path.endsWith('.test.js') ? [path] : [];
  });

const files = testsIn('test');

/** Each of these folders of test/ is a suite that `npm test` leaves out, as it is slow or needs other software. */
const APART = ['package', 'servers', 'apps', 'widgets', 'screen-reader', 'angular', 'next'];

function suiteOf(file) {
  const [, folder] = file.split('/');
  if (APART.includes(folder)) return folder;
  if (/^test\/(elements|inspector)\//.test(file)) return 'runner';
  return file.endsWith('.page.test.js') ? 'pages' : 'node';
}

function run(...args) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

function runInNode(chosen, ...options) {
  if (!chosen.length)
    throw new Error(`No test files were found. Usage: test.js node|pages|fuzz|${APART.join('|')} [text]`);
  run('--import', 'tsx', '--test', '--test-reporter=./test/support/node-reporter.js', ...options, ...chosen);
}

function fuzz() {
  process.env.FUZZ_RUNS ??= '20000';
  process.env.FUZZ_SEED ??= String(randomInt(2 ** 31));
  const repeat = `FUZZ_SEED=${process.env.FUZZ_SEED} FUZZ_RUNS=${process.env.FUZZ_RUNS} npm run fuzz`;
  console.log(repeat);
  const properties = files.filter((file) => file.endsWith('.property.test.js'));
  runInNode(properties.filter((file) => suiteOf(file) !== 'runner'));
  const runs = process.env.FUZZ_RUNS;
  const inBrowser = properties.filter((file) => suiteOf(file) === 'runner');
  // A run in a page costs far more than one in Node.
  process.env.FUZZ_RUNS = String(Math.ceil(runs / 20));
  if (inBrowser.length) run('node_modules/@web/test-runner/dist/bin.js', '--files', ...inBrowser);
  // A journey loads many pages, and takes seconds.
  process.env.FUZZ_RUNS = String(Math.ceil(runs / 50));
  runInNode(files.filter((file) => file.startsWith('test/journeys/')));
  console.log(`To repeat this run: ${repeat}`);
}

// A second argument keeps only the files whose path has that text.
const [suite, text = ''] = process.argv.slice(2);
if (suite === 'fuzz') fuzz();
else {
  const chosen = files.filter((file) => suiteOf(file) === suite && file.includes(text));
  runInNode(chosen, ...(suite === 'node' ? [] : ['--test-concurrency=1']));
}
