import type { ValidatorObject } from '../../model/types.js';
import type { RuleSet } from '../../model/validation/rule.js';
import { report } from '../../shared/faults.js';
import { fails } from '../../shared/results.js';
import { required } from '../../validators/required.js';
import type { Member } from '../bind/member.js';
import { features, missingFeature, type AddRule, type FieldSpec } from '../features.js';
import { addNamedRules, blocker } from '../named-rules.js';
import { isOn } from '../util.js';
import type { Input } from './adapters/adapter.js';
import { text } from './adapters/text.js';
import type { InputBinding } from './binding.js';

/** The attributes of an input that its rules are made from. */
export const CONSTRAINTS = 'type required minlength maxlength pattern min max step accept multiple'.split(' ');

const REQUIRED: ValidatorObject = required();

/** `required` in the words, and with the meaning, that this kind of input has. */
function requiredRule(binding: InputBinding): ValidatorObject {
  const { choice, isChosen } = binding.adapter;
  if (!choice) return REQUIRED;
  return {
    ...REQUIRED,
    validate: (...input) => REQUIRED.validate(...input) === true || !!isChosen?.(binding.inputs) || fails(choice),
  };
}

/** The field and its input may each have a `min` or a `max`, under the one key. */
function both(first: ValidatorObject, second: ValidatorObject): ValidatorObject {
  return {
    validate(...input) {
      const result = first.validate(...input);
      return result === true ? second.validate(...input) : result;
    },
  };
}

/** The validators that a field's attributes and those of its input stand for. */
export function fieldRules({ element, attributes }: Member, binding: InputBinding): RuleSet {
  const { node, inputs, adapter } = binding;
  const [input] = inputs;
  const { codec } = node.pipeline;
  const isRequired =
    [...inputs, binding.widget?.control as Input].some((each) => each?.required || each?.hasAttribute('required')) &&
    (adapter === text || !/^(range|color|hidden)$/.test(input.type));
  const typed = adapter === text && codec ? { min: input.min, max: input.max, step: input.step } : undefined;
  const missing = missingFeature([...Object.keys(attributes), typed?.min || typed?.max || typed?.step ? 'min' : '']);
  if (missing) return { validators: { feature: blocker(missing) } };

  // `required` keeps its place at the start, even when a feature gives it.
  const validators: Record<string, ValidatorObject | undefined> = {
    required: isRequired ? requiredRule(binding) : undefined,
    ...adapter.constraints?.(input),
  };
  const checks: Record<string, ValidatorObject> = {};
  const addTo =
    (rules: typeof validators): AddRule =>
    (key, given, make) => {
      if (given == null || given === '') return;
      try {
        rules[key] = rules[key] ? both(rules[key], make(given)) : make(given);
      } catch (cause) {
        report(element, (cause as Error).message, element);
        validators[key] = blocker((cause as Error).message);
      }
    };
  const spec: FieldSpec = { ...attributes, codec, typed, required: isRequired ? undefined : requiredRule(binding) };
  const add = addTo(validators);
  const addAsync = addTo(checks);
  for (const feature of features.values()) feature.rules?.(spec, add, addAsync);

  const rules = addNamedRules({ validators }, attributes.use, isOn(attributes.skipUnchanged));
  if (Object.keys(checks).length) rules.asyncValidators = { ...rules.asyncValidators, ...checks };
  return rules;
}
