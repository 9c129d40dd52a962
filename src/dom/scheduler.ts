import { batch } from '../model/batch.js';
import { shared } from '../shared/global.js';

/**
 * Elements catch up together, in one microtask and one batch, so that mounting a form validates each control
 * once. Binding has four phases, and each waits until those before it have nothing left to do:
 *
 * - `scan`: an element finds its inputs and its parent in the DOM
 * - `arrange`: a group or an array gives each member its control
 * - `apply`: an element passes its attributes and its input's text to its control
 * - `finish`: whatever needs the fields below to be ready
 *
 * Then, with the model settled, elements render.
 */
export type Phase = 'scan' | 'arrange' | 'apply' | 'finish' | 'render';

type Task<P extends Phase> = Record<P, () => void>;

const BINDING: Phase[] = ['scan', 'arrange', 'apply', 'finish'];

const queues = /* @__PURE__ */ shared<{ [P in Phase]: Set<Task<P>> }>('queues', () => ({
  scan: new Set(),
  arrange: new Set(),
  apply: new Set(),
  finish: new Set(),
  render: new Set(),
}));

const state = /* @__PURE__ */ shared('scheduler', () => ({
  scheduled: false,
  unbound: false,
  binding: false,
  paused: false,
  quiet: false,
}));

/** Whether what is being rendered is about to be read out anyway, as focus moves to it. */
export const isQuiet = (): boolean => state.quiet;

function flushSoon(): void {
  // A promise queues the same microtask as queueMicrotask(), without a call into the browser.
  if (!state.scheduled) void Promise.resolve().then(flush);
  state.scheduled = true;
}

export function schedule<P extends Phase>(phase: P, task: Task<P>): void {
  queues[phase].add(task);
  state.unbound ||= phase !== 'render';
  flushSoon();
}

/** Runs a task now, if it is waiting. */
export function runEarly<P extends Phase>(phase: P, task: Task<P>): void {
  if (queues[phase].delete(task)) task[phase]();
}

function drain<P extends Phase>(phase: P): void {
  for (const task of queues[phase]) {
    try {
      runEarly(phase, task);
    } catch (fault) {
      // One element's fault must not hold up the others.
      reportError(fault);
    }
  }
}

/** Brings the model up to date with the DOM now. */
export function bind(): void {
  while (state.unbound && !state.binding) {
    batch(() => {
      state.binding = true;
      for (let phase; (phase = BINDING.find((name) => queues[name].size));) drain(phase);
      state.unbound = state.binding = false;
    });
  }
}

/** Brings the model and the DOM up to date now. */
export function flush(): void {
  state.scheduled = false;
  do {
    bind();
    if (!state.paused) drain('render');
  } while (state.unbound && !state.binding);
}

/** Renders now, with no announcements. */
export function flushQuietly(): void {
  state.paused = false;
  state.quiet = true;
  flush();
  state.quiet = false;
}

/** While the mouse button is down nothing is rendered, so that a button cannot move from under the pointer. */
export function pauseRendering(pause: boolean): void {
  if (state.paused && !pause) flushSoon();
  state.paused = pause;
}
