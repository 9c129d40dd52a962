import { dateInputCodec, numberInputCodec } from '../../codecs/wire.js';
import type { FieldNode } from '../../model/nodes/field.js';
import { definitions } from '../../registry.js';
import type { Codec } from '../../shared/codec.js';
import { logErrorOnce } from '../../shared/faults.js';
import { asPropertyBag, toJSON } from '../../shared/values.js';
import type { Member } from '../bind/member.js';
import { features, missingFeatureMessage } from '../features.js';
import { unknownNameMessage } from '../named-rules.js';
import { isAttributeOn } from '../util.js';
import type { Input } from './adapters/adapter.js';
import type { InputBinding } from './binding.js';

/**
 * The codecs that `installCodec` chose from the markup. Any other codec was set by the author's code, and is never
 * replaced.
 */
const codecsFromMarkup = new WeakSet<Codec<unknown>>();

/**
 * The codec that `as` names, or an error message if there is no such codec. Throws if the codec rejects its options.
 */
function namedCodec({ attributes }: Member, name: string, pageLocale?: string): Codec<unknown> | string {
  const { format, locale, strict } = attributes;
  const { codecs } = definitions();
  const defined = codecs.get(name);
  if (defined)
    return defined({ format: format || undefined, locale: locale || pageLocale, strict: isAttributeOn(strict) });
  // A built-in codec needs no `pageLocale`: it gets the page's language at each use, and copes with a malformed `lang`.
  const builtIn = new Map([...features.values()].flatMap((feature) => Object.entries(feature.codecs ?? {})));
  return (
    builtIn.get(name)?.(attributes) ??
    missingFeatureMessage([name]) ??
    unknownNameMessage('codec', name, [...builtIn.keys(), ...codecs.keys()])
  );
}

/** A date codec that also accepts a full timestamp, so that an unedited `Date` keeps its time of day. */
const dateOrTimestampCodec: Codec<Date> = {
  ...dateInputCodec,
  serialize: toJSON,
  deserialize: (data) => (new Date(data).toJSON() === data ? new Date(data) : dateInputCodec.deserialize(data)),
};

/**
 * The codec for a control such as `new FormControl(0)`, which has a number or a `Date` but no parser. Its text is then
 * read as `validateData` reads it on the server.
 */
function codecForValueType(
  { definedValue, pipeline }: FieldNode,
  { type, multiple }: Input,
): Codec<unknown> | undefined {
  const steps = [...(pipeline.options.parsers ?? []), ...(pipeline.options.formatters ?? [])];
  const hasOwnSteps = steps.length > (pipeline.codec ? 2 : 0);
  if (hasOwnSteps || multiple || /checkbox|file|time|week|month/.test(type)) return undefined;
  return typeof definedValue === 'number'
    ? numberInputCodec
    : definedValue instanceof Date
      ? dateOrTimestampCodec
      : undefined;
}

/**
 * Gives the control the codec that the field's markup asks for. Returns an error message if that markup is mistaken.
 */
export function installCodec(
  field: Member,
  { node, adapter, inputs }: InputBinding,
  pageLocale?: string,
): string | undefined {
  const { as: name, format, locale } = field.attributes;
  const current = node.pipeline.codec;
  let codec = adapter.codec ?? codecForValueType(node, inputs[0]);
  let mistake: string | undefined;

  if (current && !codecsFromMarkup.has(current)) {
    codec = current;
  } else if (name) {
    try {
      const named = namedCodec(field, name, pageLocale);
      [codec, mistake] = typeof named === 'string' ? [undefined, named] : [named];
    } catch (cause) {
      logErrorOnce(field.element, (mistake = (cause as Error).message), field.element);
    }
  }
  if (codec && codec !== current) codecsFromMarkup.add(codec);
  // The value of an option, or of a native date, time or number input, has a fixed format that ignores the locale.
  const isNativeTime = inputs[0].type === 'time' && !!codec && asPropertyBag(codec).isTime === true;
  const serialized = !!(adapter.codec || (adapter.choice && !format)) || isNativeTime;
  node.configure({ locale: locale || pageLocale, serialized });
  if (codec || current) {
    node.pipeline.setCodec(codec);
    node.reread();
  }
  return mistake;
}
