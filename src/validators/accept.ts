import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { hasTypeByExtension } from './file-types.js';
import { fileRule } from './files.js';

/** A media type without its parameters, in lower case: `Text/CSV; charset=utf-8` gives `text/csv`. */
const bareMediaType = (type = ''): string => type.split(';')[0].trim().toLowerCase();

/**
 * Passes files of the given types, written as in the `accept` attribute. An extension is compared with the file's name,
 * in any case. A media type is compared with the type that the file declares. The error key is `accept`.
 *
 * Systems disagree on types: Windows declares `people.csv` as an Excel file, and `IMG.HEIC` often has no type. For
 * common formats the extension then decides, so these pass `text/csv` and `image/*`. A file's contents are never read.
 *
 * @example
 * ```ts
 * const scan = new FormControl<File[]>({ validators: [accept('.pdf, image/*')] });
 * scan.value = [new File([], 'Scan.PDF')];
 * scan.valid; // => true
 * scan.value = [new File([], 'notes.txt')];
 * scan.valid; // => false
 * ```
 */
export function accept(types: string | readonly string[], options?: ValidatorOptions): ValidatorObject {
  // Ignore an item that is neither a file extension nor a media type, as the browser does.
  const wanted = String(types)
    .split(',')
    .map(bareMediaType)
    .filter((type) => /^\..|.\/./.test(type));
  const passes = ({ name, type }: File): boolean => {
    const actual = bareMediaType(type);
    const spellings = [actual, `${actual.split('/')[0]}/*`, '*/*'];
    const fileName = name?.toLowerCase() ?? '';
    const matchesType = (one: string): boolean =>
      one[0] === '.' ? fileName.endsWith(one) : spellings.includes(one) || hasTypeByExtension(one, fileName, actual);
    return !wanted.length || wanted.some(matchesType);
  };
  return fileRule(passes, fails('accept', { types: wanted.join(', ') }), options);
}
