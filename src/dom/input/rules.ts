import type { ValidatorObject } from '../../model/types.js';
import type { RuleSet } from '../../model/validation/rule.js';
import { logErrorOnce } from '../../shared/faults.js';
import { fails } from '../../shared/results.js';
import { required } from '../../validators/required.js';
import { ATTRIBUTES } from '../attributes.js';
import type { Member } from '../bind/member.js';
import { features, missingFeatureMessage, type AddRule, type FieldRuleSettings } from '../features.js';
import { addNamedRules, alwaysInvalid } from '../named-rules.js';
import { isAttributeOn } from '../util.js';
import type { Input } from './adapters/adapter.js';
import { textAdapter } from './adapters/text.js';
import type { InputBinding } from './binding.js';

/** The attributes of an input that its rules are made from. */
export const CONSTRAINT_ATTRIBUTES = 'type required minlength maxlength pattern min max step accept multiple'.split(
  ' ',
);

const REQUIRED_VALIDATOR: ValidatorObject = required();

/**
 * The `required` validator for this kind of input. A select or a checkbox has its own message, and any checked radio
 * passes.
 */
function requiredRule(binding: InputBinding): ValidatorObject {
  const { choice, isChosen } = binding.adapter;
  if (!choice) return REQUIRED_VALIDATOR;
  return {
    ...REQUIRED_VALIDATOR,
    validate: (...input) =>
      REQUIRED_VALIDATOR.validate(...input) === true || !!isChosen?.(binding.inputs) || fails(choice),
  };
}

/** Combines two validators that have the same key, as when both the field and its input have a `min`. */
function combineValidators(first: ValidatorObject, second: ValidatorObject): ValidatorObject {
  return {
    validate(...input) {
      const result = first.validate(...input);
      return result === true ? second.validate(...input) : result;
    },
  };
}

/** If `min` and `same-as` both fail, the one that comes first in the table is shown, whichever feature loaded first. */
const FEATURE_ORDER = new Set(Object.values(ATTRIBUTES).map(({ feature }) => feature));

/** The validators that a field's attributes and those of its input stand for. */
export function fieldRules({ element, attributes }: Member, binding: InputBinding): RuleSet {
  const { node, inputs, adapter } = binding;
  const [input] = inputs;
  const { codec } = node.pipeline;
  const isRequired =
    [...inputs, binding.widget?.control as Input].some((each) => each?.required || each?.hasAttribute('required')) &&
    (adapter === textAdapter || !/^(range|color|hidden)$/.test(input.type));
  const typed = adapter === textAdapter && codec ? { min: input.min, max: input.max, step: input.step } : undefined;
  const missing = missingFeatureMessage([
    ...Object.keys(attributes),
    typed?.min || typed?.max || typed?.step ? 'min' : '',
  ]);
  if (missing) return { validators: { feature: alwaysInvalid(missing) } };

  // The key `required` is always listed first, so that its error comes first even when `required-when` adds the rule
  // later.
  const validators: Record<string, ValidatorObject | undefined> = {
    required: isRequired ? requiredRule(binding) : undefined,
    ...adapter.constraints?.(input),
  };
  const asyncRules: Record<string, ValidatorObject> = {};
  const addTo =
    (rules: typeof validators): AddRule =>
    (key, given, make) => {
      if (given == null || given === '') return;
      try {
        rules[key] = rules[key] ? combineValidators(rules[key], make(given)) : make(given);
      } catch (cause) {
        logErrorOnce(element, (cause as Error).message, element);
        validators[key] = alwaysInvalid((cause as Error).message);
      }
    };
  const spec: FieldRuleSettings = {
    ...attributes,
    codec,
    typed,
    required: isRequired ? undefined : requiredRule(binding),
  };
  const add = addTo(validators);
  const addAsync = addTo(asyncRules);
  for (const name of FEATURE_ORDER) features.get(name!)?.rules?.(spec, add, addAsync);

  const rules = addNamedRules({ validators }, attributes.use, isAttributeOn(attributes.skipUnchanged));
  if (Object.keys(asyncRules).length) rules.asyncValidators = { ...rules.asyncValidators, ...asyncRules };
  return rules;
}
