import { batch } from '../model/batch.js';
import { shared } from '../shared/global.js';
import type { Member } from './bind/member.js';

/**
 * Changed elements are updated together, in one microtask and one batch, so that mounting a form validates each control
 * once. A phase runs only when the phases before it have no tasks left:
 * - `scan`: an element finds its inputs and its parent in the DOM
 * - `arrange`: a group or an array gives each member its control
 * - `apply`: an element passes its attributes and its input's text to its control
 * - `finish`: tasks that need the fields inside an element to be bound
 * - `render`: elements show the state of the model
 */
export type Phase = 'scan' | 'arrange' | 'apply' | 'finish' | 'render';

/** An object with a method named after the phase, such as `{ scan() {} }`. */
type Task<P extends Phase> = Record<P, () => void>;

const BINDING_PHASES: Phase[] = ['scan', 'arrange', 'apply', 'finish'];

const tasksByPhase = /* @__PURE__ */ shared<{ [P in Phase]: Set<Task<P>> }>('queues', () => ({
  scan: new Set(),
  arrange: new Set(),
  apply: new Set(),
  finish: new Set(),
  render: new Set(),
}));

const state = /* @__PURE__ */ shared('scheduler', () => ({
  // True while a microtask is queued to run the tasks.
  scheduled: false,
  // True while a phase before `render` has tasks waiting.
  unbound: false,
  // True while the phases before `render` are running.
  binding: false,
  // True while rendering is put off: see `pauseRendering`.
  paused: false,
  // True while rendering must announce nothing: see `isRenderingQuietly`.
  quiet: false,
}));

/**
 * True while new messages should not be announced, because focus is about to move and a screen reader will read them
 * then.
 */
export const isRenderingQuietly = (): boolean => state.quiet;

function renderSoon(): void {
  // A promise queues the same microtask as queueMicrotask(), without a call into the browser.
  if (!state.scheduled) void Promise.resolve().then(() => renderNow());
  state.scheduled = true;
}

export function schedule<P extends Phase>(phase: P, task: Task<P>): void {
  tasksByPhase[phase].add(task);
  state.unbound ||= phase !== 'render';
  renderSoon();
}

/**
 * Runs a queued task now, and does nothing if the task is not queued. A group uses this to arrange its parent first.
 */
export function runNowIfQueued<P extends Phase>(phase: P, task: Task<P>): void {
  if (tasksByPhase[phase].delete(task)) task[phase]();
}

function runPhase<P extends Phase>(phase: P): void {
  for (const task of tasksByPhase[phase]) {
    try {
      runNowIfQueued(phase, task);
    } catch (fault) {
      // An exception in one element must not stop the other elements' tasks.
      reportError(fault);
    }
  }
}

function runBindingPhases(): void {
  while (state.unbound && !state.binding) {
    batch(() => {
      state.binding = true;
      for (let phase; (phase = BINDING_PHASES.find((name) => tasksByPhase[name].size));) runPhase(phase);
      state.unbound = state.binding = false;
    });
  }
}

/**
 * Brings the model up to date with the page now, and not in the next microtask. Call it before reading or writing the
 * model in code that the page triggers: an element's property or method, an event listener or a timer. It is cheap when
 * nothing has changed. Tasks that the scheduler runs do not need it.
 *
 * Pass `mayBeMidEdit` in a property or an input's event, which can come while a script is halfway through an edit. A rich
 * select, for one, rewrites its options before it fires `change`, and those must not be taken for new defaults.
 */
export function catchUp(member: Member | undefined, mayBeMidEdit?: boolean): void {
  if (state.binding) return;
  if (!mayBeMidEdit || member?.root?.resetting) member?.observer?.takeChanges();
  runBindingPhases();
  member?.root?.finishReset();
}

/**
 * Runs every queued task now, rendering included, for instance so that a message exists before focus moves to it. With
 * `quietly`, no message is announced, and a pause in rendering ends.
 */
export function renderNow(quietly = false): void {
  state.scheduled = false;
  if (quietly) {
    state.paused = false;
    state.quiet = true;
  }
  do {
    runBindingPhases();
    if (!state.paused) runPhase('render');
  } while (state.unbound && !state.binding);
  if (quietly) state.quiet = false;
}

/**
 * Stops or resumes rendering. It is stopped while the mouse button is down, because a new message could push a button
 * from under the pointer, and the click would be lost.
 */
export function pauseRendering(pause: boolean): void {
  if (state.paused && !pause) renderSoon();
  state.paused = pause;
}
