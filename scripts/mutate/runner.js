// A process that runs tests, and what it logs.
import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** A process that logs nothing for so many milliseconds, beyond what its tests should take, has hung. */
const PATIENCE = 40_000;

export const inBrowser = (file) => file.startsWith('test/browser/');
export const inNodeAlone = (file) => file.startsWith('test/node/');

let count = 0;

/** One for test/browser runs any number of plans. Any other runs the one file that it was made for. */
export class Runner {
  #child;
  #log;
  #unread = '';
  #browsers = [];
  isStopped = false;

  constructor(folder, step) {
    const env = { ...process.env, MUTATE_LOG: join(folder, `tmp/${count++}.log`), TMPDIR: join(folder, 'tmp') };
    this.#log = openSync(env.MUTATE_LOG, 'a+');
    const [command, ...args] = commandFor(step);
    this.#child = spawn(command, args, { cwd: folder, env, detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
    // A process that has ended is noticed by its exit code.
    this.#child.stdin.on('error', () => {});
  }

  /**
   * Runs a plan, `[{ file, names }]`, up to its first failure, or to its end when `recording`. `slowest` is the time
   * that the slowest test took before. Gives the logged `events`, the `failure` if any, and the `time` that it took.
   */
  async run(plan, { recording = false, slowest = 0 }) {
    const child = this.#child;
    const [{ file }] = plan;
    const events = [];
    const add = (event) => events.push({ in: event.file ?? events.at(-1)?.in ?? file, ...event, at: Date.now() });
    child.stdin.write(`${JSON.stringify({ plan, recording })}\n`);
    if (!inBrowser(file)) child.stdin.end();

    while (!events.at(-1)?.done && !this.isStopped) {
      await setTimeout(100);
      const hasEnded = child.exitCode !== null || child.signalCode !== null;
      this.#read().forEach(add);
      // A wrapper may wait for its turn, so the time counts from the first event.
      const hasHung = Date.now() - events.at(-1)?.at > PATIENCE + 3 * slowest;
      const hasFailed = events.some((event) => 'failed' in event);
      if (hasHung) add({ failed: '', why: 'It hung.' });
      else if (hasEnded && child.exitCode !== 0) add({ failed: '', why: 'It crashed.' });
      if (hasEnded || hasHung || (hasFailed && !recording && !inBrowser(file))) this.stop();
    }
    return { events, failure: firstFailure(events), time: Date.now() - (events[0]?.at ?? Date.now()) };
  }

  stop() {
    if (this.isStopped) return;
    this.isStopped = true;
    this.#read();
    closeSync(this.#log);
    // A browser leads a process group of its own.
    for (const pid of [this.#child.pid, ...this.#browsers]) {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
  }

  #read() {
    const lines = (this.#unread + readFileSync(this.#log, 'utf8')).split('\n');
    this.#unread = lines.pop();
    const events = lines.map((line) => JSON.parse(line));
    this.#browsers.push(...events.flatMap(({ browser }) => browser ?? []));
    return events;
  }
}

function commandFor({ file, names }) {
  const wrapper = (!inNodeAlone(file) && process.env.MUTATE_WRAPPER?.match(/\S+/g)) || [];
  const node = [...wrapper, process.execPath];
  if (inBrowser(file)) return [...node, 'scripts/mutate/in-browser.js'];
  const patterns = (names ?? []).map((name) => `--test-name-pattern=^${name.replace(/[^\w ]/g, '.')}$`);
  const reporter = '--test-reporter=./scripts/mutate/node-reporter.js';
  return [...node, '--import', 'tsx', reporter, ...patterns, 'scripts/mutate/in-node.js'];
}

/** A failure that names no test, such as a hang, is laid to the test that was running. */
function firstFailure(events) {
  const index = events.findIndex((event) => 'failed' in event);
  if (index < 0) return undefined;
  const { failed, in: file } = events[index];
  const started = events.slice(0, index).flatMap((event) => (event.in === file && event.started) || []);
  return { file, name: started.includes(failed) ? failed : started.at(-1) };
}
