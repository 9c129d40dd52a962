import type { Member } from '../dom/bind/member.js';
import { membersBelow } from '../dom/tree.js';
import { shows } from './entries.js';
import { isFieldEntry, type Draft, type Identity } from './format.js';
import { compare, mayBeSame } from './identity.js';
import { recordInVersion1 } from './version-1.js';

/** Which of the stored drafts has what to do with a form. */

/** Whether the server has rendered an error into the form. */
export const hasRenderedErrors = (form: Member): boolean =>
  membersBelow(form).some(({ attributes }) => attributes.error);

/** The draft of this very record, which comes back by itself. */
export function draftToRestore(drafts: Draft[], form: Member, identity: Identity): Draft | undefined {
  return drafts.find((draft) => {
    if (draft.state === 'sent' || draft.state === 'outdated') return false;
    return draft.version === 1 ? draft.record === recordInVersion1(form) : compare(draft, identity) === 'same';
  });
}

/** The draft that the server answered with this form: one with errors in it, or with all the text that was sent. */
export function draftAnswered(drafts: Draft[], form: Member, identity: Identity): Draft | undefined {
  const last = drafts.find((draft) => /sent|refused/.test(`${draft.state}`) && mayBeSame(draft, identity));
  if (!last || hasRenderedErrors(form)) return last;
  const texts = last.entries.filter(isFieldEntry);
  const isEchoed = texts.length > 0 && texts.every((entry) => shows(form.node, entry));
  return isEchoed && last.record !== identity.record ? last : undefined;
}

/** A draft that may be this record's, and has something that the form does not show. */
export function draftToOffer(drafts: Draft[], form: Member, identity: Identity): Draft | undefined {
  const offers = drafts.filter((draft) => {
    const isRelated =
      draft.version === 1 ? draft.record === recordInVersion1(form) : compare(draft, identity) !== 'other';
    return isRelated && !draft.entries.every((entry) => shows(form.node, entry));
  });
  // Text that an offer has replaced comes last, and the oldest of it first, so that each draft has its turn.
  const current = offers.filter(({ state }) => state !== 'outdated');
  return current.find((draft) => compare(draft, identity) === 'same') ?? current[0] ?? offers.at(-1);
}
