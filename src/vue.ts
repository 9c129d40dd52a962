import { computed, shallowRef, toValue, watch } from 'vue';
import type { ComputedRef, HTMLAttributes, MaybeRefOrGetter, PublicProps } from 'vue';
import { follow, Selection, type Stateful, type WithRows } from './frameworks/follow.js';
import type { AnyGroup, EventsOf, SubmitEventOf, Tags } from './frameworks/props.js';
import type { Untyped } from './shared/types.js';

export type { SubmitEventOf };

/** A ref of the `state` of a control, a group or an array. It follows until the component is unmounted. */
export function useControl<State>(control: MaybeRefOrGetter<Stateful<State>>): ComputedRef<State>;
/** A ref of what `select` makes of the `state`. It changes only when that, or a member of that, differs. */
export function useControl<State, Result>(
  control: MaybeRefOrGetter<Stateful<State>>,
  select: (state: State) => Result,
): ComputedRef<Result>;
export function useControl<State, Result>(
  control: MaybeRefOrGetter<Stateful<State>>,
  select?: (state: State) => Result,
): ComputedRef<Result> {
  const state = shallowRef(toValue(control).state);
  watch(
    () => toValue(control),
    (current, _, onCleanup) => onCleanup(follow(current, () => (state.value = current.state))),
    // On a server, Vue ends a sync watcher once the page is rendered.
    { immediate: true, flush: 'sync' },
  );
  const selection = new Selection<Result>();
  // The new function makes `select` run each time, since it may read refs of its own.
  return computed(() => selection.of(state.value, select && ((current: State) => select(current))));
}

/** A ref of an array's rows. It changes when one is added, moved or removed, and not as one is edited. */
export function useRows<Row>(array: MaybeRefOrGetter<WithRows<Row>>): ComputedRef<readonly Row[]> {
  return useControl(array, () => [...toValue(array).controls]);
}

/** Vue's checker knows `@fp-submit` as `onFpSubmit`. */
type Listeners<Events> = {
  [Type in keyof Events as Type extends `fp-${infer Name}` ? `onFp${Capitalize<Name>}` : never]?: (
    event: Events[Type],
  ) => void;
};

/** The checker takes `v-model` on any tag that is not HTML's for these. In the page, Vue uses the element's `value`. */
interface Model {
  modelValue?: unknown;
  'onUpdate:modelValue'?: (value: Untyped) => void;
  modelModifiers?: { lazy?: boolean };
}

type Props<Tag extends keyof Tags> = HTMLAttributes &
  PublicProps &
  Tags[Tag]['props'] &
  Listeners<EventsOf<Tag>> &
  (Tag extends 'fp-field' ? Model : unknown);

type FormProps<Group> = Omit<Props<'fp-form'>, 'group' | 'onFpSubmit'> & {
  group?: Group;
  onFpSubmit?: (event: SubmitEventOf<Group>) => void;
};

type Elements = { [Tag in Exclude<keyof Tags, 'fp-form'>]: new () => Tags[Tag]['element'] & { $props: Props<Tag> } } & {
  'fp-form': new <Group extends AnyGroup = AnyGroup>(
    props: FormProps<Group>,
  ) => Tags['fp-form']['element'] & { $props: FormProps<Group> };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Vue's
  interface GlobalComponents extends Elements {}
}
