import type { Member } from '../dom/bind/member.js';
import { inherited, memberShowing } from '../dom/tree.js';
import { closest, isOn } from '../dom/util.js';
import type { Node } from '../model/nodes/node.js';
import { isSecret, isSecretName } from './secrets.js';

/** Once a control has held a secret, it stays out: its input may since have been shown, replaced or removed. */
const excluded = new WeakSet<Node>();

export const isHiddenInput = (member?: Member): boolean => member?.inputs[0]?.type === 'hidden';

/** `card number`, for the field `number` in the group `card`. Its input may have another name, or none. */
const placeOf = (member?: Member): string => (member?.parent ? `${placeOf(member.parent)} ${member.key ?? ''}` : '');

/** Whether the author has kept a member out, or its input is a password or a token. */
export function isKeptOut(member: Member): boolean {
  const { inputs, asField, element } = member;
  const isOptedOut = [element, ...inputs].some((each) => closest(each, '[data-fp-no-draft]'));
  const isToken = isHiddenInput(member) && /token|csrf|nonce/i.test(inputs[0].name);
  return isOptedOut || isToken || !!asField?.wasPassword || isOn(inherited(member, 'noDraft'));
}

function holdsSecret(member: Member): boolean {
  const isTyped = member.kind === 'field' && !isHiddenInput(member);
  return (
    isKeptOut(member) || (isTyped && (member.inputs.some((input) => isSecret(input)) || isSecretName(placeOf(member))))
  );
}

/** Whether a control has no part in a draft, not even in its fingerprint. */
export function isExcluded(node: Node): boolean {
  const member = memberShowing(node);
  if (member && holdsSecret(member)) excluded.add(node);
  return excluded.has(node);
}
