// Puts the tests that reach a fault in order, likeliest to catch it first.
import { inBrowser, inNodeAlone } from './runner.js';

/** Each round takes so many more tests. Most faults are caught in the first, before many files have been started. */
const ROUNDS = [6, 25, 120, Infinity];

export class Chooser {
  #faults;
  #tests;
  /** How many tests have each mark. */
  #counts = new Map();

  constructor(faults, recordings) {
    this.#faults = faults;
    this.#tests = recordings.flatMap(({ file, tests, loading }) =>
      tests.map(({ name, time, marks }) => ({ file, name, time, marks: new Set([...marks, ...loading]) })),
    );
    for (const { marks } of this.#tests) {
      for (const mark of marks) this.#counts.set(mark, (this.#counts.get(mark) ?? 0) + 1);
    }
  }

  /** Whether any test makes the fault take another path. If none does, it is all but sure to survive. */
  isMet(fault) {
    return decisiveMarks(fault).some((mark) => this.#counts.has(mark));
  }

  /** Gives lists of tests, each of which one process can run. */
  batchesFor(fault) {
    const ranked = this.#rank(fault);
    const batches = [];
    for (const size of ROUNDS) {
      const byProcess = new Map();
      for (const test of ranked.splice(0, size)) {
        const key = inBrowser(test.file) || test.file;
        byProcess.set(key, [...(byProcess.get(key) ?? []), test]);
      }
      batches.push(...byProcess.values());
    }
    return batches;
  }

  /** Gives every test, a file at a time. */
  everyFile() {
    const files = new Set(this.#tests.map(({ file }) => file));
    return [...files].map((file) => this.#tests.filter((test) => test.file === file));
  }

  /** A test is likely if it reaches code near the fault that few other tests do, or if its name has the code's words. */
  #rank(fault) {
    const decisive = decisiveMarks(fault);
    const reaching = fault.onlyThen ? decisive : bothMarks(fault);
    const neighbours = this.#faults.filter(({ file }) => file === fault.file);
    const topics = wordsOf(fault.file);
    const words = wordsOf(fault.code);
    const score = ({ file, name, time, marks }) => {
      let rarity = 0;
      for (const neighbour of neighbours) {
        const weight = neighbour.owner === fault.owner ? 4 : 1;
        for (const mark of bothMarks(neighbour)) if (marks.has(mark)) rarity += weight / this.#counts.get(mark);
      }
      const shared = (list, text) => list.filter((word) => text.toLowerCase().includes(word)).length;
      const likeness = 1 + shared(topics, file + name) + shared(words, name);
      const cost = (inNodeAlone(file) ? 300 : inBrowser(file) ? 600 : 2000) + time;
      return ((decisive.some((mark) => marks.has(mark)) ? 1 : 0.001) * Math.sqrt(rarity) * likeness) / cost;
    };
    return this.#tests
      .filter(({ marks }) => reaching.some((mark) => marks.has(mark)))
      .map((test) => [score(test), test])
      .sort(([a], [b]) => b - a)
      .map(([, test]) => test);
  }
}

/** The marks that probe.js makes, for a false and for a true value. */
const bothMarks = ({ id }) => [id * 2, id * 2 + 1];
const decisiveMarks = (fault) => (fault.when === undefined ? bothMarks(fault) : [bothMarks(fault)[Number(fault.when)]]);

/** The stems of the longer words: `takeSilentEdit` gives `take`, `silen` and `edit`. */
const wordsOf = (text) =>
  [...new Set(text.match(/[A-Za-z][a-z]{3,}/g))].map((word) => word.toLowerCase().replace(/s$/, '').slice(0, 5));
