import type { ValidatorObject, Validator } from '../model/types.js';
import { toRule, type RuleSet } from '../model/validation/rule.js';
import { definitions } from '../registry.js';
import { shared } from '../shared/global.js';
import { unavailable } from '../shared/results.js';

/**
 * A mistake in markup, such as an unknown name in `use`. It makes the field invalid, and is logged when that error is
 * shown.
 */
export const MarkupError = /* @__PURE__ */ shared('MarkupError', () => class extends Error {});

/**
 * A validator that fails for any value, even an empty one. It keeps a field with mistaken markup from being submitted.
 */
export function alwaysInvalid(message: string): ValidatorObject {
  const result = unavailable(new MarkupError(message));
  return { onEmpty: true, validate: () => result };
}

export function unknownNameMessage(kind: string, name: string, defined: Iterable<string>): string {
  return `Unknown ${kind} "${name}". Defined: ${[...defined].join(', ') || 'none'}.`;
}

/**
 * Adds to `rules` the validators that an attribute such as `use="vat iban"` names. An unknown name blocks the field.
 */
export function addNamedRules(rules: RuleSet, use?: string | null, skipUnchanged = false): RuleSet {
  const { validators } = definitions();
  for (const name of use?.match(/\S+/g) ?? []) {
    const defined = validators.get(name);
    const validator =
      (defined?.validator as Validator) ?? alwaysInvalid(unknownNameMessage('validator', name, validators.keys()));
    if (!defined?.async) (rules.validators ??= {})[name] = validator;
    else (rules.asyncValidators ??= {})[name] = { ...toRule(validator), ...(skipUnchanged && { skipUnchanged }) };
  }
  return rules;
}
