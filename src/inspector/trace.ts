import type { Node } from '../model/nodes/node.js';
import type { AsyncRun, RunEvent } from '../model/validation/async-run.js';
import type { Trace } from '../model/validation/context.js';

type Listener = Trace['onRun'];

/** A control has room for one trace, so all the inspectors of that control share this one. */
class SharedTrace implements Trace {
  readonly listeners = new Set<Listener>();

  onRun(run: AsyncRun, event: RunEvent): void {
    for (const listener of this.listeners) listener(run, event);
  }
}

/** Calls `listener` when an async check of `node` starts or ends. Returns a function that stops listening. */
export function listenToRuns(node: Node, listener: Listener): () => void {
  const { listeners } = (node.trace ??= new SharedTrace()) as SharedTrace;
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) node.trace = undefined;
  };
}
