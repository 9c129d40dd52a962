import type { Member } from '../dom/bind/member.js';
import { arrayAround, fieldOf, inheritedAttribute, closestMember, memberOfNode } from '../dom/tree.js';
import { isAttributeOn } from '../dom/util.js';
import type { FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import { trimText } from '../shared/values.js';
import { isHiddenInput, isOptedOutOrCredential } from './excluded.js';
import { fingerprint } from './format.js';
import { actionUrlOf, hiddenInputsOf, initialValueForFingerprint, serializeInitial } from './identity.js';
import { isSecret, wordsOf } from './secrets.js';

/**
 * Computes a record's fingerprint as version 1 of the format did. Do not change any of it, or drafts of that version
 * will no longer match.
 */

const ID_NAME = /(^|[[._-])(id|pk|uuid|version|revision|etag|updated_?at)\]?$/i;
const PER_VISIT_NAME = /token|csrf|nonce|session|request|trace|form|submission|captcha/i;
const SECRET_WORDS =
  / (pass(word|wd|phrase|code)|pwd|cvv|cvc|csc|t?otp|(card|cc) ?(number|num|no)|credit ?card|(security|verification|one time) code) /;

function isExcludedInVersion1(node: Node): boolean {
  const member = memberOfNode(node);
  const holdsSecret = (input: Element): boolean => isSecret(input, (name) => SECRET_WORDS.test(wordsOf(name)));
  if (node.hidden) return true;
  return !!member && (isOptedOutOrCredential(member) || (!isHiddenInput(member) && member.inputs.some(holdsSecret)));
}

/** A field's initial value as version 1 saw it. That version trimmed a textarea's text under `auto`. */
function version1InitialValueOf(node: Node): unknown {
  const member = memberOfNode(node);
  const value = serializeInitial(node);
  const wasTrimmed =
    member?.inputs[0]?.type === 'textarea' &&
    isAttributeOn(inheritedAttribute(member, 'auto')) &&
    !isAttributeOn(member.attributes.noTrim);
  const isPageText = (node as FieldNode).initial.text !== undefined;
  return wasTrimmed && isPageText && typeof value === 'string' ? trimText(value) : value;
}

export function version1RecordFingerprint(form: Member): string {
  const ids = hiddenInputsOf(form)
    .filter(({ name }) => ID_NAME.test(name) && !PER_VISIT_NAME.test(name))
    .filter((input) => !fieldOf(input) && !arrayAround(closestMember(input)))
    .map(({ name, value }) => [name, value]);
  return fingerprint([
    actionUrlOf(form).pathname,
    ids,
    initialValueForFingerprint(form.node, isExcludedInVersion1, version1InitialValueOf),
  ]);
}
