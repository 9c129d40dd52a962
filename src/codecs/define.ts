import { addDefinition, definitions, type CodecFactory } from '../registry.js';

/**
 * Names a codec, for `<fp-field as="name">`. The factory is called for each field, with the field's `format`, `locale`
 * and `strict`. In a model, pass the codec itself as the `codec` option.
 *
 * @example
 * ```ts
 * const refusal = invalid('Enter a duration like 90 min');
 * const minutes: Codec<number> = {
 *   parse: (text) => (/^\d+( ?min)?$/.test(text) ? parseInt(text) : refusal),
 *   format: (value) => `${value} min`,
 *   serialize: (value) => value,
 *   deserialize: (data) => (/^\d+$/.test(String(data)) ? Number(data) : refusal),
 * };
 * defineCodec('minutes', () => minutes);
 * new FormControl({ codec: minutes, value: 90 }).viewValue; // => '90 min'
 * ```
 */
export function defineCodec(name: string, factory: CodecFactory): void {
  if (typeof factory !== 'function') throw new TypeError(`The codec "${name}" needs a function that makes it.`);
  addDefinition(definitions().codecs, name, factory);
}
