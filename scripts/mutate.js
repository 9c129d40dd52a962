// Puts small faults into a copy of src/, one at a time, and tells which of them the tests catch.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { installPackages } from '../test/support/packages.js';
import { Chooser } from './mutate/choose.js';
import { Copy } from './mutate/copy.js';
import { describe, draw, readSource } from './mutate/faults.js';
import { Recordings } from './mutate/recording.js';
import { tryFault } from './mutate/trial.js';

const USAGE = `Usage: node scripts/mutate.js --seed N --count N
  --only 3,17     tries only these faults of the draw
  --at FILE:LINE  tries the faults on that line, in place of a draw. It may be repeated
  --jobs 2        works in two copies, side by side
  --shard 1/2     tries only the first of every two faults
  --limit 90      gives up on a fault after about so many seconds, and counts it as survived. 0 sets no limit
  --tests TEXT    keeps only the test files whose path has that text. It may be repeated
  --all           runs every test of those files, and not only the ones that reach the fault
  --list          prints the draw, and runs nothing
  --unmet         prints all the faults with which no test takes another path
MUTATE_WRAPPER is a command to put before each run that starts a browser.`;

const text = { type: 'string' };
const flag = { type: 'boolean' };
const { values: options } = parseArgs({
  options: {
    ...{ seed: text, count: text, only: text, jobs: text, shard: text, limit: text },
    ...{ at: { ...text, multiple: true }, tests: { ...text, multiple: true }, all: flag, list: flag, unmet: flag },
  },
});
const { seed, count, only, at, jobs = 1, shard = '1/1', limit = 90, tests = [''] } = options;
if (!(seed && count > 0) && !at && !options.unmet) {
  console.error(USAGE);
  process.exit(1);
}
// The copies and their processes are cleared away on exit.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const source = readSource();
const [part, parts] = shard.split('/').map(Number);
const drawn = at ? source.faults.filter(isAt) : draw(source.faults, seed, Number(count ?? 0));
const chosen = drawn
  .map((fault, index) => ({ ...fault, number: index + 1 }))
  .filter(({ number }) => (number - part) % parts === 0 && (!only || only.split(',').includes(`${number}`)));

if (options.list) for (const fault of chosen) console.log(`${fault.number}. ${describe(fault)}`);
else await runTests();

function isAt({ file, line }) {
  return at.includes(`${file}:${line}`);
}

/** The suites that run the source. Angular's is slow to build, so it is run only for the code that it alone reaches. */
function testFiles() {
  const folders = ['pages', 'outside/widgets', 'outside/servers', 'browser', 'node'];
  const files = folders.flatMap((folder) =>
    readdirSync(`test/${folder}`, { recursive: true }).map((file) => `test/${folder}/${file.replaceAll('\\', '/')}`),
  );
  if (options.unmet || chosen.some(isAngulars)) files.unshift('test/outside/angular/app.test.js');
  return files
    .filter((file) => file.endsWith('.test.js') && !/\/(node_modules|surface)\//.test(file))
    .filter((file) => tests.some((text) => file.includes(text)));
}

function isAngulars({ file }) {
  return file.startsWith('src/angular');
}

async function runTests() {
  if (testFiles().some((file) => file.includes('/widgets/'))) installPackages('test/outside');
  const copies = Array.from({ length: Number(jobs) }, () => new Copy(source.texts));
  async function shareOut(items, work) {
    const queue = [...items];
    const results = [];
    const takeTurns = async (copy) => {
      while (queue.length) {
        results.push(await work(queue.shift(), copy));
        // A wrapper may hold something that others are waiting for.
        if (process.env.MUTATE_WRAPPER) copy.rest();
      }
      copy.rest();
    };
    await Promise.all(copies.map(takeTurns));
    return results;
  }

  const store = new Recordings(source);
  // Two shards start from opposite ends, so each finds half of the files recorded.
  const files = part % 2 ? testFiles() : testFiles().reverse();
  const recordings = (await shareOut(files, (file, copy) => store.of(file, copy))).filter(Boolean);
  for (const { file, failure } of recordings.filter(({ failure }) => failure)) {
    console.log(`With no fault, ${file} failed: ${failure.failed ?? ''} (${failure.why?.split('\n')[0]})`);
  }
  const chooser = new Chooser(source.faults, recordings);
  if (options.unmet) {
    for (const fault of source.faults) if (!chooser.isMet(fault)) console.log(describe(fault));
    return;
  }

  const outcomes = await shareOut(chosen, async (fault, copy) => {
    const batches = (options.all ? chooser.everyFile() : chooser.batchesFor(fault)).filter(
      ([{ file }]) => isAngulars(fault) || !file.includes('/angular/'),
    );
    const settings = { copy, texts: source.texts, limit: limit * 1000 || Infinity };
    const { caughtBy, ran, time } = await tryFault(fault, batches, settings);
    const verdict = caughtBy
      ? `caught by "${caughtBy.name}" in ${caughtBy.file}`
      : `SURVIVED ${ran} of ${batches.flat().length} related tests`;
    console.log(`${fault.number}. ${describe(fault)}\n   ${verdict} (${Math.round(time / 1000)} s)`);
    return { caught: Boolean(caughtBy), cutShort: !caughtBy && ran < batches.flat().length, number: fault.number };
  });
  const cutShort = outcomes.filter((outcome) => outcome.cutShort).map(({ number }) => number);
  if (cutShort.length) console.log(`To run the rest of their tests: --only ${cutShort.join()} --limit 0`);
  console.log(`${outcomes.filter(({ caught }) => caught).length} of ${outcomes.length} faults were caught.`);
}
