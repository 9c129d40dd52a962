import { wireDate, wireNumber } from '../../codecs/wire.js';
import type { FieldNode } from '../../model/nodes/field.js';
import { definitions } from '../../registry.js';
import type { Codec } from '../../shared/codec.js';
import { report } from '../../shared/faults.js';
import { membersOf, toJSON } from '../../shared/values.js';
import type { Member } from '../bind/member.js';
import { features, missingFeature } from '../features.js';
import { unknownName } from '../named-rules.js';
import { isOn } from '../util.js';
import type { Input } from './adapters/adapter.js';
import type { InputBinding } from './binding.js';

/** The codecs that came from markup. Any other is the author's, and stays. */
const fromMarkup = new WeakSet<Codec<unknown>>();

/** The codec that `as` names. Throws if it refuses its options, and gives a message if there is none. */
function namedCodec({ attributes }: Member, name: string, pageLocale?: string): Codec<unknown> | string {
  const { format, locale, strict } = attributes;
  const { codecs } = definitions();
  const defined = codecs.get(name);
  if (defined) return defined({ format: format || undefined, locale: locale || pageLocale, strict: isOn(strict) });
  // A built-in codec is given the page's language at each use, and copes with a malformed one.
  const builtIn = new Map([...features.values()].flatMap((feature) => Object.entries(feature.codecs ?? {})));
  return (
    builtIn.get(name)?.(attributes) ??
    missingFeature([name]) ??
    unknownName('codec', name, [...builtIn.keys(), ...codecs.keys()])
  );
}

/** Keeps the time of a `Date` that no one has edited. */
const anyDate: Codec<Date> = {
  ...wireDate,
  serialize: toJSON,
  deserialize: (data) => (new Date(data).toJSON() === data ? new Date(data) : wireDate.deserialize(data)),
};

/** A control that was defined with a number or a `Date`, and no parser, reads its text as `validateData` does. */
function codecOfType({ definedValue, pipeline }: FieldNode, { type, multiple }: Input): Codec<unknown> | undefined {
  const steps = [...(pipeline.options.parsers ?? []), ...(pipeline.options.formatters ?? [])];
  const hasOwnSteps = steps.length > (pipeline.codec ? 2 : 0);
  if (hasOwnSteps || multiple || /checkbox|file|time|week|month/.test(type)) return undefined;
  return typeof definedValue === 'number' ? wireNumber : definedValue instanceof Date ? anyDate : undefined;
}

/** Gives the control the codec that the field's markup asks for. Returns what is wrong with that markup, if anything. */
export function installCodec(
  field: Member,
  { node, adapter, inputs }: InputBinding,
  pageLocale?: string,
): string | undefined {
  const { as: name, format, locale } = field.attributes;
  const present = node.pipeline.codec;
  let codec = adapter.codec ?? codecOfType(node, inputs[0]);
  let mistake: string | undefined;

  if (present && !fromMarkup.has(present)) {
    codec = present;
  } else if (name) {
    try {
      const named = namedCodec(field, name, pageLocale);
      [codec, mistake] = typeof named === 'string' ? [undefined, named] : [named];
    } catch (cause) {
      report(field.element, (mistake = (cause as Error).message), field.element);
    }
  }
  if (codec && codec !== present) fromMarkup.add(codec);
  // An option's value is written for a program, in no locale.
  const isNativeTime = inputs[0].type === 'time' && !!codec && membersOf(codec).isTime === true;
  const serialized = !!(adapter.codec || (adapter.choice && !format)) || isNativeTime;
  node.configure({ locale: locale || pageLocale, serialized });
  if (codec || present) {
    node.pipeline.setCodec(codec);
    node.reread();
  }
  return mistake;
}
