import { bytes, times } from './format.js';
import { LIBRARIES, OPERATIONS, VARIANTS } from './libraries.js';
import { CYCLES } from './measures.js';

/** Each target that `results` can speak to, as `[measure, target, measured, met]`. */
export function judge({ keystroke, mount, heap, scale, leak, size }) {
  const rows = [];
  const atMost = (measure, limit, ratio) =>
    Number.isFinite(ratio) && rows.push([measure, `at most ${times(limit)}`, times(ratio), ratio <= limit]);

  /** Against the peer with the lowest figure. */
  function beats(measure, target, isMet, figureOf, qualifies = () => true) {
    const [best] = Object.keys(LIBRARIES)
      .filter((name) => LIBRARIES[name].peer && qualifies(LIBRARIES[name]) && figureOf(name))
      .sort((a, b) => figureOf(a) - figureOf(b));
    const ratio = figureOf(best) / figureOf('fieldpipe');
    if (ratio) rows.push([measure, target, `${times(ratio)} (${LIBRARIES[best].title})`, isMet(ratio)]);
  }
  const faster = (measure, least, figureOf) =>
    beats(`${measure}: best peer ÷ fieldpipe`, `at least ${times(least)}`, (ratio) => ratio >= least, figureOf);

  faster('Keystroke at 10 fields', 2, (name) => keystroke[name]?.[10]);
  faster('Keystroke at 1,000 fields', 20, (name) => keystroke[name]?.[1000]);
  atMost('Keystroke at 1,000 fields: fieldpipe ÷ floor', 4, keystroke.fieldpipe?.[1000] / keystroke.floor?.[1000]);
  for (const [name, title] of Object.entries({ fieldpipe: '', ...VARIANTS })) {
    const bySize = keystroke[name] ?? {};
    atMost(
      `Keystroke growth, 10 to 10,000 fields ${title}`.trim(),
      1.5,
      Math.max(bySize[1000], bySize[10_000]) / bySize[10],
    );
  }
  faster('Mounting 1,000 fields', 2, (name) => mount[name]?.[1000]);
  for (const [name, { 1000: small, 10_000: large }] of Object.entries(scale)) {
    for (const cost of ['time', 'memory']) {
      atMost(`${OPERATIONS[name]}, 1,000 to 10,000 fields: ${cost}`, 12, large?.[cost] / small?.[cost]);
    }
  }
  beats(
    'Heap per field: best peer that renders ÷ fieldpipe',
    'over 1×',
    (ratio) => ratio > 1,
    (name) => heap[name],
    ({ renders }) => renders,
  );
  if (leak) {
    const { growth, form, nodes } = leak;
    const measured = `${bytes(growth)} and ${nodes} nodes`;
    rows.push([
      `Heap growth over ${CYCLES} mounts and removals`,
      `under one form (${bytes(form)}), no nodes`,
      measured,
      growth < form && nodes <= 0,
    ]);
  }
  for (const { name, gzipped, budget } of size) {
    rows.push([`Size of ${name}, gzipped`, `at most ${bytes(budget)}`, bytes(gzipped), gzipped <= budget]);
  }
  return rows;
}
