import type { Attributes } from '../dom/attributes.js';
import type { ArrayElement } from '../elements/array-element.js';
import type { FormSubmitEvent } from '../dom/events.js';
import type { FieldElement } from '../elements/field-element.js';
import type { FormElement } from '../elements/form-element.js';
import type { GroupElement } from '../elements/group-element.js';
import type { MessagesElement } from '../elements/messages-element.js';
import type { SummaryElement } from '../elements/summary-element.js';
import type { FormArray } from '../model/controls/form-array.js';
import type { FormControl } from '../model/controls/form-control.js';
import type { FormGroup } from '../model/controls/form-group.js';
import type { ValidJson, ValidValue } from '../model/controls/infer.js';
import type { AsyncValidator, AsyncValidators, Validator, Validators } from '../model/types.js';
import type { Untyped } from '../shared/types.js';

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/**
 * Props that may be written as the property or as the attribute: `updateOn` or `update-on`. The properties have a type
 * of their own, because TypeScript drops the doc comments from a mapped type that renames its keys.
 */
type Spelt<Element, Names extends keyof Element> = Partial<Pick<Element, Names>> & {
  [Name in Names as Exclude<Kebab<Name>, Name>]?: Element[Name];
};

type ControlProps<Element> = Spelt<Element, keyof Element & (keyof Attributes | 'disabled')> & { value?: unknown };

// `control`, `group` and `array` are typed by a method or two, not by their class. Vue's `ref()` strips a class's
// private fields from its type, so a control in a ref would not match the class.
type FieldProps = ControlProps<FieldElement> &
  Partial<Pick<FieldElement, 'parsers' | 'formatters'>> & {
    /** Your own sync validators: a list, or an object by error key. They may be written inline. */
    validators?: Validators | readonly Validator[];
    /** Your own async validators: a list, or an object by error key. A new render repeats no check. */
    asyncValidators?: AsyncValidators | readonly AsyncValidator[];
    /** Your own `FormControl`, for the field to show. */
    control?: Pick<FormControl<Untyped>, 'setViewValue'>;
  };

export type AnyGroup = Pick<FormGroup, 'commitViewValue' | 'add'>;

type GroupProps<Element> = ControlProps<Element> & { group?: AnyGroup };

/**
 * The type of the `fp-submit` event of a form that is bound to `Group`.
 *
 * Use it for a listener that is written outside the template. With no group, the event's value is untyped.
 *
 * @example
 * ```ts
 * const order = new FormGroup({ seats: new FormControl({ codec: number(), validators: [required()] }) });
 * const totalOf = (event: SubmitEventOf<typeof order>) => event.value.seats * 20;
 * ```
 */
export type SubmitEventOf<Group> = AnyGroup extends Group
  ? FormSubmitEvent
  : FormSubmitEvent<ValidValue<Group>, ValidJson<Group>>;

/**
 * Each tag's element, and the props that a template may give it. React's, Vue's and Angular's types are made from this.
 */
export interface Tags {
  'fp-form': { element: FormElement<Untyped>; props: GroupProps<FormElement> };
  'fp-group': { element: GroupElement<Untyped>; props: GroupProps<GroupElement> };
  'fp-array': {
    element: ArrayElement<Untyped>;
    props: ControlProps<ArrayElement> & { array?: Pick<FormArray<Untyped>, 'removeAt'> };
  };
  'fp-field': { element: FieldElement; props: FieldProps };
  'fp-messages': { element: MessagesElement; props: Spelt<MessagesElement, 'multiple' | 'for'> };
  'fp-summary': { element: SummaryElement; props: unknown };
  'fp-counter': { element: HTMLElement; props: unknown };
  'fp-inspector': { element: HTMLElement; props: { for?: string } };
}

type FormEvents = Pick<GlobalEventHandlersEventMap, keyof GlobalEventHandlersEventMap & `fp-${string}`>;
type ControlEvents = Pick<FormEvents, 'fp-change' | 'fp-state'>;

/** The events that an element fires, or that bubble to it. */
export type EventsOf<Tag> = Tag extends 'fp-form'
  ? FormEvents
  : Tag extends 'fp-group' | 'fp-array' | 'fp-field'
    ? ControlEvents
    : unknown;
