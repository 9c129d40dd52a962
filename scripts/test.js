// Runs one of the suites that node:test drives. Node 20 expands no globs, and has no way to leave a folder out.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync } from 'node:fs';

const files = readdirSync('test')
  .filter((folder) => folder !== 'bench' && !folder.includes('.'))
  .flatMap((folder) => readdirSync(`test/${folder}`, { recursive: true }).map((file) => `test/${folder}/${file}`))
  .filter((file) => file.endsWith('.test.js'));

function suiteOf(file) {
  if (/^test\/(elements|inspector)\//.test(file)) return 'runner';
  if (file.endsWith('.page.test.js')) return 'pages';
  return file.startsWith('test/package/') ? 'package' : 'node';
}

function run(...args) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

function runInNode(chosen, ...options) {
  if (!chosen.length) throw new Error('No test files were found. Usage: test.js node|pages|package|fuzz');
  run('--import', 'tsx', '--test', '--test-reporter=spec', ...options, ...chosen);
}

function fuzz() {
  process.env.FUZZ_RUNS ??= '20000';
  process.env.FUZZ_SEED ??= String(randomInt(2 ** 31));
  const repeat = `FUZZ_SEED=${process.env.FUZZ_SEED} FUZZ_RUNS=${process.env.FUZZ_RUNS} npm run fuzz`;
  console.log(repeat);
  const properties = files.filter((file) => file.endsWith('.property.test.js'));
  runInNode(properties.filter((file) => suiteOf(file) !== 'runner'));
  const inBrowser = properties.filter((file) => suiteOf(file) === 'runner');
  // A run in a page costs far more than one in Node.
  process.env.FUZZ_RUNS = String(Math.ceil(process.env.FUZZ_RUNS / 20));
  if (inBrowser.length) run('node_modules/@web/test-runner/dist/bin.js', '--files', ...inBrowser);
  console.log(`To repeat this run: ${repeat}`);
}

const [suite] = process.argv.slice(2);
if (suite === 'fuzz') fuzz();
else {
  const chosen = files.filter((file) => suiteOf(file) === suite);
  runInNode(chosen, ...(suite === 'node' ? [] : ['--test-concurrency=1']));
}
