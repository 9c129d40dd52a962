import type { ValidatorObject } from '../../../model/types.js';
import type { Codec } from '../../../shared/codec.js';

/**
 * A native control, or another library's form-associated element. All are typed as an `<input>`, whose properties they
 * mostly share.
 */
export type Input = HTMLInputElement;

/**
 * Whether the browser finds the input invalid. A custom element may have no `validity`, but `:invalid` still matches
 * it.
 */
export const isInvalid = (input: Input): boolean => !(input.validity?.valid ?? !input.matches(':invalid'));

export type Constraints = Record<string, ValidatorObject>;

/** How to read and write one kind of native control. `inputs` has several only for radios and checkboxes. */
export interface Adapter {
  /** The inputs' content. With `initial`, the content that they would have after a form reset. */
  read(inputs: Input[], initial?: boolean): unknown;
  /**
   * Puts `view` into the inputs. `read` should then return the same, or the next submit treats the difference as an
   * edit.
   */
  write(inputs: Input[], view: unknown): void;
  /** The validators for the input's attributes, such as `minlength` and `pattern`. `required` is handled elsewhere. */
  constraints?(input: Input): Constraints;
  /** The codec for the input's value, if that has a fixed format, as `2031-03-27` in a date input. */
  codec?: Codec<unknown>;
  /**
   * For a control that is picked and not typed, such as a select: the key of its `required` message. An edit of such a
   * control is committed at once.
   */
  choice?: 'required.choice' | 'required.checkbox' | 'required.file';
  /** Whether something is checked. A radio with `value=""` has an empty value, but still satisfies `required`. */
  isChosen?(inputs: readonly Input[]): boolean;
  /**
   * True if the value comes from the markup, as an option's does, and not from typing. Such a value is never trimmed.
   */
  neverTrim?: boolean;
  /**
   * True for another library's element. It updates its `validity` only when it has rendered, so the field validates
   * again then.
   */
  isCustom?: boolean;
}
