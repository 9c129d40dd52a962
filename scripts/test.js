// Runs one of the suites that node:test drives. Node 20 expands no globs, and has no way to leave a folder out.
import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { installPackages } from '../test/support/packages.js';

/** The test files below a folder, but for those in installed packages and in what a build wrote. */
const testsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(node_modules|dist|\..*)$/.test(entry.name) ? [] : testsIn(path);
    return path.endsWith('.test.js') ? [path] : [];
  });

/** The suites that need more packages than the root's, and the folder whose package.json names them. */
const PACKAGES = { widgets: 'test/outside', package: 'test/outside', next: 'test/outside/next' };

async function run(args, env) {
  const child = spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  const [status] = await once(child, 'exit');
  if (status !== 0) process.exitCode = 1;
}

const NODE_TEST = [
  '--import',
  './test/support/typescript.js',
  '--test',
  '--test-reporter=./test/support/node-reporter.js',
];

const runInNode = (files) => run([...NODE_TEST, `--test-concurrency=${availableParallelism()}`, ...files]);

/** Runs one file at a time, as they share a browser. */
async function runWithBrowser(files) {
  const { startLender } = await import('../test/support/lender.js');
  const lender = await startLender();
  await run([...NODE_TEST, '--test-concurrency=1', ...files], { BROWSER_LENDER: lender.url }).finally(lender.close);
}

async function fuzz() {
  process.env.FUZZ_RUNS ??= '20000';
  process.env.FUZZ_SEED ??= String(randomInt(2 ** 31));
  const repeat = `FUZZ_SEED=${process.env.FUZZ_SEED} FUZZ_RUNS=${process.env.FUZZ_RUNS} npm run fuzz`;
  console.log(repeat);
  const propertiesIn = (folder) => testsIn(folder).filter((file) => file.endsWith('.property.test.js'));
  await runInNode(propertiesIn('test/node'));
  const runs = process.env.FUZZ_RUNS;
  // A run in a page costs far more than one in Node.
  process.env.FUZZ_RUNS = String(Math.ceil(runs / 20));
  await run(['node_modules/@web/test-runner/dist/bin.js', '--files', ...propertiesIn('test/browser')]);
  // A journey loads many pages, and takes seconds.
  process.env.FUZZ_RUNS = String(Math.ceil(runs / 50));
  await runWithBrowser(testsIn('test/pages/journeys'));
  console.log(`To repeat this run: ${repeat}`);
}

/** A suite is test/node, test/pages or a folder of test/outside. `text` keeps only the files whose path has it. */
async function runSuite(suite, text = '') {
  const folder = ['node', 'pages'].includes(suite) ? `test/${suite}` : `test/outside/${suite}`;
  const files = existsSync(folder) ? testsIn(folder).filter((file) => file.includes(text)) : [];
  if (!files.length)
    throw new Error('No test files were found. Usage: test.js node|pages|fuzz|FOLDER_OF_OUTSIDE [text]');
  if (PACKAGES[suite]) installPackages(PACKAGES[suite]);
  await (suite === 'node' ? runInNode(files) : runWithBrowser(files));
}

const [suite, text] = process.argv.slice(2);
await (suite === 'fuzz' ? fuzz() : runSuite(suite, text));
