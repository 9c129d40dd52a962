import { useCallback, useState, useSyncExternalStore } from 'react';
import { follow, Selection, type Stateful, type WithRows } from './follow.js';

interface Parent extends Stateful {
  readonly controls?: object;
}

/**
 * Each control as it was first rendered. A part of the page that hydrates late must render this once, though the
 * person may have typed since.
 */
const rendered = new WeakMap<Stateful, { state: unknown; children: Parent[] }>();

function remember(control: Parent): void {
  const children: Parent[] = Object.values(control.controls ?? {});
  rendered.set(control, { state: control.state, children });
  children.forEach(remember);
}

/** A group that lives as long as the component. `makeGroup` runs at the first render, and changes cause no render. */
export function useForm<Group extends Stateful>(makeGroup: () => Group): Group {
  const [group] = useState(() => {
    const made = makeGroup();
    remember(made);
    return made;
  });
  return group;
}

function useSelected<State, Result>(
  control: Stateful<State>,
  select?: (state: State) => Result,
  selectOnServer = select,
): Result {
  const [selection] = useState(() => new Selection<Result>());
  return useSyncExternalStore(
    useCallback((notify) => follow(control, notify), [control]),
    () => selection.of(control.state, select),
    () => selection.of((rendered.get(control) ?? control).state as State, selectOnServer),
  );
}

/** The `state` of a control, a group or an array. The component renders again when it changes. */
export function useControl<State>(control: Stateful<State>): State;
/** What `select` makes of the `state`. The component renders again only when that, or a member of that, differs. */
export function useControl<State, Result>(control: Stateful<State>, select: (state: State) => Result): Result;
export function useControl<State, Result>(control: Stateful<State>, select?: (state: State) => Result): Result {
  return useSelected(control, select);
}

/** The rows of an array. The component renders again when one is added, moved or removed, and not as one is edited. */
export function useRows<Row>(array: WithRows<Row>): readonly Row[] {
  const rows = () => [...array.controls];
  return useSelected(array, rows, () => (rendered.get(array)?.children as Row[] | undefined) ?? rows());
}
