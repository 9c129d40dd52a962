import type { Invalid } from './results.js';
import type { Untyped } from './types.js';

/**
 * Reads text as a value, prints the value, and serializes it. `date`, `time`, `number` and `list` make the built-in
 * codecs.
 *
 * Those refuse text that could mean two things, with the error key `parse` and a message that shows an example. If an
 * earlier parser has already made a value, their `parse` checks it and passes it on. Their `format` returns a string as
 * it is, and prints nothing for any other value of the wrong type.
 */
export interface Codec<T, Json = Untyped> {
  /**
   * Reads typed text, and returns the value or `invalid(message)`. The text is trimmed, and never empty. `locale` is
   * the page's or the request's.
   */
  parse(text: string, locale?: string): T | Invalid | null | undefined;
  /** Prints a value, which is never `null`. `parse` must be able to read the text back. */
  format(value: T, locale?: string): string;
  /**
   * The text to post, if not the text that is shown. Leave out marks that a server could misread, such as group
   * separators. `parse` must be able to read the text back.
   */
  plain?(value: T, locale?: string): string;
  /** The value as it goes into JSON. `<fp-form serialize>` posts this too. */
  serialize(value: T): Json;
  /**
   * Reads a serialized value, and returns the value or `invalid(message)`. Check `data`: a client may send anything.
   */
  deserialize(data: Untyped): T | Invalid | null | undefined;
}
