// Runs each test file once with a probe at every fault's place, to learn which tests reach it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hash } from './faults.js';

export class Recordings {
  #folder;
  #source;
  #probed;

  /** Recordings are kept between runs, until the source or their test file changes. */
  constructor(source) {
    this.#source = source;
    this.#folder = join(
      tmpdir(),
      'fieldpipe-recordings',
      hash(JSON.stringify([[...source.texts], source.faults.length])),
    );
    mkdirSync(this.#folder, { recursive: true });
  }

  /**
   * Gives `{ file, tests, loading, failure }`, or nothing for a file that does not run. Each test has its `name`, `time`
   * and `marks`, and `loading` has the marks that came before any test.
   */
  async of(file, copy) {
    const path = join(this.#folder, `${hash(file + readFileSync(join(copy.folder, file), 'utf8'))}.json`);
    if (!existsSync(path)) {
      copy.change((this.#probed ??= withProbes(this.#source)));
      const { events, time } = await copy.run([{ file }], { recording: true, slowest: 30_000 });
      const recording = { file, failure: events.find((event) => 'failed' in event), ...sortByTest(events) };
      if (!recording.tests.length) return console.log(`No test of ${file} ran. ${recording.failure?.why ?? ''}`);
      console.log(`Recorded ${file} in ${Math.round(time / 1000)} s`);
      writeFileSync(path, JSON.stringify(recording));
    }
    return JSON.parse(readFileSync(path, 'utf8'));
  }
}

function withProbes({ texts, faults }) {
  const probed = new Map();
  for (const [file, text] of texts) {
    const insertions = faults
      .filter((fault) => fault.file === file)
      .flatMap(({ id, kind, probe: { start, end } }) => [
        // A statement is noted before it runs, as it may throw.
        {
          at: start,
          size: end - start,
          text: kind === 'dropped statement' ? `(mutateProbe(${id}), ` : ` mutateProbe(${id}, `,
        },
        { at: end, size: Infinity, text: ')' },
      ])
      .sort((a, b) => a.at - b.at || b.size - a.size || 0);
    if (!insertions.length) continue;
    const pieces = insertions.map(({ at, text: piece }, index) => piece + text.slice(at, insertions[index + 1]?.at));
    const head = `import { mutateProbe } from './${'../'.repeat(file.split('/').length - 2)}mutate-probe.js';\n`;
    probed.set(file, head + text.slice(0, insertions[0].at) + pieces.join(''));
  }
  return probed;
}

function sortByTest(events) {
  const tests = new Map();
  const loading = { marks: [] };
  let test = loading;
  let start;
  for (const { started, ended, marks, at } of events) {
    if (started) {
      if (!tests.has(started)) tests.set(started, { name: started, time: 0, marks: [] });
      test = tests.get(started);
      start = at;
    }
    if (ended && test !== loading) test.time += at - start;
    if (marks) test.marks.push(...marks);
  }
  for (const test of tests.values()) test.marks = [...new Set(test.marks)];
  return { tests: [...tests.values()], loading: [...new Set(loading.marks)] };
}
