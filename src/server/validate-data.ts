import { describe } from '../messages/wording.js';
import { batch } from '../model/batch.js';
import type { FormArray } from '../model/controls/form-array.js';
import type { FormGroup } from '../model/controls/form-group.js';
import type { ValidValue } from '../model/controls/infer.js';
import { versionOf } from '../model/interaction.js';
import { issuesOf } from '../model/issues.js';
import { isScope, nodeOf, type Node } from '../model/nodes/node.js';
import { copyValue } from '../model/records/read.js';
import { isFailure } from '../shared/results.js';
import type { Issue, Untyped } from '../shared/types.js';
import { membersOf } from '../shared/values.js';
import { entriesOf, isEntryList } from './entries.js';
import { fill, type Views } from './fill.js';
import { limitControls } from './limit-controls.js';
import { isTicked } from './view.js';

export interface ValidateDataOptions {
  /** The language of the messages, and the locale of each codec that has none of its own. */
  locale?: string;
  /** The data holds serialized values, not typed text. The entry `fp-serialized` says the same. */
  serialized?: boolean;
}

export type ValidateDataResult<Group extends { value: unknown }> = { json: Untyped; issues: Issue[] } & (
  { valid: true; value: ValidValue<Group> } | { valid: false; value: Partial<Group['value']> }
);

const MAX_PASSES = 10;

/** Runs a form's definition on what a client sent. Whatever that is, the answer is a result and never a throw. */
export async function validateData<Group extends FormGroup | FormArray<Untyped>>(
  makeGroup: () => Group,
  data: unknown,
  { locale, serialized }: ValidateDataOptions = {},
): Promise<ValidateDataResult<Group>> {
  if (typeof makeGroup !== 'function') throw new TypeError('validateData takes a function that makes the group.');
  // Called from a validator, this would join the caller's batch, and answer before its own validators had run.
  await undefined;

  let group!: Node;
  try {
    const entries = entriesOf(data);
    const views: Views = new Map();
    let entered = 0;
    const enter = (): void => {
      try {
        limitControls(group, entries);
        if (fill(group, entries, views) || !views.size) group.prepare(() => {});
        entered = versionOf(group);
      } catch (refusal) {
        // No validator may start on half a request.
        group.control.disabled = true;
        throw refusal;
      }
    };
    // In one batch, each validator runs once, and none on an initial value.
    batch(() => {
      group = nodeOf(makeGroup() ?? {});
      if (!isScope(group)) throw new TypeError("validateData's function must return a FormGroup.");
      const flag = isEntryList(data) ? data.get('fp-serialized') : membersOf(data)['fp-serialized'];
      serialized ||= typeof flag !== 'object' && isTicked(flag);
      group.configure({ locale, lang: locale, serialized });
      enter();
    });
    // The definition's listeners have now run, and may have enabled, added or overwritten fields.
    for (let pass = 1; pass < MAX_PASSES && versionOf(group) !== entered; pass++) batch(enter);
  } catch (refusal) {
    if (!isFailure(refusal)) throw refusal;
    const issue = { path: [], key: 'limit', kind: refusal.kind, message: describe('limit', refusal, locale) };
    return { valid: false, value: {}, json: {}, issues: [issue] };
  }

  const valid = await group.settled();
  group.walk((node) => node.reportMissingControls());
  return { valid, value: copyValue(group), json: group.toJSON(), issues: issuesOf(group) } as ValidateDataResult<Group>;
}
