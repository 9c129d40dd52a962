import type { Invalid } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';

/**
 * Whether `value` is a file. `instanceof File` fails for the files of iframes and server frameworks, so this tests for
 * a method, which posted JSON cannot fake.
 */
export function isFile(value: unknown): value is File {
  const file = value as Partial<File> | null | undefined;
  return typeof file?.arrayBuffer === 'function' && typeof file.name === 'string';
}

/**
 * Makes a validator that each chosen file must pass. `files: true` tells `validateData` that the control takes files.
 */
export function fileRule(
  passes: (file: File) => boolean,
  failure: Invalid,
  options?: ValidatorOptions,
): ValidatorObject & { files: true } {
  return {
    name: failure.entry,
    files: true,
    validate: (value) => [value ?? []].flat().every(passes) || failure,
    ...options,
  };
}
