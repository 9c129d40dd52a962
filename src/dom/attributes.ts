import type { UpdateOn } from '../model/types.js';

/**
 * Every attribute of a field, a group, an array and a form, under its property's name: `updateOn` is `update-on`.
 * The elements' properties, the frameworks' types, the manifest and the reference are all made from these rows.
 */

export type ShowErrors = 'touched' | 'dirty' | 'submit' | 'always';

interface Traits {
  /** Without its feature the form still works, so the console warns and the submit is not blocked. */
  isOptional?: true;
  /** It is an option of this codec. A change makes the codec anew. */
  optionOf?: string;
  /** It decides how a value is written, so after a change the value stays and its text is written again. */
  setsSpelling?: true;
}

/** One row of the table. */
export interface Attribute<Value = unknown> extends Traits {
  /** The feature that acts on it. `null` if lite does, or if it only adjusts what another attribute does. */
  feature: string | null;
  isBoolean?: true;
  /** For the types alone. */
  value?: Value;
}

const text = <Value = string>(feature: string | null, traits?: Traits): Attribute<Value> => ({ feature, ...traits });
const boolean = (feature: string | null, traits?: Traits): Attribute<boolean> => ({
  feature,
  isBoolean: true,
  ...traits,
});

/** On a field, a group, an array and a form alike. */
export const COMMON_ATTRIBUTES = {
  /** Its control's key in the enclosing group. A field's default is its input's name, or in a group or array the last segment. */
  name: text(null),
  /** The names of defined validators, separated by spaces. */
  use: text(null),
  /** When an edit is validated. Inherited. */
  updateOn: text<UpdateOn>(null),
  /** Milliseconds by which validation is delayed while typing. Inherited. */
  debounce: text<number | string>(null),
  /** When an error is shown. A submit shows all. Inherited. */
  showErrors: text<ShowErrors>(null),
  /** A condition over other fields. While it is false, the element is hidden and left out. */
  showWhen: text('show-when'),
  /** Keeps what is typed here out of a draft. */
  noDraft: boolean(null),
  /** Validates a read-only input, as one that a picker fills. Inherited. */
  checkReadonly: boolean('widgets'),
  /** Classes for the visible control, while its error is shown. Inherited. */
  invalidClass: text('widgets'),
};

export const FIELD_ATTRIBUTES = {
  /** The id of the control to bind, which may stand anywhere in the form. */
  for: text(null),
  /** The codec: `date`, `time`, `number`, `list`, or a defined one. */
  as: text<'date' | 'time' | 'number' | 'list' | (string & {})>(null),
  /** A date's format, such as `dd-MM-yyyy`. */
  format: text(null, { setsSpelling: true }),
  /** The codec's locale. Default: the nearest `lang`. */
  locale: text(null),
  /** Accepts the exact format alone. */
  strict: boolean(null, { setsSpelling: true }),
  /** A number's currency, such as `EUR`. */
  currency: text(null, { optionOf: 'number', setsSpelling: true }),
  /** Refuses a number with a fraction. */
  integer: boolean(null, { optionOf: 'number' }),
  /** Refuses a number with more decimals. */
  decimals: text<number | string>(null, { optionOf: 'number' }),
  /** How a two-digit year is read. */
  century: text<'past' | 'future'>(null, { optionOf: 'date' }),
  /** The least value, serialized; or `today+18m`; or another field's, as in `checkIn + 1`. */
  min: text<string | number | Date>('bounds'),
  /** The greatest value, serialized; or `today+18m`; or another field's, as in `checkIn + 1`. */
  max: text<string | number | Date>('bounds'),
  /** The URL of a server's check. */
  remote: text('remote'),
  /** How the check is encoded. */
  remoteBody: text<'json' | 'form'>(null),
  /** The check's HTTP method. */
  remoteMethod: text(null),
  /** With `blur`, the check waits for blur, Enter or a submit. */
  remoteOn: text<'input' | 'blur'>(null),
  /** The names of other fields whose values go with the check. */
  remoteWith: text(null),
  /** The initial value passes the async checks unasked. */
  skipUnchanged: boolean(null),
  /** A server's message, shown at once. It is removed when the field is edited. */
  error: text(null),
  /** The name of a field whose value this one must equal. */
  sameAs: text('same-as'),
  /** The size of the largest file, in bytes or as `2MB`. */
  maxSize: text<string | number>('max-size'),
  /** A condition over other fields, such as `contact = phone and guests > 4`. */
  requiredWhen: text('conditions'),
  /** Keeps spaces at either end of the text. */
  noTrim: boolean(null),
};

export const ARRAY_ATTRIBUTES = {
  /** The fewest rows. */
  minRows: text<number | string>('rows'),
  /** The most rows. */
  maxRows: text<number | string>('rows'),
};

export const FORM_ATTRIBUTES = {
  /** Posts serialized values, and `fp-serialized=1`, in place of the inputs' text. */
  serialize: boolean('serialize'),
  /** The inputs' `value` attributes are serialized, whatever the page's language. */
  serializedValues: boolean('serialized-values'),
  /** Sends the valid form by `fetch`, and shows the server's errors. */
  send: text<boolean | '' | 'json'>('send'),
  /** Milliseconds after which `send` gives up. Default: 30 seconds, and more for files. */
  sendTimeout: text<number | string>(null),
  /** Under `send`, runs the page's `submit` listeners first. One that cancels stops the send. */
  submitListeners: boolean(null),
  /** Gives each named control a field. */
  auto: boolean('auto'),
  /** The browser asks before leaving, while the form is `changed`. */
  warnUnsaved: boolean('warn-unsaved', { isOptional: true }),
  /** The name under which what was typed survives a reload. */
  draft: text('drafts', { isOptional: true }),
  /** How long a draft outlasts the tab, such as `7d`. */
  draftKeep: text(null),
};

/** All the rows. An author's subclass of an element may have properties that are not here. */
export const ATTRIBUTES: Record<string, Attribute> = {
  ...COMMON_ATTRIBUTES,
  ...FIELD_ATTRIBUTES,
  ...ARRAY_ATTRIBUTES,
  ...FORM_ATTRIBUTES,
};

/** The properties that an element has for the rows of a table. */
export type PropertiesOf<Table> = {
  [Name in keyof Table]?: Table[Name] extends Attribute<infer Value> ? Value : never;
};

/** The attributes that an element has been given. React and Vue may set a boolean one to `''`, which is true: ask `isOn`. */
export type Attributes = PropertiesOf<
  typeof COMMON_ATTRIBUTES & typeof FIELD_ATTRIBUTES & typeof ARRAY_ATTRIBUTES & typeof FORM_ATTRIBUTES
>;
