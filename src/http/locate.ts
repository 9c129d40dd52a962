import { matcher, type Candidate } from './match.js';
import { problemsIn, type Problem } from './problems.js';

export interface LocateOptions {
  /** The errors are a reply's whole body. */
  isBody?: boolean;
  /** The server got the inputs' names, and not the model's value. */
  byName?: boolean;
}

/** A Django formset as it was posted. */
export interface FormsetRows {
  /** Such as `guests-`. */
  prefix: string;
  /** The numbers of all its rows, and of those that are not deleted. */
  numbers: [all: number[], kept: number[]];
}

/** The errors in `data`, each with the one candidate that it is about, if there is one. */
export function locate<T extends Candidate & { value?: unknown }>(
  data: unknown,
  candidates: T[],
  { isBody, byName }: LocateOptions = {},
  formsets: FormsetRows[] = [],
): (Problem & { target?: T })[] {
  const { find, has } = matcher(candidates);

  function targetOf({ path, key, kind, listed }: Problem): T | undefined {
    if (listed) {
      const [at, length] = listed;
      for (const { prefix, numbers } of formsets) {
        // `formset.errors` leaves the deleted rows out, and another list may not. The length tells which this is.
        const rows = numbers.find((each) => each.length === length);
        const target = find(
          path.map((segment, index) => (rows && index === at ? `${rows[+segment]}` : segment)),
          true,
        );
        if (target?.names.at(-1)!.startsWith(prefix)) return rows && target;
      }
      // The error names no input, and its position may or may not count the deleted rows.
      if (formsets.some(({ numbers: [all, kept] }) => kept.length < all.length)) return undefined;
    }
    // The issues of `validateData`, which have a `key` and a `kind`, always speak of the model.
    return find(path, byName && !(key && kind));
  }

  const located = problemsIn(data, has, isBody).map((each) => ({ ...each, target: targetOf(each) }));
  // A server that refuses a duplicate may answer with the record that it has.
  const isRecord = isBody && located.some(({ message, target }) => message && message === target?.value);
  return isRecord ? located.filter(({ path }) => !path.length) : located;
}
