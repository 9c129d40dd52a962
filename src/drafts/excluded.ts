import type { Member } from '../dom/bind/member.js';
import { inheritedAttribute, memberOfNode } from '../dom/tree.js';
import { closest, isAttributeOn } from '../dom/util.js';
import type { Node } from '../model/nodes/node.js';
import { isSecret, isSecretName } from './secrets.js';

/**
 * The controls that have ever counted as secret. They stay excluded, even after "Show password" changes the input's
 * type.
 */
const excludedNodes = new WeakSet<Node>();

export const isHiddenInput = (member?: Member): boolean => member?.inputs[0]?.type === 'hidden';

/** For each field that has been seen with an input: whether that was a hidden one. */
const hadHiddenInput = new WeakMap<Node, boolean>();

/**
 * Whether a field's input is a hidden one, or was before its row was removed. Gives `undefined` if the field has never
 * had an element.
 */
export function hasHiddenInput(node: Node): boolean | undefined {
  const member = memberOfNode(node);
  if (member) hadHiddenInput.set(node, isHiddenInput(member));
  return hadHiddenInput.get(node);
}

/**
 * A field's path in words: `card number` for the field `number` in the group `card`. The input's own name may not
 * reveal that.
 */
const fieldPathOf = (member?: Member): string =>
  member?.parent ? `${fieldPathOf(member.parent)} ${member.key ?? ''}` : '';

/** Whether a member is marked `no-draft` or `data-fp-no-draft`, or its input is a password or a hidden token. */
export function isOptedOutOrCredential(member: Member): boolean {
  const { inputs, asField, element } = member;
  const isOptedOut = [element, ...inputs].some((each) => closest(each, '[data-fp-no-draft]'));
  const isToken = isHiddenInput(member) && /token|csrf|nonce/i.test(inputs[0].name);
  return isOptedOut || isToken || !!asField?.wasPassword || isAttributeOn(inheritedAttribute(member, 'noDraft'));
}

function holdsSecret(member: Member): boolean {
  const isTyped = member.kind === 'field' && !isHiddenInput(member);
  return (
    isOptedOutOrCredential(member) ||
    (isTyped && (member.inputs.some((input) => isSecret(input)) || isSecretName(fieldPathOf(member))))
  );
}

/** Whether a control is left out of drafts. Its value is then neither stored nor used in a fingerprint. */
export function isExcluded(node: Node): boolean {
  const member = memberOfNode(node);
  if (member && holdsSecret(member)) excludedNodes.add(node);
  return excludedNodes.has(node);
}
