import { useCallback, useState, useSyncExternalStore } from 'react';
import { watchControlState, SelectorCache, type Stateful, type WithRows } from './follow.js';

interface ControlWithChildren extends Stateful {
  readonly controls?: object;
}

/**
 * Each control's state and children at the first render. A part of the page that hydrates late must first render these,
 * to match the server's HTML, though the person may have typed since.
 */
const stateAtFirstRender = new WeakMap<Stateful, { state: unknown; children: ControlWithChildren[] }>();

function rememberFirstRender(control: ControlWithChildren): void {
  const children: ControlWithChildren[] = Object.values(control.controls ?? {});
  stateAtFirstRender.set(control, { state: control.state, children });
  children.forEach(rememberFirstRender);
}

/**
 * Makes a group that lives as long as the component.
 *
 * `makeGroup` runs for the first render only. A change in the group causes no render: read its state with `useControl`.
 * All the hooks work in `StrictMode`.
 *
 * A model's values reach the inputs once the scripts have run. To show them in the server's HTML too, give each input
 * `defaultValue={String(control.viewValue)}`.
 *
 * @example
 * ```tsx
 * function Order() {
 *   const order = useForm(() => new FormGroup({ seats: new FormControl({ codec: number() }) }));
 *   return (
 *     <FpForm group={order}>
 *       <form>
 *         <input name="seats" aria-label="Seats" />
 *       </form>
 *     </FpForm>
 *   );
 * }
 * ```
 */
export function useForm<Group extends Stateful>(makeGroup: () => Group): Group {
  const [group] = useState(() => {
    const made = makeGroup();
    rememberFirstRender(made);
    return made;
  });
  return group;
}

function useSelectedState<State, Result>(
  control: Stateful<State>,
  select?: (state: State) => Result,
  selectOnServer = select,
): Result {
  const [selection] = useState(() => new SelectorCache<Result>());
  return useSyncExternalStore(
    useCallback((notify) => watchControlState(control, notify), [control]),
    () => selection.of(control.state, select),
    () => selection.of((stateAtFirstRender.get(control) ?? control).state as State, selectOnServer),
  );
}

/**
 * Gives a control's `state`, and renders again when it changes.
 *
 * It takes a control, a group or an array. To render less often, pass a `select` function too.
 *
 * @example
 * ```tsx
 * function Status({ order }: { order: FormGroup }) {
 *   const { changed } = useControl(order);
 *   return <output>{changed ? 'Not saved' : 'Saved'}</output>;
 * }
 * ```
 */
export function useControl<State>(control: Stateful<State>): State;
/**
 * Gives `select(state)`, and renders again only when that result differs.
 *
 * `select` may return a new array or plain object each time, since its entries are compared.
 *
 * @example
 * ```tsx
 * function Save({ order }: { order: FormGroup }) {
 *   const submitting = useControl(order, (state) => state.submitting);
 *   return <button>{submitting ? 'Saving…' : 'Save'}</button>;
 * }
 * ```
 */
export function useControl<State, Result>(control: Stateful<State>, select: (state: State) => Result): Result;
export function useControl<State, Result>(control: Stateful<State>, select?: (state: State) => Result): Result {
  return useSelectedState(control, select);
}

/**
 * Gives an array's rows, and renders again when the list changes.
 *
 * That is when a row is added, moved or removed, and not when one is edited. Render each row with `key={row.key}`.
 *
 * @example
 * ```tsx
 * function Guests({ guests }: { guests: FormArray }) {
 *   return (
 *     <FpArray name="guests">
 *       {useRows(guests).map((row) => (
 *         <FpField key={row.key}>
 *           <input aria-label="Guest" />
 *         </FpField>
 *       ))}
 *     </FpArray>
 *   );
 * }
 * ```
 */
export function useRows<Row>(array: WithRows<Row>): readonly Row[] {
  const rows = () => [...array.controls];
  return useSelectedState(array, rows, () => (stateAtFirstRender.get(array)?.children as Row[] | undefined) ?? rows());
}
