import { addDays } from 'date-fns/addDays';
import { startOfDay } from 'date-fns/startOfDay';
import { report } from '../model/faults.js';
import { fails, isFailure } from '../model/results.js';
import type { Codec, Untyped, Validator, ValidatorObject } from '../model/types.js';
import { condition } from '../validators/condition.js';
import { maxSize } from '../validators/max-size.js';
import { max } from '../validators/max.js';
import { min } from '../validators/min.js';
import { remote } from '../validators/remote.js';
import { required } from '../validators/required.js';
import { sameAs } from '../validators/same-as.js';
import { isOn } from './dom.js';
import type { FieldElement } from './field-element.js';
import type { InputBinding } from './input-binding.js';
import { addNamedRules, blocker, type Rules } from './named-rules.js';

/** The attributes of an input that its rules are made from. */
export const CONSTRAINTS = [
  'type',
  'required',
  'minlength',
  'maxlength',
  'pattern',
  'min',
  'max',
  'step',
  'accept',
  'multiple',
];

const REQUIRED: ValidatorObject = required();

function requiredAs(entry?: string): ValidatorObject {
  if (!entry) return REQUIRED;
  return { ...REQUIRED, validate: (...args) => REQUIRED.validate(...args) === true || fails(entry) };
}

function toBound(given: Untyped, codec?: Codec<Untyped>): Untyped {
  if (typeof given !== 'string') return given;
  const today = /^today(?:([+-])(\d+))?$/.exec(given.replaceAll(' ', ''));
  // A function, as the page may stay open past midnight.
  if (today) return () => startOfDay(addDays(Date.now(), today[1] ? +(today[1] + today[2]) : 0));
  const bound = codec ? codec.deserialize(given) : isNaN(+given) ? given : +given;
  if (bound != null && !isFailure(bound)) return bound;
  throw new RangeError(`"${given}" is no bound. Use a serialized value, such as 2031-03-27 or 4.5, or today+30.`);
}

function toBytes(given: string | number): number {
  const [, amount, unit] = /^([\d.]+)\s*(?:([kmg]?)b)?$/i.exec(String(given).trim()) ?? [];
  if (+amount >= 0) return +amount * 1000 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0);
  throw new RangeError(`"${given}" is no size. Use bytes, or a size such as 2MB.`);
}

/** The validators that a field's attributes and those of its input stand for. */
export function fieldRules(field: FieldElement, { control, inputs, adapter }: InputBinding): Rules {
  const validators: Rules['validators'] = {};
  const add = <Given>(key: string, given: Given | null | undefined, make: (given: Given) => Validator): void => {
    if (given == null || given === '') return;
    try {
      validators[key] = make(given);
    } catch (cause) {
      report(field, (cause as Error).message, field);
      validators[key] = blocker((cause as Error).message);
    }
  };

  if (
    inputs.some((input) => input.required || input.hasAttribute('required')) &&
    !/^(range|color|hidden)$/.test(inputs[0].type)
  ) {
    validators.required = requiredAs(adapter.choice);
  } else {
    add('required', field.requiredWhen, (source) => ({ ...requiredAs(adapter.choice), when: condition(source) }));
  }
  Object.assign(validators, adapter.constraints?.(inputs[0]));
  add('min', field.min, (bound) => min(toBound(bound, control.codec)));
  add('max', field.max, (bound) => max(toBound(bound, control.codec)));
  add('sameAs', field.sameAs, (name) => sameAs(name));
  add('maxSize', field.maxSize, (size) => maxSize(toBytes(size)));

  const skipUnchanged = isOn(field.skipUnchanged);
  const rules = addNamedRules({ validators }, field.use, skipUnchanged);
  if (field.remote) (rules.asyncValidators ??= {}).remote = remote(field.remote, { skipUnchanged });
  return rules;
}
