import { batch } from '../model/batch.js';
import { shared } from '../shared/global.js';
import type { Member } from './bind/member.js';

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

function renderSoon(): void {
  // A promise queues the same microtask as queueMicrotask(), without a call into the browser.
  if (!state.scheduled) void Promise.resolve().then(() => renderNow());
  state.scheduled = true;
}

export function schedule<P extends Phase>(phase: P, task: Task<P>): void {
  queues[phase].add(task);
  state.unbound ||= phase !== 'render';
  renderSoon();
}

/** Runs a task ahead of its turn, if it is waiting, as when a group has to be arranged before the groups inside it. */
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

function runBindingPhases(): void {
  while (state.unbound && !state.binding) {
    batch(() => {
      state.binding = true;
      for (let phase; (phase = BINDING.find((name) => queues[name].size));) drain(phase);
      state.unbound = state.binding = false;
    });
  }
}

/**
 * Brings the model up to date with the page now, and not in the next microtask. Call it wherever control comes in from
 * outside, before the model is read or written: in an element's property or method, an event listener or a timer.
 * It costs next to nothing when nothing has changed. Code that the scheduler runs does not need it.
 */
export function catchUp(member: Member | undefined): void {
  if (state.binding) return;
  member?.observer?.takeChanges();
  runBindingPhases();
  member?.root?.finishReset();
}

/** Runs all that is waiting, the rendering too, as before focus moves to a message. With `quietly`, nothing is announced. */
export function renderNow(quietly = false): void {
  state.scheduled = false;
  if (quietly) {
    state.paused = false;
    state.quiet = true;
  }
  do {
    runBindingPhases();
    if (!state.paused) drain('render');
  } while (state.unbound && !state.binding);
  if (quietly) state.quiet = false;
}

/** While the mouse button is down nothing is rendered, so that a button cannot move from under the pointer. */
export function pauseRendering(pause: boolean): void {
  if (state.paused && !pause) renderSoon();
  state.paused = pause;
}
