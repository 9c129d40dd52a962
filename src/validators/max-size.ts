import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { assertUsableAmount } from './amount.js';
import { fileRule } from './files.js';

/**
 * Passes files that are each at most `bytes` long. The error key is `maxSize`. A size that is negative or no number
 * throws a `RangeError`.
 *
 * @example
 * ```ts
 * const note = new FormControl<File[]>({ validators: [maxSize(3)] });
 * note.value = [new File(['four'], 'note.txt')];
 * note.valid; // => false
 * ```
 */
export function maxSize(bytes: number, options?: ValidatorOptions): ValidatorObject {
  assertUsableAmount('maxSize', bytes);
  return fileRule(({ size }) => size <= bytes, fails('maxSize', { max: bytes }), options);
}
