import type { ValidatorObject } from '../../../model/types.js';
import type { Codec } from '../../../shared/codec.js';

/** A native control, or another library's form-associated element. All are used through this part of an input. */
export type Input = HTMLInputElement;

/** A form-associated element need not have `validity`, but the browser knows its state all the same. */
export const isInvalid = (input: Input): boolean => !(input.validity?.valid ?? !input.matches(':invalid'));

export type Constraints = Record<string, ValidatorObject>;

/** How to read and write one kind of native control. `inputs` has several only for radios and checkboxes. */
export interface Adapter {
  /** What it holds, or with `initial`, what it would hold after a form reset. */
  read(inputs: Input[], initial?: boolean): unknown;
  /** `read` should then give `view` back. If it gives other text, the next submit takes that for an edit. */
  write(inputs: Input[], view: unknown): void;
  /** Its own attributes as validators, `required` aside. */
  constraints?(input: Input): Constraints;
  /** It holds a value in this codec's serialized form. */
  codec?: Codec<unknown>;
  /** Set if the person picks and does not type, so that edits commit at once. It names the message for `required`. */
  choice?: 'required.choice' | 'required.checkbox' | 'required.file';
  /** Whether a choice was made, even one whose value is empty. */
  isChosen?(inputs: readonly Input[]): boolean;
  /** Its value was written by the author and not typed, so it is never trimmed. */
  authored?: boolean;
  /** It is another library's element, which reaches its own verdict only once it has rendered. */
  foreign?: boolean;
}
