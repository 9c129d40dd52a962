import type { UpdateOn } from '../model/types.js';

/**
 * Every attribute of a field, a group, an array and a form, under its property's name: `updateOn` is `update-on`.
 * The elements' properties, the frameworks' types, the manifest and the reference are all made from these rows.
 * A row's comment is the attribute's tooltip, and its first sentence goes into docs/reference.md.
 */

export type ShowErrors = 'touched' | 'dirty' | 'submit' | 'always';

interface AttributeTraits {
  /** The form works without this attribute's feature. So a missing import is only logged, and blocks no submit. */
  isOptional?: true;
  /** The codec that takes this attribute as an option: `number` for `currency`. A change makes a new codec. */
  optionOf?: string;
  /** The attribute decides how a value is written, as `format` does. A change keeps the value and rewrites the text. */
  setsSpelling?: true;
}

/** One row of the table. */
export interface Attribute<Value = unknown> extends AttributeTraits {
  /**
   * The feature that acts on the attribute. It is `null` if lite has the code, and for a mere option such as
   * `remote-on`.
   */
  feature: string | null;
  isBoolean?: true;
  /** Carries the property's type. It is never set. */
  value?: Value;
}

const text = <Value = string>(feature: string | null, traits?: AttributeTraits): Attribute<Value> => ({
  feature,
  ...traits,
});
const boolean = (feature: string | null, traits?: AttributeTraits): Attribute<boolean> => ({
  feature,
  isBoolean: true,
  ...traits,
});

/** On a field, a group, an array and a form alike. */
export const COMMON_ATTRIBUTES = {
  /**
   * The control's key in the enclosing group's value.
   *
   * A field's default is its input's name. Inside a group or an array, only the last part of the input's name counts:
   * `guests[0].age` gives `age`.
   *
   * - A field with no name is validated, but is not in the value.
   * - Of two fields with one name, each enabled one is validated. The first enabled one is in the value.
   */
  name: text(null),
  /**
   * The names of your validators, separated by spaces.
   *
   * Name each with `defineValidator` or `defineAsyncValidator`, before or after the page has loaded. The name is also
   * the error's key. A name that is not defined blocks the form, and the console lists the defined ones.
   */
  use: text(null),
  /**
   * When an edit is validated: `input` (default), `blur` or `submit`.
   *
   * - `input`: at each edit, or `debounce` ms after the last.
   * - `blur`: on blur, on Enter in a one-line input, and on submit.
   * - `submit`: on submit.
   *
   * The fields inside inherit it.
   */
  updateOn: text<UpdateOn>(null),
  /**
   * Milliseconds between the last edit and its validation.
   *
   * It applies under `update-on="input"`. Blur, Enter and a submit end the wait. The default is 0. The fields inside
   * inherit it.
   */
  debounce: text<number | string>(null),
  /**
   * When errors show: `touched` (default), `dirty`, `submit` or `always`.
   *
   * - `touched`: once focus has left the field. Focus has not left while it is in the field's calendar or list, or when
   *   the field's dialog closes. A group's own error waits until focus has left the whole group.
   * - `dirty`: once an edit was committed.
   * - `submit`: only after a submit was tried.
   * - `always`: from the start.
   *
   * Warnings follow the same rule. A submit, `report()` and a server's error show errors in every mode. A running check
   * is shown at once. The fields inside inherit it.
   */
  showErrors: text<ShowErrors>(null),
  /**
   * Shows the element only while a condition is true.
   *
   * Write the condition as for `required-when`: `business`, `contact = phone`, `not email and guests > 4`.
   *
   * - While it is false, the element is hidden and its inputs are disabled. It is not validated, not in the value, and
   *   not posted. What was typed comes back with it.
   * - To other conditions and rules, a hidden field is empty. So a section that depends on a hidden field hides too.
   * - Two sections may hide each other, as with `not phone` and `not email`. If conditions in a ring never settle,
   *   their fields stay shown, and the console names them.
   * - A condition that cannot be read leaves its section shown. Without JavaScript, every section shows.
   *
   * For a server, write `showWhen()` in the model. A page that is given that model needs no attribute.
   */
  showWhen: text('show-when'),
  /**
   * Keeps what is typed here out of a draft.
   *
   * On your own markup:
   *
   * - `data-fp-no-draft`: Keeps the inputs here out of a draft. It goes on an input, or on any element around one. Also
   *   give it to a hidden input that changes at each visit, or the draft is only offered.
   */
  noDraft: boolean(null),
  /**
   * Validates a read-only input, such as one that a picker fills.
   *
   * Without it, a read-only input is in the value, but is validated only once a picker has changed it. An empty one has
   * not been changed, so `required` needs this attribute. The console names a field that lacks it. The fields inside
   * inherit it.
   */
  checkReadonly: boolean('widgets'),
  /**
   * Classes for the visible control while its error shows.
   *
   * For Bootstrap, write `invalid-class="is-invalid"`. A Tailwind class needs `!` to override the input's own. GOV.UK
   * has other classes for a select and a text area, so give those fields their own. The fields inside inherit it.
   */
  invalidClass: text('widgets'),
};

export const FIELD_ATTRIBUTES = {
  /**
   * The id of an input outside the field.
   *
   * The input may stand anywhere in the form. By default, the field binds the control inside it.
   */
  for: text(null),
  /**
   * Reads the text as a `date`, `time`, `number` or `list`.
   *
   * - `date`: a `Date` at the start of the local day. See `format`, `strict` and `century`.
   * - `time`: a string such as `'15:30'`.
   * - `number`: a number. See `currency`, `integer` and `decimals`.
   * - `list`: a `string[]`, from text with commas.
   * - Any name that you gave to `defineCodec`.
   *
   * Text that cannot be read, or that could mean two things, stays in the input and has the error `parse`. A codec that
   * is not defined, or that refuses its options, blocks the field with the error `as`. The functions `date()`,
   * `time()`, `number()` and `list()` say exactly what each reads.
   *
   * A codec in your own model comes before this attribute.
   *
   * If the browser posts the form, also give `<fp-form>` the attributes `serialize` and `serialized-values`.
   */
  as: text<'date' | 'time' | 'number' | 'list' | (string & {})>(null),
  /**
   * A date's format, such as `dd-MM-yyyy`.
   *
   * It decides how the date is printed, and the order of typed numbers. The default is the locale's date in figures.
   *
   * A format has a day (`d`, `dd`), a month (`M`, `MM`, `MMM`, `MMMM`) and a year (`yyyy`). Other Latin letters go in
   * single quotes, as in `d 'de' MMMM 'de' yyyy`. For a mistake such as `dd-mm-yyyy`, the console says what to write.
   * With a date picker, give the field the picker's format.
   */
  format: text(null, { setsSpelling: true }),
  /**
   * The codec's locale, in place of the nearest `lang`.
   *
   * `3/5/2031` is in March in `en-US`, and in May in `en-GB`. So a page and its server must use the same locale. For a
   * 24-hour clock in a 12-hour locale, write `en-US-u-hc-h23`.
   *
   * A malformed locale blocks the field. A `lang` is read more kindly: `en_US` is `en-US`, and nonsense is ignored.
   * With neither, the locale is the browser's.
   *
   * When Chrome or Edge translates the page, dates and numbers keep their locale. Firefox leaves no mark of a
   * translation, so there a field needs this attribute, or the form needs `serialize`.
   */
  locale: text(null),
  /** Accepts a date only as the field would print it. */
  strict: boolean(null, { setsSpelling: true }),
  /**
   * A number's currency, such as `EUR`.
   *
   * With `USD`, the field prints `$5.00`, and reads `5`, `$5`, `US$5`, `5 USD` and `5 US dollars`. Another currency's
   * sign is refused. Nothing is rounded: add `decimals="2"` to refuse `0.125`. The posted text has no currency sign.
   */
  currency: text(null, { optionOf: 'number', setsSpelling: true }),
  /** Refuses a number with a fraction. */
  integer: boolean(null, { optionOf: 'number' }),
  /** The most decimals that a number may have. Trailing zeros do not count. */
  decimals: text<number | string>(null, { optionOf: 'number' }),
  /**
   * Reads a two-digit year as in the `past` or the `future`.
   *
   * In 2031, `past` reads `31` as 2031 and `32` as 1932. `future` reads `31` as 2031 and `30` as 2130. Use `past` for a
   * birth date, and `future` for an expiry date. By default, a two-digit year is refused.
   */
  century: text<'past' | 'future'>(null, { optionOf: 'date' }),
  /**
   * The least value, such as `4.5`, `today` or `checkIn + 1`.
   *
   * - `4.5`, `2031-03-27`, `09:30`, `2031-03`: that value, written as an input's `value` is.
   * - `today`, `today+30`, `today-18y`: a day counted from today. The units are `d` (the default), `w`, `m` and `y`. A
   *   month after 31 January is the last day of February.
   * - `budget`: the value of that field. Every value passes while that field is empty or unreadable.
   * - `checkIn + 1`, `start + 2h`: another field's value, moved. The sign needs spaces around it. For a time, the units
   *   are `min` (the default) and `h`, and the bound stays within the day.
   *
   * The bound itself passes. `min="22:00" max="02:00"` runs through midnight. A bound that cannot be compared with the
   * value, such as a misspelt name, blocks the field, and the console says why. The input's own `min` applies as well.
   */
  min: text<string | number | Date>('bounds'),
  /**
   * The greatest value, written as for `min`.
   *
   * For example `100`, `2031-03-27`, `today+18m`, or another field as in `budget - 0.5`. The bound itself passes. The
   * input's own `max` applies as well.
   */
  max: text<string | number | Date>('bounds'),
  /**
   * The URL of a server's check.
   *
   * Once the other rules pass, the field waits 300 ms. It then posts `{ name, value }` as JSON, with the serialized
   * value. It follows no redirect, and a newer edit aborts the request. The page's CSRF token goes to the page's own
   * origin only. The error key is `remote`.
   *
   * - Passes: a 2xx with no body, `true`, `"true"`, `{ "valid": true }` or `{ "available": true }`.
   * - Fails: a 2xx with `false`, `{ "valid": false }`, `{ "available": false }` or another JSON string, which is the
   *   message. Also any 409, and a 400 or 422 with one of those refusals or with a message.
   * - Could not check: no network, 10 seconds with no reply, a redirect, an empty 202, any other status, an HTML page,
   *   a 400 or 422 that says nothing, unknown JSON, or a body over 64 kB. This blocks the form, and the next submit
   *   asks again.
   *
   * The value is sent while the person is still typing, unless you add `remote-on="blur"`. The function `remote()` has
   * more options, and says which of a reply's messages is shown.
   */
  remote: text('remote'),
  /**
   * With `form`, the check is posted as a form, not JSON.
   *
   * The value then goes under its input's own name. In a form with ASP.NET's antiforgery field, the serialized fields
   * are also listed in `__Invariant`.
   */
  remoteBody: text<'json' | 'form'>(null),
  /**
   * The check's HTTP method, in place of `post`.
   *
   * `get` and `head` use the query string. `put` and `patch` are also allowed. Any other method blocks the field.
   */
  remoteMethod: text(null),
  /**
   * With `blur`, the check waits for blur, Enter or a submit.
   *
   * The other rules still run at each key. The field is pending until the check has answered.
   */
  remoteOn: text<'input' | 'blur'>(null),
  /**
   * The names of other fields to send with the check.
   *
   * Separate them with spaces, as in `checkOut guests`. A change to one of them asks again. In JSON, a field called
   * `name` or `value` goes as `with.name` or `with.value`.
   */
  remoteWith: text(null),
  /**
   * Lets the initial value pass the async checks unasked.
   *
   * In a form that edits a record, a person's own name is then not "taken". It applies to `remote`, and to the async
   * validators in `use`.
   */
  skipUnchanged: boolean(null),
  /**
   * A server's message, shown at once.
   *
   * Use it when the server renders the page again after a refusal. The error key is `server`. The attribute is removed
   * when the field is edited. So in React, clear the prop between two refusals, or the same message shows only once.
   *
   * Under `<fp-form auto>`:
   *
   * - `data-fp-error`: A server's message, on the input itself. It needs JavaScript, so keep the server's own list of
   *   errors too, if need be in a `<noscript>`. An error of the whole form stays in your own markup.
   */
  error: text(null),
  /**
   * The name of a field whose value this one must equal.
   *
   * The name is tried as it is, and then as a flat name such as `account.password`. The rule runs again when that field
   * changes. The error key is `sameAs`.
   */
  sameAs: text('same-as'),
  /**
   * Each file's largest size, in bytes or as `2MB`.
   *
   * The units are `kB`, `MB` and `GB`, and a `kB` is 1,000 bytes. The error key is `maxSize`.
   */
  maxSize: text<string | number>('max-size'),
  /**
   * Requires a value while a condition such as `guests > 4` is true.
   *
   * - `email`: that field is neither empty nor an unticked checkbox.
   * - `contact = phone`, `!=`: compares by the field's type, which is a number, a `yyyy-MM-dd` day, `true` or `false`,
   *   or the exact text. Quote a value with spaces: `city = "New York"`.
   * - `guests > 4`, `>=`, `<`, `<=`: in the order of numbers, dates or times. Never true of an empty field.
   * - `notes contains cot`, `startsWith`, `endsWith`: on text. On a set of checkboxes, `contains` asks for a whole
   *   item.
   *
   * `not` turns the next clause around. `and` binds before `or`, and there are no brackets. The condition is read as
   * data, never run as code. One that cannot be read blocks the field, and the console names the place. An input that
   * has `required` is always required.
   */
  requiredWhen: text('conditions'),
  /**
   * Keeps spaces at either end of the text.
   *
   * Some text is never trimmed: a password, a `<textarea>` under `auto`, and the values of options, radios, checkboxes
   * and hidden inputs. On a server, give such a control `trim: false`.
   */
  noTrim: boolean(null),
};

export const ARRAY_ATTRIBUTES = {
  /**
   * The fewest rows.
   *
   * With fewer, the array has the error `minlength`. With a `<template>`, it starts with at least this many. On a
   * server, write `minLength()`.
   */
  minRows: text<number | string>('rows'),
  /**
   * The most rows.
   *
   * With more, the array has the error `maxlength`. At the limit, the Add button has `aria-disabled="true"`. On a
   * server, write `maxLength()`.
   */
  maxRows: text<number | string>('rows'),
};

export const FORM_ATTRIBUTES = {
  /**
   * Posts serialized values, such as `2031-03-27`, in place of the text.
   *
   * Without it, Django and Laravel read `05/03/2031` as 3 May. Use it with `serialized-values` when a field has `as`.
   *
   * It also posts `fp-serialized=1`, which `validateData` understands. In a form with ASP.NET's antiforgery field, it
   * lists each serialized field in `__Invariant`. jQuery's `serialize()` reads the inputs, so send a `FormData`
   * instead.
   */
  serialize: boolean('serialize'),
  /**
   * Reads the inputs' `value` attributes as serialized values.
   *
   * On a German page, `value="1.234"` then shows as `1,234`. Without this attribute it is read as 1234, and the console
   * warns.
   */
  serializedValues: boolean('serialized-values'),
  /**
   * Sends the valid form by `fetch`, and shows the server's errors.
   *
   * It is for a server that answers with JSON. The request has the form's action, method, encoding, button and files,
   * and `Accept: application/json`. Until the reply comes, the form is `submitting` and ignores repeats.
   *
   * **The outcome**
   *
   * - Saved: a 201, or another 2xx that is no page and holds no errors. The form is marked saved, and `fp-sent` fires.
   *   An attachment is downloaded. `{ "id": 7, "issues": [{ "title": "Slow" }] }` is a saved record, since it has an
   *   `id` and its list names no field.
   * - Refused: a failed status, a page with errors, or a 200 with `errors`, `issues`, `error` or `success: false`. The
   *   errors show, as with `setErrors`. With none, or after a 5xx other than 503, the form says "We could not send the
   *   form".
   * - Unknown: a 2xx page with no errors, a 406, a lost connection, or no reply within `send-timeout`. The form says
   *   "The form may have been sent", and the console says why.
   *
   * A page's errors are read from `error` and `data-fp-error`, and from the classes that Django, Rails, Bootstrap and
   * ASP.NET use. The page itself is never shown.
   *
   * The text always stays, and another press sends it again. Nothing is sent twice by itself. After a success, a reset
   * goes back to what was sent, and `load({})` empties the form. If a chosen file has changed on disk, nothing is sent,
   * and its field asks for the file again.
   *
   * **Redirects**
   *
   * The browser goes to the new page, and `fp-sent` does not fire. `fetch` hides much of a redirect, so prefer to let
   * the browser post, or to answer with JSON:
   *
   * - The next page is loaded twice, which uses up a flash message.
   * - A fragment in `Location` is dropped. One in the form's `action` is kept.
   * - After a redirect to another origin, the outcome is unknown.
   * - A 307 looks like a 303. So a redirect that ends in errors or a failed status is a refusal, and one that ends in
   *   an error page is unknown.
   *
   * **`send="json"`**
   *
   * It posts serialized values, with the hidden inputs and the button.
   *
   * - `items[0][qty]` and `items.2.qty` make a list of two rows: gaps are closed. With no row 0, numbers are keys.
   * - `tags[]` makes a list, and an `<fp-group>` an object. An unticked checkbox is `false`, and an array with no rows
   *   is `[]`.
   * - A hidden `_method` sets the request's method. A form with a file goes as multipart.
   *
   * **CSRF**
   *
   * The page's token goes in the header that its framework wants. The function `remote()` lists them. For another
   * origin, even another port, the header and the token's fields are left out. If the reply is a page with a new token,
   * the next press uses that. For any other scheme, use `respondWith`.
   *
   * **Limits**
   *
   * A form is posted in its `accept-charset`, or else in the page's encoding, so give the page
   * `<meta charset="utf-8">`. JSON is always UTF-8. The browser itself posts a submit with `formnovalidate`,
   * `method="dialog"` or a `target` (also from `<base>`), and a form in GB18030 or ISO-2022-JP. The page's `submit`
   * listeners run only with `submit-listeners`.
   */
  send: text<boolean | '' | 'json'>('send'),
  /**
   * Milliseconds that `send` waits for the reply.
   *
   * The default is 30 seconds, and a second more for each 10 kB of files. After that time the outcome is unknown, and
   * the text stays.
   */
  sendTimeout: text<number | string>(null),
  /**
   * Runs the page's `submit` listeners before `send`.
   *
   * What the listeners add is posted, and one that cancels the event stops the send. Widgets that fill their input at
   * the submit need this, such as the two-list widget of Django's admin.
   *
   * Without it, the console warns of an `onsubmit` or a jQuery handler. It cannot see a listener from
   * `addEventListener`.
   */
  submitListeners: boolean(null),
  /**
   * Gives a field to each named input that has none.
   *
   * - An input that is added later gets one too. Radios or checkboxes with one name share a field.
   * - A hidden input gets one only if it is `required`, or has a `data-fp-*` attribute. An input with no name gets one
   *   if the browser would check it.
   * - No input is moved. The field is an empty `<fp-field>` that holds the messages. It stands at the end of the
   *   input's parent or, if more inputs follow there, after the input and its label. To place it yourself, write
   *   `<fp-field for="id">`.
   * - The inputs' own attributes are enforced, also in a form with `novalidate`.
   * - A `<textarea>` is never trimmed.
   *
   * On your own markup:
   *
   * - `data-fp-*`: Any attribute of a field, on its input: `data-fp-as="date"`.
   * - `data-fp-ignore`: Keeps `auto` away from the inputs here. It goes on an input, or on any element around one. Use
   *   it where an input's attributes say more than the server enforces. In Django's admin, these are a list's
   *   `<select name="action" required>`, a `type="url"` input, and the inputs of a row that may be deleted while it is
   *   wrong.
   *
   * Duet's date picker makes a hidden input that looks like a token, so wrap that picker in an `<fp-field>`.
   */
  auto: boolean('auto'),
  /**
   * Has the browser ask before leaving with unsaved edits.
   *
   * It asks only while the form is `changed`, and not when a submit leaves the page. `markSaved()` ends it.
   *
   * The browser asks only when it unloads the page. With Turbo Drive or a router, check the form's `changed` in its own
   * hook.
   */
  warnUnsaved: boolean('warn-unsaved', { isOptional: true }),
  /**
   * Keeps what was typed across a reload, under this name.
   *
   * It needs an import of `fieldpipe/drafts`. The draft stays in the tab for 24 hours after the last edit. Each record
   * keeps its own draft, and so does each tab.
   *
   * **What is kept**
   *
   * The text of each changed field, whether or not it parses, and also choices, hidden sections and rows. Rows come
   * back if a `<template>` makes them, or if you render them from a model. An input that no field binds is not kept:
   * use `auto`. These are never kept:
   *
   * - A password, also while it is revealed, a file, or a hidden input.
   * - An input whose `autocomplete` is `one-time-code`, `current-password` or `new-password`, or starts with `cc-`.
   * - A field with a name such as `password`, `cardNumber`, `cvc`, `pin` or `otp`, or whose whole text is a card's
   *   number.
   *
   * If a field becomes one of these, its old text leaves storage when the form next opens.
   *
   * **When it comes back**
   *
   * When the form opens, or a script loads a record into it:
   *
   * - The draft is restored if nothing differs but a CSRF token.
   * - It is only offered if the initial values, a hidden input or the query of the `action` differ.
   * - It stays for its own record if an id or the path of the `action` differs. An id is a hidden or unedited control
   *   with a name such as `id`, `ticketId` or `order[pk]`. Give one to each record's form, and to each saved row.
   *
   * Restored text counts as an edit. It is validated, and fires `input` and `change`, but a listener cannot submit the
   * form in answer. A field that is now read-only or disabled keeps the server's value, as does a select whose option
   * has gone. If the page's language has changed, dates and numbers keep their values.
   *
   * A notice at the top of the form tells of the draft, and takes no focus. To word or place the notices yourself, put
   * your own in the form, with `hidden`:
   *
   * - `data-fp="draft"`: The notice that a draft was restored.
   * - `data-fp="discard"`: The button that discards the restored draft.
   * - `data-fp="sent"`: The notice that offers an earlier draft.
   * - `data-fp="restore"`: The button that takes the offered draft.
   *
   * **When it goes**
   *
   * - It is removed after a certain save: by `send`, a successful `respondWith` or `markSaved()`. It also goes when the
   *   person discards it, resets the form or undoes every edit, and when it expires.
   * - It is set aside when the result is not known: after a submit that leaves the page, a redirect, a 2xx to Turbo or
   *   htmx, or a script's reset straight after a submit. It then stays in the tab for 30 minutes. It is offered if the
   *   form opens again, unless the form shows all its text already.
   * - It stays after a preview or a download, and if the form comes back with an `error` or a failed status.
   *
   * With full or blocked storage, the form works without a draft, and the console says so. The last draft that fitted
   * is then only offered. A damaged draft is dropped. In Firefox, a page from the back/forward cache sees a later
   * page's draft only at its next load.
   */
  draft: text('drafts', { isOptional: true }),
  /**
   * How long the draft stays on the device: `30m`, `12h`, `7d`.
   *
   * The draft then outlasts the tab, so mind shared computers. To remove drafts at sign-out, remove the keys that start
   * with `fieldpipe:draft:` from `localStorage` and `sessionStorage`.
   */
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

/**
 * The attributes that an element has been given. Test a boolean one with `isAttributeOn`, since React and Vue may
 * set it to `''`, which means true.
 */
export type Attributes = PropertiesOf<
  typeof COMMON_ATTRIBUTES & typeof FIELD_ATTRIBUTES & typeof ARRAY_ATTRIBUTES & typeof FORM_ATTRIBUTES
>;
