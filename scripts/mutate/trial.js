// Runs tests against one fault, until one of them is shown to catch it.
import { withFault } from './faults.js';

/**
 * Gives `{ caughtBy, ran, time }`. It starts no further batch once the tests that passed have taken `limit`
 * milliseconds.
 */
export async function tryFault(fault, batches, { copy, texts, limit }) {
  const faulty = new Map([[fault.file, withFault(texts.get(fault.file), fault)]]);
  const outcome = { ran: 0, time: 0 };

  async function run(tests, source) {
    copy.change(source);
    const files = [...new Set(tests.map(({ file }) => file))];
    const namesIn = (file) => tests.filter((test) => test.file === file).map(({ name }) => name);
    const plan = files.map((file) => ({ file, names: namesIn(file) }));
    const result = await copy.run(plan, { slowest: Math.max(...tests.map(({ time }) => time)) });
    outcome.time += result.time;
    return result;
  }

  /** On a busy machine a test may fail by chance. So it must pass without the fault, and then fail with it again. */
  async function catches(tests) {
    return !(await run(tests)).failure && Boolean((await run(tests, faulty)).failure);
  }

  const queue = [...batches];
  while (queue.length && outcome.time < limit) {
    const tests = queue.shift();
    const { failure, events } = await run(tests, faulty);
    if (!failure) {
      outcome.ran += tests.length;
      continue;
    }
    const inFile = tests.filter(({ file }) => file === failure.file);
    const suspect = inFile.find(({ name }) => name === failure.name) ?? inFile[0];
    // A test may need what an earlier one of its file left behind.
    if ((await catches([suspect])) || (inFile.length > 1 && (await catches(inFile)))) {
      return { ...outcome, caughtBy: suspect };
    }
    const ended = new Set(events.map((event) => event.ended));
    const rest = tests.filter((test) => test !== suspect && !ended.has(test.name));
    outcome.ran += tests.length - rest.length;
    if (rest.length) queue.unshift(rest);
  }
  return outcome;
}
