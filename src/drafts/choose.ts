import type { Member } from '../dom/bind/member.js';
import { membersBelow } from '../dom/tree.js';
import { formShowsEntry } from './entries.js';
import { isFieldEntry, type Draft, type RecordIdentity } from './format.js';
import { compareRecords, hasSameValues, mayBeSameRecord } from './identity.js';
import { version1RecordFingerprint } from './version-1.js';

/** Picks the stored draft that a form should restore, should offer, or has just submitted. */

/**
 * Whether a field of the form has an `error` attribute, as when the server has rendered the form again after refusing
 * it.
 */
export const hasRenderedErrors = (form: Member): boolean =>
  membersBelow(form).some(({ attributes }) => attributes.error);

/** The draft to restore without asking: one for exactly this record, which is neither sent nor outdated. */
export function draftToRestore(drafts: Draft[], form: Member, identity: RecordIdentity): Draft | undefined {
  return drafts.find((draft) => {
    if (draft.state === 'sent' || draft.state === 'outdated') return false;
    return draft.version === 1
      ? draft.record === version1RecordFingerprint(form)
      : compareRecords(draft, identity) === 'same';
  });
}

/**
 * The submitted draft to which this form is the server's reply, if any. A reply is recognised by its rendered errors,
 * or by showing all the text that was sent while its initial values differ from those of the form that sent it.
 */
export function draftJustSubmitted(drafts: Draft[], form: Member, identity: RecordIdentity): Draft | undefined {
  const last = drafts.find((draft) => /sent|refused/.test(`${draft.state}`) && mayBeSameRecord(draft, identity));
  if (!last || hasRenderedErrors(form)) return last;
  const texts = last.entries.filter(isFieldEntry);
  const isEchoed = texts.length > 0 && texts.every((entry) => formShowsEntry(form.node, entry));
  return isEchoed && !hasSameValues(last, identity) ? last : undefined;
}

/**
 * The draft to offer with a Restore button: one that may be for this record, and holds text or rows that the form does
 * not show.
 */
export function draftToOffer(drafts: Draft[], form: Member, identity: RecordIdentity): Draft | undefined {
  const offers = drafts.filter((draft) => {
    const isRelated =
      draft.version === 1
        ? draft.record === version1RecordFingerprint(form)
        : compareRecords(draft, identity) !== 'other';
    return isRelated && !draft.entries.every((entry) => formShowsEntry(form.node, entry));
  });
  // Prefer this record's own draft. Outdated drafts come last, oldest first, so that pressing Restore cycles through
  // them all.
  const current = offers.filter(({ state }) => state !== 'outdated');
  return current.find((draft) => compareRecords(draft, identity) === 'same') ?? current[0] ?? offers.at(-1);
}
