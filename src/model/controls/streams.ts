import { Observable, type Observer, type Subscription } from 'rxjs';
import { runAndLogErrors } from '../../shared/faults.js';
import { queueCallback, runCallbackNow } from '../batch.js';
import type { Node } from '../nodes/node.js';

type Listener<T> = Partial<Observer<T> & Subscription> | ((value: T) => void) | null;

/** The Observable behind `state$` and `value$`. It emits the current item at once, and then each change, in order. */
export class ControlStream<T> extends Observable<T> {
  /**
   * `capture` returns a cheap snapshot, which is the same object until the control changes. `unwrap` turns a snapshot
   * into the item to emit.
   */
  constructor(node: Node, capture: () => unknown, unwrap = (captured: unknown): T => captured as T) {
    super((subscriber) => {
      let last = capture();
      subscriber.add(
        node.watch(() => {
          const next = capture();
          if (!Object.is(next, last)) queueCallback(() => subscriber.next(unwrap(next)), node);
          last = next;
        }),
      );
      const first = last;
      runCallbackNow(() => subscriber.next(unwrap(first)));
    });
  }

  // Logs a subscriber's exception once. rxjs would rethrow it from a timer at every keystroke, which ends a Node
  // process.
  override subscribe(listener?: Listener<T>): Subscription {
    const observer: Listener<T> = typeof listener === 'function' ? { next: listener } : (listener ?? {});
    // An rxjs operator subscribes with its own Subscriber object. If that were wrapped, unsubscribing would not work.
    if (observer.unsubscribe) return super.subscribe(observer);
    return super.subscribe((value) => runAndLogErrors(observer, 'A subscriber', () => observer.next?.(value)));
  }
}
