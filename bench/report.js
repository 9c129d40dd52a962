import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { chart } from './chart.js';
import { cost, count, table } from './format.js';
import { LIBRARIES, OURS } from './libraries.js';
import { MEASURES } from './plan.js';
import { judge } from './targets.js';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

/** `rows` are `[label, figures by size]`. */
function bySize(title, rows) {
  const sizes = [...new Set(rows.flatMap(([, row]) => Object.keys(row)))].map(Number).sort((a, b) => a - b);
  return table(
    [title, ...sizes.map((size) => `${count(size)} fields`)],
    rows.map(([label, row]) => [label, ...sizes.map((size) => (row[size] ? cost(row[size]) : ''))]),
  );
}

function verdicts(results) {
  const before = new Map(judge(results, 'baseline').map(([measure, , measured]) => [measure, measured]));
  const baseline = (cell) => (before.size ? [cell] : []);
  return table(
    ['Measure', 'Target', ...baseline('Baseline'), 'Measured', 'Result'],
    judge(results, 'fieldpipe').map(([measure, target, measured, met]) => [
      measure,
      target,
      ...baseline(before.get(measure) ?? ''),
      measured,
      met ? 'met' : 'missed',
    ]),
  );
}

export function tables(results) {
  const compared = [];
  const own = [];
  for (const [name, byLibrary] of Object.entries(results.figures)) {
    const { title, libraries } = MEASURES[name];
    const rows = Object.entries(byLibrary);
    if (libraries === OURS)
      own.push(...rows.map(([library, row]) => [library === 'baseline' ? `${title} (baseline)` : title, row]));
    else
      compared.push(
        bySize(
          title,
          rows.map(([library, row]) => [LIBRARIES[library].title, row]),
        ),
      );
  }
  return [verdicts(results), ...compared, bySize('fieldpipe: time, memory allocated', own)]
    .filter(Boolean)
    .join('\n\n');
}

export function machine(browser) {
  const hardware = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured with \`npm run bench\` on ${hardware}, ${type()}, ${browser}.`;
}

/** Replaces what stands between the markers in README.md, or adds it at the end, and draws performance.svg. */
export function write(folder, results, browser) {
  const file = new URL('README.md', folder);
  const page = existsSync(file) ? readFileSync(file, 'utf8') : '# The benchmark\n';
  const image = '![Script time of a keystroke and of mounting, against the number of fields](performance.svg)';
  const block = [START, machine(browser), image, tables(results), END].join('\n\n');
  const marked = new RegExp(`${START}.*${END}`, 's');
  writeFileSync(file, marked.test(page) ? page.replace(marked, () => block) : `${page}\n${block}\n`);
  writeFileSync(new URL('performance.svg', folder), chart(results.figures));
}
