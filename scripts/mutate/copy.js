// A copy of the project, in which the source can be changed and chosen tests run.
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { open } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { buildFor } from './dist.js';

/** A run that logs nothing for so many milliseconds, beyond what its tests should take, has hung. */
const PATIENCE = 40_000;

export const inBrowser = (file) => file.startsWith('test/browser/');
export const inNodeAlone = (file) => file.startsWith('test/node/');

export class Copy {
  folder = mkdtempSync(join(tmpdir(), 'mutate-'));
  #texts;
  #changed = new Map();
  #built = new Set();
  #stop;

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
      this.#stop?.();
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

  /**
   * Runs a plan, `[{ file, names }]`, up to its first failure, or to its end when `recording`. Only test/browser can
   * have several files in one plan. Gives the logged `events`, the `failure` if any, and the `time` that it took.
   */
  async run(plan, { recording = false, slowest = 0 } = {}) {
    const [{ file }] = plan;
    const build = buildFor(file);
    if (build && !this.#built.has(build)) await build(this.folder);
    this.#built.add(build);
    const env = { MUTATE_LOG: this.#path('tmp/log'), MUTATE_PLAN: this.#path('tmp/plan'), TMPDIR: this.#path('tmp') };
    writeFileSync(env.MUTATE_LOG, '');
    writeFileSync(env.MUTATE_PLAN, JSON.stringify({ plan, recording }));
    const [command, ...args] = commandFor(plan);
    const options = { cwd: this.folder, env: { ...process.env, ...env }, detached: true, stdio: 'ignore' };
    const child = spawn(command, args, options);

    const events = [];
    const add = (event) => events.push({ in: event.file ?? events.at(-1)?.in ?? file, ...event, at: Date.now() });
    // A browser leads a process group of its own.
    this.#stop = () => [child.pid, ...events.flatMap(({ browser }) => browser ?? [])].forEach(killGroup);
    const log = await open(env.MUTATE_LOG);
    let unread = '';
    let hung = false;
    for (let ended = false; !ended;) {
      await setTimeout(150);
      ended = child.exitCode !== null || child.signalCode !== null;
      const lines = (unread + readFileSync(log.fd, 'utf8')).split('\n');
      unread = lines.pop();
      for (const line of lines) add(JSON.parse(line));
      hung = Date.now() - events.at(-1)?.at > PATIENCE + 3 * slowest;
      ended ||= hung || (!recording && events.some((event) => 'failed' in event));
    }
    this.#stop();
    await log.close();
    this.#stop = undefined;
    if (hung || child.exitCode || child.signalCode) add({ failed: '', why: hung ? 'It hung.' : 'It crashed.' });
    return { events, failure: firstFailure(events), time: Date.now() - (events[0]?.at ?? Date.now()) };
  }
}

function commandFor([{ file, names }]) {
  const wrapper = (!inNodeAlone(file) && process.env.MUTATE_WRAPPER?.split(' ')) || [];
  const node = [...wrapper, process.execPath];
  if (inBrowser(file)) {
    return [...node, 'node_modules/@web/test-runner/dist/bin.js', '--config', 'scripts/mutate/in-browser.js'];
  }
  const patterns = (names ?? []).map((name) => `--test-name-pattern=^${name.replace(/[^\w ]/g, '.')}$`);
  const reporter = '--test-reporter=./scripts/mutate/node-reporter.js';
  return [...node, '--import', 'tsx', reporter, ...patterns, 'scripts/mutate/in-node.js'];
}

/** A failure that names no test, such as a hang, is laid to the test that was running. */
function firstFailure(events) {
  const index = events.findIndex((event) => 'failed' in event);
  if (index < 0) return undefined;
  const { failed, why } = events[index];
  const earlier = events.slice(0, index);
  const last = earlier.findLast((event) => event.started || event.file);
  return {
    file: events[index].in,
    name: earlier.some(({ started }) => started === failed) ? failed : last?.started,
    why,
  };
}

function killGroup(pid) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
