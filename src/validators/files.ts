import type { Invalid } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';

/** Tests the shape, because frames and server frameworks have their own `File` classes. JSON cannot fake a method. */
export function isFile(value: unknown): value is File {
  const file = value as Partial<File> | null | undefined;
  return typeof file?.arrayBuffer === 'function' && typeof file.name === 'string';
}

/** A rule that each file must pass. `files` tells `validateData` that the control takes files. */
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
