import { messageFor } from '../messages/wording.js';
import { batch } from '../model/batch.js';
import type { FormArray } from '../model/controls/form-array.js';
import type { FormGroup } from '../model/controls/form-group.js';
import type { ValidValue } from '../model/controls/infer.js';
import { formChangeCountOf } from '../model/interaction.js';
import { issuesOf } from '../model/issues.js';
import { isContainer, nodeOf, type Node } from '../model/nodes/node.js';
import { copyValue } from '../model/records/read.js';
import { isFailure } from '../shared/results.js';
import type { Issue, Untyped } from '../shared/types.js';
import { asPropertyBag } from '../shared/values.js';
import { entriesOf, isFormData } from './entries.js';
import { fillControls, type InputsByField } from './fill.js';
import { assertControlCount } from './limit-controls.js';
import { isTicked } from './view.js';

/** The options of `validateData()`. */
export interface ValidateDataOptions {
  /**
   * The language of the messages, and the locale of codecs without one. Import the language first, as
   * `fieldpipe/locales/de`. With `de`, the text `1.234` is read as 1234.
   */
  locale?: string;
  /**
   * Says that the data holds serialized values, as `event.json` does. The entry `fp-serialized` says the same. A
   * codec's `deserialize` is then used in place of its `parse`, and every other parser still runs. Without this, a
   * string is read as typed text.
   */
  serialized?: boolean;
}

/**
 * What `validateData()` resolves to.
 *
 * - `valid`: whether every rule passed.
 * - `value`: the values, such as a `Date`.
 * - `json`: the serialized values, such as `'2031-03-27'`, to store or send.
 * - `issues`: every error. Answer 422 with `{ issues }`, and the page shows each at its field.
 */
export type ValidateDataResult<Group extends { value: unknown }> = { json: Untyped; issues: Issue[] } & (
  { valid: true; value: ValidValue<Group> } | { valid: false; value: Partial<Group['value']> }
);

/** How often the data is entered again after the author's listeners have changed the form. */
const MAX_PASSES = 10;

/**
 * Runs a form's definition on what a client has posted. `data` is `FormData`, `URLSearchParams` or a plain object.
 * Whatever it holds, the answer is a result and never a throw. `makeGroup` makes a new group, so that requests share no
 * state.
 *
 * What a control takes depends on its definition:
 * - A boolean initial value: a checkbox. It is ticked if any entry is not blank, `0`, `false`, `off`, `no`, `null` or
 *   `undefined`.
 * - An array initial value: a set of strings without repeats, from `tags=a&tags=b`, `tags[]=a` or a JSON array.
 * - A codec: text, or what the codec serializes. `list()` splits one typed string.
 * - A number or a `Date` as initial value, and no codec: `4.5`, or `2031-03-27` or an ISO date and time.
 * - `accept()` or `maxSize()`: files, as a `File[]`. **Without one of these, a file is refused.**
 * - None of those: one string, with CRLF as one line break. A JSON number is taken as its text.
 *
 * Flat names reach nested controls: `guests[0].name`, `guests[0][name]`, `guests.0.name` and `guests[][name]`. A
 * literal name comes first. Rows are taken in the order posted, with gaps closed. Keys that the definition lacks are
 * dropped, and a disabled control takes no data. A missing entry is empty, and never the initial value, though
 * `skipUnchanged` still compares with that. An entry of the wrong shape, such as an object or two strings for a text
 * field, is a `parse` issue. "Today" is the server's, which near midnight may not be the visitor's.
 *
 * A request is refused before any validator runs if it has over 10,000 entries or items, an index of 10,000 or more, or
 * over 32 levels. So is one that would make over 50,000 controls, which is what fits a heap of 256 MB. Each field,
 * group and array counts, so 2,000 rows of 20 fields make 42,000. The result then has an empty `value`, and one issue
 * with the key `limit`.
 *
 * Limit the size of the body before you parse it. A row's async validators run for each row posted, so a costly lookup
 * belongs on the array, where a `maxLength` holds it back.
 *
 * @example
 * ```ts
 * const order = () => new FormGroup({ qty: new FormControl({ codec: number(), validators: [required(), max(9)] }) });
 * const good = await validateData(order, new URLSearchParams('qty=3&admin=1'));
 * good.value; // => { qty: 3 }
 * const bad = await validateData(order, { qty: '12' }, { locale: 'en' });
 * bad.issues; // => [{ path: ['qty'], key: 'max', kind: 'invalid', message: 'Enter 9 or less' }]
 * ```
 */
export async function validateData<Group extends FormGroup | FormArray<Untyped>>(
  makeGroup: () => Group,
  data: unknown,
  { locale, serialized }: ValidateDataOptions = {},
): Promise<ValidateDataResult<Group>> {
  if (typeof makeGroup !== 'function') throw new TypeError('validateData takes a function that makes the group.');
  // Wait a microtask. If a validator calls `validateData`, the work below would otherwise join that validator's batch,
  // and the result would be read before the new group was validated.
  await undefined;

  let group!: Node;
  try {
    const entries = entriesOf(data);
    const views: InputsByField = new Map();
    let enteredVersion = 0;
    const enterData = (): void => {
      try {
        assertControlCount(group, entries);
        if (fillControls(group, entries, views) || !views.size) group.prepare(() => {});
        enteredVersion = formChangeCountOf(group);
      } catch (refusal) {
        // A limit was exceeded partway through. Disable the group, so that no validator runs on half of the data.
        group.control.disabled = true;
        throw refusal;
      }
    };
    // Make and fill the group in one batch, so that each validator runs once, on the posted value and not the initial
    // value.
    batch(() => {
      group = nodeOf(makeGroup() ?? {});
      if (!isContainer(group)) throw new TypeError("validateData's function must return a FormGroup.");
      const serializedFlag = isFormData(data) ? data.get('fp-serialized') : asPropertyBag(data)['fp-serialized'];
      serialized ||= typeof serializedFlag !== 'object' && isTicked(serializedFlag);
      group.configure({ locale, lang: locale, serialized });
      enterData();
    });
    // The author's listeners have now run, and may have enabled, added or overwritten fields. If so, enter the data
    // again.
    for (let pass = 1; pass < MAX_PASSES && formChangeCountOf(group) !== enteredVersion; pass++) batch(enterData);
  } catch (refusal) {
    if (!isFailure(refusal)) throw refusal;
    const issue = { path: [], key: 'limit', kind: refusal.kind, message: messageFor('limit', refusal, locale) };
    return { valid: false, value: {}, json: {}, issues: [issue] };
  }

  const valid = await group.settled();
  group.walk((node) => node.reportMissingNames());
  return { valid, value: copyValue(group), json: group.toJSON(), issues: issuesOf(group) } as ValidateDataResult<Group>;
}
