// A copy of the project, in which the source can be changed and chosen tests run.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { buildFor } from './dist.js';
import { inBrowser, inNodeAlone, Runner } from './runner.js';

export class Copy {
  folder = mkdtempSync(join(tmpdir(), 'mutate-'));
  #texts;
  #changed = new Map();
  #built = new Set();
  /** The runner of test/browser, which is kept for the next plan, and the last of any other. */
  #kept;
  #other;

  constructor(texts) {
    this.#texts = texts;
    for (const name of readdirSync('.').filter((name) => !/^(\..*|bench|dist)$/.test(name))) {
      cpSync(name, this.#path(name), {
        recursive: true,
        filter: (from, to) => basename(from) !== 'node_modules' || Boolean(symlinkSync(resolve(from), to)),
      });
    }
    cpSync('scripts/mutate/probe.js', this.#path('src/mutate-probe.ts'));
    mkdirSync(this.#path('tmp'));
    process.on('exit', () => {
      this.rest();
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 10, retryDelay: 200 });
    });
  }

  #path(file) {
    return join(this.folder, file);
  }

  /** Makes the source the original one, but for these texts by file. */
  change(changed = new Map()) {
    if (changed === this.#changed) return;
    for (const file of this.#changed.keys()) writeFileSync(this.#path(file), this.#texts.get(file));
    for (const [file, text] of changed) writeFileSync(this.#path(file), text);
    this.#changed = changed;
    this.#built.clear();
  }

  /** As a runner's `run`. Only test/browser can have several files in one plan. */
  async run(plan, options) {
    const [step] = plan;
    const build = buildFor(step.file);
    if (build && !this.#built.has(build)) await build(this.folder);
    this.#built.add(build);
    if (inBrowser(step.file)) {
      if (!this.#kept || this.#kept.isStopped) this.#kept = new Runner(this.folder, step);
      return this.#kept.run(plan, options);
    }
    // A copy has one browser at a time.
    if (!inNodeAlone(step.file)) this.rest();
    this.#other = new Runner(this.folder, step);
    return this.#other.run(plan, options);
  }

  /** Ends its processes. */
  rest() {
    this.#kept?.stop();
    this.#other?.stop();
  }
}
