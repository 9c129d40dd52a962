import { reactProps } from '../dom/bind/react-value.js';
import { vueModelKey } from '../dom/input/vue-model.js';

/** What the bindings need of a control. It is not the class, as Vue's `ref()` strips the private members from that. */
export interface Stateful<State = unknown> {
  readonly state: State;
  readonly state$: { subscribe(next: () => void): { unsubscribe(): void } };
}

export interface WithRows<Row> extends Stateful {
  readonly controls: readonly Row[];
}

/**
 * Whether an edit is on its way to an input whose text React or Vue controls. The field hears of an edit first, and a
 * render at that point would put the old text back before the framework had read the new.
 */
function isEditInFlight(): boolean {
  const { type, target } = globalThis.event ?? {};
  if (type !== 'input' && type !== 'change') return false;
  return reactProps(target as Element)?.value !== undefined || !!vueModelKey(target!);
}

/** Calls `notify` at once and at each change of `control`, until the returned function is called. */
export function follow(control: Stateful, notify: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const subscription = control.state$.subscribe(() => {
    clearTimeout(timer);
    if (isEditInFlight()) timer = setTimeout(notify);
    else notify();
  });
  return () => {
    clearTimeout(timer);
    subscription.unsubscribe();
  };
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Whether two results are the same, or are arrays or plain objects with the same members. */
function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && Object.is(a[key], b[key]));
}

/** The last result that a component was given. It is given that one again until the result differs. */
export class Selection<Result> {
  #last?: { state: unknown; select: unknown; result: Result };

  of<State>(state: State, select?: (state: State) => Result): Result {
    // Comparing two states member by member would build a group's whole value at each key.
    if (!select) return state as unknown as Result;
    const last = this.#last;
    if (last && last.state === state && last.select === select) return last.result;
    const next = select(state);
    const result = last && same(last.result, next) ? last.result : next;
    this.#last = { state, select, result };
    return result;
  }
}
