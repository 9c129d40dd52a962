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

/** Each of these may be written as the property or as the attribute: `updateOn` or `update-on`. */
type Spelt<Element, Names extends keyof Element> = { [Name in Names as Name | Kebab<Name>]?: Element[Name] };

type ControlProps<Element> = Spelt<Element, keyof Element & (keyof Attributes | 'disabled')> & { value?: unknown };

// A control is known by its own methods, not its class, as Vue's `ref()` strips the private members from its type.
type FieldProps = ControlProps<FieldElement> &
  Partial<Pick<FieldElement, 'parsers' | 'formatters'>> & {
    validators?: Validators | readonly Validator[];
    asyncValidators?: AsyncValidators | readonly AsyncValidator[];
    control?: Pick<FormControl<Untyped>, 'setViewValue'>;
  };

export type AnyGroup = Pick<FormGroup, 'commitViewValue' | 'add'>;

type GroupProps<Element> = ControlProps<Element> & { group?: AnyGroup };

/** The `fp-submit` event of a form that is bound to `Group`. With no group, its value is untyped. */
export type SubmitEventOf<Group> = AnyGroup extends Group
  ? FormSubmitEvent
  : FormSubmitEvent<ValidValue<Group>, ValidJson<Group>>;

/** What a template may say of each tag. `fieldpipe/react` and `fieldpipe/vue` put this in their framework's terms. */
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
