import { bytes, times } from './format.js';
import { LIBRARIES } from './libraries.js';
import { CYCLES } from './measures.js';
import { MEASURES, OPERATIONS, SAVES, VARIANTS } from './plan.js';

const PEERS = Object.keys(LIBRARIES).filter((name) => LIBRARIES[name].peer);

/** Each target that the results can speak to, as `[measure, target, measured, met]`. `ours` is the library judged. */
export function judge({ figures, leak, sizes }, ours) {
  const rows = [];
  const figure = (measure, size, library = ours, cost = 'time') => figures[measure]?.[library]?.[size]?.[cost];
  const atMost = (measure, limit, ratio) =>
    Number.isFinite(ratio) && rows.push([measure, `at most ${times(limit)}`, times(ratio), ratio <= limit]);

  /** Against the peer with the lowest figure. */
  function beats(measure, least, figureOf, peers = PEERS) {
    const [best] = peers.filter(figureOf).sort((a, b) => figureOf(a) - figureOf(b));
    const ratio = best && figureOf(best) / figureOf(ours);
    if (ratio)
      rows.push([measure, `at least ${times(least)}`, `${times(ratio)} (${LIBRARIES[best].title})`, ratio >= least]);
  }

  const PEER = 'best peer ÷ fieldpipe';
  beats(`Keystroke at 10 fields, in a new page: ${PEER}`, 1.2, (name) => figure('firstKeys', 10, name));
  beats(`Keystroke at 10 fields, warm: ${PEER}`, 1.2, (name) => figure('keystroke', 10, name));
  beats(`Keystroke at 1,000 fields: ${PEER}`, 20, (name) => figure('keystroke', 1000, name));
  atMost(
    'Keystroke at 1,000 fields: fieldpipe ÷ floor',
    4,
    figure('keystroke', 1000) / figure('keystroke', 1000, 'floor'),
  );

  const [mount, floor] = [figure('mount', 1000), figure('mount', 1000, 'floor')];
  atMost('Mounting 1,000 fields: fieldpipe ÷ floor', 5, mount / floor);
  const overFloor = (measure) => figure(measure, 1000) / figure(measure, 1000, 'floor');
  atMost('Mounting 1,000 fields, with the first frame: fieldpipe ÷ floor', 2.5, overFloor('mountFrame'));
  atMost('Refused submit of 1,000 fields, with its frame: fieldpipe ÷ floor', 2, overFloor('refusedFrame'));
  atMost('Mounting 1,000 fields: `auto` ÷ `<fp-field>`s', 1.5, figure('auto', 1000) / mount);
  atMost('Refused submit of 1,000 fields ÷ a mount', 0.4, figure('refusedSubmit', 1000) / mount);
  atMost(
    "`validateData` on 20 text fields ÷ Zod's `safeParseAsync`",
    10,
    figure('request', 20) / figure('request', 20, 'zod'),
  );

  for (const name of ['keystroke', ...Object.keys(VARIANTS)]) {
    const growth = Math.max(figure(name, 1000), figure(name, 10_000)) / figure(name, 10);
    atMost(`${MEASURES[name].title}: growth from 10 to 10,000 fields`, 1.5, growth);
  }
  for (const name of ['mount', ...Object.keys(OPERATIONS)]) {
    for (const cost of ['time', 'memory']) {
      const growth = figure(name, 10_000, ours, cost) / figure(name, 1000, ours, cost);
      atMost(`${MEASURES[name].title}, 1,000 to 10,000 fields: ${cost}`, 12, growth);
    }
  }
  atMost(
    'Adding a row with `auto`: growth from 10 to 1,000 rows',
    1.5,
    figure('addRowAuto', 1000) / figure('addRowAuto', 10),
  );
  for (const [name, attribute] of Object.entries(SAVES)) {
    atMost(`Saving with \`${attribute}\`: growth from 200 to 2,000 rows`, 12, figure(name, 2000) / figure(name, 200));
  }
  beats(
    'Heap per field: best peer that renders ÷ fieldpipe',
    1,
    (name) => figure('heap', 1000, name, 'memory'),
    PEERS.filter((name) => LIBRARIES[name].renders),
  );
  if (ours !== 'fieldpipe') return rows;

  if (leak) {
    const { growth, form, nodes } = leak;
    rows.push([
      `Heap growth over ${CYCLES} mounts and removals`,
      `under one form (${bytes(form)}), no nodes`,
      `${bytes(growth)} and ${nodes} nodes`,
      growth < form && nodes <= 0,
    ]);
  }
  for (const { name, gzipped, budget } of sizes) {
    rows.push([`Size of ${name}, gzipped`, `at most ${bytes(budget)}`, bytes(gzipped), gzipped <= budget]);
  }
  return rows;
}
