import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { chart } from './chart.js';
import { bytes, count, duration, table } from './format.js';
import { LIBRARIES, OPERATIONS, VARIANTS } from './libraries.js';
import { judge } from './targets.js';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

const titleOf = (name) => LIBRARIES[name]?.title ?? `fieldpipe ${VARIANTS[name]}`;

function bySize(title, figures, label, print) {
  const sizes = [...new Set(Object.values(figures).flatMap(Object.keys))].map(Number).sort((a, b) => a - b);
  return table(
    [title, ...sizes.map((size) => `${count(size)} fields`)],
    Object.entries(figures).map(([name, row]) => [
      label(name),
      ...sizes.map((size) => (row[size] ? print(row[size]) : '')),
    ]),
  );
}

export function tables(results) {
  const { keystroke, mount, scale, heap } = results;
  const verdicts = judge(results).map(([measure, target, measured, met]) => [
    measure,
    target,
    measured,
    met ? 'met' : 'missed',
  ]);
  return [
    table(['Measure', 'Target', 'Measured', 'Result'], verdicts),
    bySize('Keystroke', keystroke, titleOf, duration),
    bySize('Mount', mount, titleOf, duration),
    bySize(
      'fieldpipe: time, memory allocated',
      scale,
      (name) => OPERATIONS[name],
      ({ time, memory }) => `${duration(time)}, ${bytes(memory)}`,
    ),
    table(
      ['Library', 'JS heap per field'],
      Object.entries(heap).map(([name, size]) => [titleOf(name), bytes(size)]),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function machine(browser) {
  const hardware = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured with \`npm run bench\` on ${hardware}, ${type()}, ${browser}.`;
}

/** Replaces what stands between the markers in performance.md, or adds it at the end, and draws performance.svg. */
export function write(docs, results, browser) {
  const file = new URL('performance.md', docs);
  const page = existsSync(file) ? readFileSync(file, 'utf8') : '# Performance\n';
  const image = '![Script time of a keystroke and of mounting, against the number of fields](performance.svg)';
  const block = [START, machine(browser), image, tables(results), END].join('\n\n');
  const marked = new RegExp(`${START}.*${END}`, 's');
  writeFileSync(file, marked.test(page) ? page.replace(marked, () => block) : `${page}\n${block}\n`);
  writeFileSync(new URL('performance.svg', docs), chart(results));
}
