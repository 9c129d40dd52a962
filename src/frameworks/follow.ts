import { reactProps } from '../dom/bind/react-value.js';
import { vueModelKey } from '../dom/input/vue-model.js';

/**
 * The part of a control that the React, Vue and Lit integrations use. The class would not do as the type, because Vue's
 * `ref()` strips a class's private fields from its type.
 */
export interface Stateful<State = unknown> {
  readonly state: State;
  readonly state$: { subscribe(next: () => void): { unsubscribe(): void } };
}

export interface WithRows<Row> extends Stateful {
  readonly controls: readonly Row[];
}

/**
 * Whether the present event is an edit of an input whose text React or Vue controls. The field hears that event before
 * the framework does. A render at that moment would put the old text back, before the framework had read the new.
 */
function isControlledInputEvent(): boolean {
  const { type, target } = globalThis.event ?? {};
  if (type !== 'input' && type !== 'change') return false;
  return reactProps(target as Element)?.value !== undefined || !!vueModelKey(target!);
}

/** Calls `notify` at once and at each change of `control`, until the returned function is called. */
export function watchControlState(control: Stateful, notify: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const subscription = control.state$.subscribe(() => {
    clearTimeout(timer);
    if (isControlledInputEvent()) timer = setTimeout(notify);
    else notify();
  });
  return () => {
    clearTimeout(timer);
    subscription.unsubscribe();
  };
}

const isArrayOrPlainObject = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Whether two results are identical, or are arrays or plain objects whose entries are identical. */
function isShallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isArrayOrPlainObject(a) || !isArrayOrPlainObject(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && Object.is(a[key], b[key]));
}

/**
 * Remembers what `select` last returned, and returns that same object while new results are equal to it. So
 * `(state) => [state.valid]` causes no render, though it makes a new array each time.
 */
export class SelectorCache<Result> {
  #lastSelection?: { state: unknown; select: unknown; result: Result };

  /** The part of `state` that `select` picks, or with no `select`, the whole state. */
  of<State>(state: State, select?: (state: State) => Result): Result {
    // A whole state is not compared: reading its `value` would build a group's whole value at each keystroke.
    if (!select) return state as unknown as Result;
    const last = this.#lastSelection;
    if (last && last.state === state && last.select === select) return last.result;
    const next = select(state);
    const result = last && isShallowEqual(last.result, next) ? last.result : next;
    this.#lastSelection = { state, select, result };
    return result;
  }
}
