// Each measure takes `{ time, memory }`, or one of them, from a fresh tab, in milliseconds and bytes.
import { OURS } from './libraries.js';

/** Enough runs for the optimising compiler, unless that takes too long. */
const WARM_UP = { runs: 20_000, time: 1000 };
const BATCH = 30;
export const FIRST_KEYS = 51;
export const CYCLES = 50;
export const CYCLE_SIZE = 200;

export function median(figures) {
  const sorted = [...figures].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of up to `most` figures. No further one is begun after `budget` milliseconds. */
async function medianOf(most, budget, take) {
  const figures = [];
  const end = Date.now() + budget;
  do figures.push(await take());
  while (figures.length < most && Date.now() < end);
  return median(figures);
}

/** A short task, once the compiler has had its turn. */
export async function repeated(tab, task, size, variant) {
  await tab.call('open', task, size, variant);
  let count = 1;
  for (let runs = 0, spent = 0; runs < WARM_UP.runs && spent < WARM_UP.time;) {
    const time = await tab.call('run', count);
    runs += count;
    spent += time * count;
    // An odd count, so that batches of keys end on an error and on none in turn, and both are checked.
    count = Math.min(count * 4, Math.ceil(BATCH / time)) | 1;
  }
  return { time: await medianOf(9, 1500, () => tab.round(() => tab.time(count))) };
}

/** With no warming up: what a person gets who fills in one form. */
export async function firstKeys(tab, task, size) {
  await tab.call('open', task, size);
  return { time: await tab.round(() => tab.time(FIRST_KEYS)) };
}

export async function time(tab, task, size, variant) {
  // The same work at every size, so that a small form is not measured with colder code than a large one.
  await tab.call('open', task, 100, variant);
  await medianOf(8, 1200, () => tab.round());
  await tab.call('open', task, size, variant);
  return { time: await medianOf(7, 3000, () => tab.round(() => tab.collectGarbage().then(() => tab.time()))) };
}

/** Memory is taken only where a target asks how it grows. */
export async function timeAndMemory(tab, task, size) {
  const figure = await time(tab, task, size);
  if (OURS.includes(tab.library) && size >= 1000) figure.memory = await tab.round(() => tab.allocated());
  return figure;
}

/** How much a mounted form adds to the heap. */
function weigh(tab) {
  return tab.round(async () => {
    const before = await tab.heap();
    await tab.call('run');
    return (await tab.heap()) - before;
  });
}

export async function heapPerField(tab, task, size) {
  // A small form, as whatever a library keeps of it would be freed during the measure, and count in its favour.
  await tab.call('open', task, 10);
  await medianOf(5, 1000, () => tab.round());
  await tab.call('open', task, size);
  return { memory: (await weigh(tab)) / size };
}

export async function leak(tab) {
  await tab.call('open', 'mount', CYCLE_SIZE);
  // Compiled code lives in the heap too.
  for (let cycle = 0; cycle < 20; cycle++) await tab.round();
  const form = await weigh(tab);
  const [heap, nodes] = [await tab.heap(), await tab.nodes()];
  for (let cycle = 0; cycle < CYCLES; cycle++) await tab.round();
  return { form, growth: (await tab.heap()) - heap, nodes: (await tab.nodes()) - nodes };
}
