import type { Member } from '../dom/bind/member.js';
import { fieldOf, inherited, memberAt, memberShowing } from '../dom/tree.js';
import { isOn } from '../dom/util.js';
import type { FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import { trimText } from '../shared/values.js';
import { isHiddenInput, isKeptOut } from './excluded.js';
import { fingerprint } from './format.js';
import { actionOf, arrayAround, hiddenInputsOf, initialOf, serialize } from './identity.js';
import { isSecret, wordsOf } from './secrets.js';

/** How version 1 of the format knew a record. Its drafts open only while this gives what it gave, so none of it may change. */

const IDENTIFYING = /(^|[[._-])(id|pk|uuid|version|revision|etag|updated_?at)\]?$/i;
const PASSING = /token|csrf|nonce|session|request|trace|form|submission|captcha/i;
const SECRET =
  / (pass(word|wd|phrase|code)|pwd|cvv|cvc|csc|t?otp|(card|cc) ?(number|num|no)|credit ?card|(security|verification|one time) code) /;

function isLeftOut(node: Node): boolean {
  const member = memberShowing(node);
  const holdsSecret = (input: Element): boolean => isSecret(input, (name) => SECRET.test(wordsOf(name)));
  return !!member && (isKeptOut(member) || (!isHiddenInput(member) && member.inputs.some(holdsSecret)));
}

/** A textarea under `auto` was trimmed. */
function readField(node: Node): unknown {
  const member = memberShowing(node);
  const value = serialize(node);
  const wasTrimmed =
    member?.inputs[0]?.type === 'textarea' && isOn(inherited(member, 'auto')) && !isOn(member.attributes.noTrim);
  const isPageText = (node as FieldNode).initial.text !== undefined;
  return wasTrimmed && isPageText && typeof value === 'string' ? trimText(value) : value;
}

export function recordInVersion1(form: Member): string {
  const ids = hiddenInputsOf(form)
    .filter(({ name }) => IDENTIFYING.test(name) && !PASSING.test(name))
    .filter((input) => !fieldOf(input) && !arrayAround(memberAt(input)))
    .map(({ name, value }) => [name, value]);
  return fingerprint([actionOf(form).pathname, ids, initialOf(form.node, isLeftOut, readField)]);
}
