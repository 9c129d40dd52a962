// Each measure takes one figure, or a few, from a fresh tab. Times are in milliseconds, memory in bytes.

/** Enough keys for the optimising compiler, unless that takes too long. */
const WARM_UP = { keys: 20_000, time: 1000 };
const BATCH = 30;
export const CYCLES = 50;
export const CYCLE_SIZE = 200;

export function median(figures) {
  const sorted = [...figures].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of up to `most` figures. No further one is begun after `budget` milliseconds. */
export async function medianOf(most, budget, take) {
  const figures = [];
  const end = Date.now() + budget;
  do figures.push(await take());
  while (figures.length < most && Date.now() < end);
  return median(figures);
}

export async function keystroke(tab, size, variant) {
  await tab.call('open', 'keystroke', size, variant);
  let count = 1;
  for (let keys = 0, spent = 0; keys < WARM_UP.keys && spent < WARM_UP.time;) {
    const time = await tab.call('run', count);
    keys += count;
    spent += time * count;
    // An odd count, so that batches end on an error and on none in turn, and both are checked.
    count = Math.min(count * 4, Math.ceil(BATCH / time)) | 1;
  }
  return medianOf(11, 2500, () => tab.round(() => tab.time(count)));
}

/** The same work at every size, so that a small form is not measured with colder code than a large one. */
async function warmUp(tab, task) {
  await tab.call('open', task, 100);
  await medianOf(8, 1500, () => tab.round());
}

export async function time(tab, task, size) {
  await warmUp(tab, task);
  await tab.call('open', task, size);
  return medianOf(7, 3500, () => tab.round(() => tab.collectGarbage().then(() => tab.time())));
}

export async function timeAndMemory(tab, task, size) {
  return { time: await time(tab, task, size), memory: await tab.round(() => tab.allocated()) };
}

/** How much a mounted form adds to the heap. */
function weigh(tab) {
  return tab.round(async () => {
    const before = await tab.heap();
    await tab.call('run');
    return (await tab.heap()) - before;
  });
}

export async function heapPerField(tab, size) {
  // A small form, as whatever a library keeps of it would be freed during the measure, and count in its favour.
  await tab.call('open', 'mount', 10);
  await medianOf(5, 1000, () => tab.round());
  await tab.call('open', 'mount', size);
  return (await weigh(tab)) / size;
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
