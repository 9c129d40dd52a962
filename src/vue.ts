import { computed, shallowRef, toValue, watch } from 'vue';
import type { ComputedRef, HTMLAttributes, MaybeRefOrGetter, PublicProps } from 'vue';
import { watchControlState, SelectorCache, type Stateful, type WithRows } from './frameworks/follow.js';
import type { AnyGroup, EventsOf, SubmitEventOf, Tags } from './frameworks/props.js';
import type { Untyped } from './shared/types.js';

export type { SubmitEventOf };

/**
 * Gives a ref of a control's `state`.
 *
 * It takes a control, a group or an array, or a ref or a getter of one. It stops when the component is unmounted. A
 * group works inside `ref()` too, but Vue sees its changes only through `useControl`.
 *
 * @example
 * ```ts
 * const order = new FormGroup({ seats: new FormControl({ value: 2 }) });
 * const state = useControl(order); // In the template: {{ state.value.seats }}
 * ```
 */
export function useControl<State>(control: MaybeRefOrGetter<Stateful<State>>): ComputedRef<State>;
/**
 * Gives a ref of `select(state)`, which changes only when that result differs.
 *
 * `select` may read other refs. It may return a new array or plain object each time, since its entries are compared.
 *
 * @example
 * ```ts
 * const order = new FormGroup({ seats: new FormControl({ value: 2 }) });
 * const total = useControl(order, ({ value }) => (value.seats ?? 0) * 20);
 * ```
 */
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
    (current, _, onCleanup) => onCleanup(watchControlState(current, () => (state.value = current.state))),
    // `sync` also lets server rendering clean up: there, Vue stops a sync watcher once the page is rendered.
    { immediate: true, flush: 'sync' },
  );
  const selection = new SelectorCache<Result>();
  // `select` may read other refs, so it must run each time. Wrapping it in a new function bypasses `SelectorCache`.
  return computed(() => selection.of(state.value, select && ((current: State) => select(current))));
}

/**
 * Gives a ref of an array's rows.
 *
 * The ref changes when a row is added, moved or removed, and not when one is edited. The array may be in a ref or a
 * getter.
 *
 * @example
 * ```ts
 * const guests = new FormArray(() => new FormControl());
 * const rows = useRows(guests); // In the template: <fp-field v-for="row in rows" :key="row.key">
 * ```
 */
export function useRows<Row>(array: MaybeRefOrGetter<WithRows<Row>>): ComputedRef<readonly Row[]> {
  return useControl(array, () => [...toValue(array).controls]);
}

/** Vue's type checker looks up `@fp-submit` as the prop `onFpSubmit`. */
type Listeners<Events> = {
  [Type in keyof Events as Type extends `fp-${infer Name}` ? `onFp${Capitalize<Name>}` : never]?: (
    event: Events[Type],
  ) => void;
};

/**
 * Vue's type checker reads `v-model` on `<fp-field>` as these props, as for a component. At run time, Vue uses the
 * element's `value`.
 */
interface Model {
  /**
   * With `v-model`, the field's parsed value.
   *
   * It is `null` when the field is empty. It is `undefined` for text that does not parse, which stays in the input.
   * `v-model` on the input holds the text instead, and Vue then puts its own text back over a formatted one.
   */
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

/**
 * Any import from `fieldpipe/vue` types the tags in templates, even `import type {} from 'fieldpipe/vue'`.
 *
 * - Binding `:group` also types the `@fp-submit` event.
 * - A bound setting, such as `:max`, is gone while it is `null`.
 * - In a page that Vue hydrates, write each field's `<fp-messages>` yourself.
 */
declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Vue's
  interface GlobalComponents extends Elements {}
}
