import { logErrorOnce } from '../shared/faults.js';
import { shared } from '../shared/global.js';
import type { Node } from './nodes/node.js';

/**
 * Every change to the model runs inside `batch()`. When the outermost batch ends, three things happen in order:
 *
 * 1. The `showWhen` conditions run, and then each changed control's validators, once.
 * 2. The library's watchers read the finished state.
 * 3. The author's listeners and subscribers are called.
 *
 * So no code sees a half-updated form, and every subscriber gets the changes in the same order.
 */

type Task = () => void;

interface QueuedTask {
  /** True while the task waits in a queue, so that it is not added twice. Only this file sets the flag. */
  queued?: boolean;
  run(): void;
  /**
   * The object that an endless loop is reported against, so that the console names the loop once. Default: the task.
   */
  owner?: object;
}

// Two listeners that keep changing each other's control would never end, so a queue stops at these limits. The limits
// are high because a running total down a table needs one round for each row.
const MAX_ROUNDS = 10_000;
const MAX_FOLLOW_UP_TASKS = 200_000;

const batchState = /* @__PURE__ */ shared('batch', () => ({
  /** Tasks to run when the next batch starts. */
  deferred: new Set<Task>(),
  conditions: [] as QueuedTask[],
  validations: [] as QueuedTask[],
  callbacks: [] as QueuedTask[],
  /** The nodes whose watchers are called when the batch ends. */
  changed: new Set<Node>(),
  /** How many calls of `batch()` are in progress, one inside another. */
  depth: 0,
  /** True while the author's listeners and subscribers are being called. */
  inCallbacks: false,
  /** The value of `depth` when the author's parser or validator was called. 0 while no such function is running. */
  authorDepth: 0,
  /** The validations of controls that the author's parser or validator created while it ran. */
  made: undefined as QueuedTask[] | undefined,
}));

function enqueue(queue: QueuedTask[], task: QueuedTask): void {
  if (!task.queued) queue.push(task);
  task.queued = true;
}

function runIfQueued(task: QueuedTask): void {
  if (!task.queued) return;
  task.queued = false;
  task.run();
}

/** Runs a queue's tasks until none is left. Tasks that are queued during one round run in the next round. */
function drainQueue(queue: QueuedTask[]): void {
  const maxLength = queue.length + MAX_FOLLOW_UP_TASKS;
  let index = 0;
  try {
    for (let round = 0; index < queue.length; round++) {
      if (round > MAX_ROUNDS || queue.length > maxLength) {
        const stopped = queue.splice(index);
        for (const task of stopped) task.queued = false;
        const message = 'Stopped an endless loop: listeners, subscribers or validators keep changing values in turn.';
        logErrorOnce(stopped[0].owner ?? stopped[0], message);
      }
      for (const end = queue.length; index < end;) runIfQueued(queue[index++]);
    }
  } finally {
    if (index) queue.splice(0, index);
  }
}

function finishBatch(): void {
  const { changed } = batchState;
  try {
    do {
      drainQueue(batchState.conditions);
      drainQueue(batchState.validations);
    } while (batchState.conditions.length);
  } finally {
    batchState.depth = 0;
  }
  for (const node of changed) {
    changed.delete(node);
    node.notifyWatchers();
  }
  if (batchState.inCallbacks) return;
  batchState.inCallbacks = true;
  try {
    drainQueue(batchState.callbacks);
  } finally {
    batchState.inCallbacks = false;
  }
}

/** Runs `change`, and then validates and notifies once for all that changed. A nested batch joins the outer batch. */
export function batch<T>(change?: () => T): T {
  const { deferred } = batchState;
  const outermost = !batchState.depth++;
  try {
    if (outermost && deferred.size) {
      for (const task of deferred) {
        deferred.delete(task);
        task();
      }
    }
    return change?.() as T;
  } finally {
    if (outermost) finishBatch();
    else if (--batchState.depth === batchState.authorDepth) {
      for (let task; (task = batchState.made?.find(({ queued }) => queued));) runIfQueued(task);
    }
  }
}

/**
 * Calls an author's parser or validator. Such a function may create a `FormControl` and read `valid` on the next line,
 * so controls that it creates are validated at once, and not when the surrounding batch ends.
 */
export function withNewControlsValidatedAtOnce<T>(run: () => T): T {
  const { authorDepth, made } = batchState;
  batchState.authorDepth = batchState.depth;
  batchState.made = undefined;
  try {
    return run();
  } finally {
    batchState.authorDepth = authorDepth;
    batchState.made = made;
  }
}

/** Records a control that an author's parser or validator has just created. See `withNewControlsValidatedAtOnce`. */
export function trackControlMadeInValidator(validation: QueuedTask): void {
  if (batchState.authorDepth) (batchState.made ??= []).push(validation);
}

/** Runs `task` when the next batch starts. If no batch starts before the next microtask, that microtask starts one. */
export function runInNextBatch(task: Task): void {
  if (!batchState.deferred.size) queueMicrotask(batch);
  batchState.deferred.add(task);
}

/** Queues a `showWhen` condition. Conditions run before validators, so that a hidden control is never validated. */
export function queueCondition(condition: QueuedTask): void {
  enqueue(batchState.conditions, condition);
}

export function queueValidation(validation: QueuedTask): void {
  enqueue(batchState.validations, validation);
}

export function queueWatchers(node: Node): void {
  batchState.changed.add(node);
}

/** Queues a call to an author's listener or subscriber, for when the batch has ended. */
export function queueCallback(run: Task, owner?: object): void {
  enqueue(batchState.callbacks, { run, owner });
}

/**
 * Calls an author's subscriber now. If the subscriber changes the model, other callbacks wait until it has returned.
 */
export function runCallbackNow(run: Task): void {
  if (batchState.inCallbacks || batchState.depth) run();
  else batch(() => queueCallback(run));
}
