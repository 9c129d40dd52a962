import { matcher, type Candidate } from './match.js';
import { problemsIn, type Problem } from './problems.js';

export interface LocateOptions {
  /** True if the data is the whole body of a reply, and not only its errors. */
  isBody?: boolean;
  /** True if the server was sent the inputs by their names, and not the model's value as JSON. */
  byName?: boolean;
}

/** The rows of a Django formset, as they were posted. */
export interface FormsetRows {
  /** The start of the formset's input names, such as `guests-`. */
  prefix: string;
  /** The numbers of all the rows, and the numbers of the rows that are not marked as deleted. */
  numbers: [all: number[], kept: number[]];
}

/**
 * Lists the errors in a server's `data`. Each gets the control that it is about as its `target`, if exactly one fits.
 */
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
        // Django's `formset.errors` skips deleted rows, but a hand-made list may not. The list's length tells which
        // kind it is.
        const rows = numbers.find((each) => each.length === length);
        const target = find(
          path.map((segment, index) => (rows && index === at ? `${rows[+segment]}` : segment)),
          true,
        );
        if (target?.names.at(-1)!.startsWith(prefix)) return rows && target;
      }
      // No input matched. With deleted rows about, a position could mean two different rows, so give the error to the
      // form.
      if (formsets.some(({ numbers: [all, kept] }) => kept.length < all.length)) return undefined;
    }
    // An issue from `validateData` has a `key` and a `kind`. Its path is in the model, even if input names were posted.
    return find(path, byName && !(key && kind));
  }

  const located = problemsIn(data, has, isBody).map((each) => ({ ...each, target: targetOf(each) }));
  // A server may refuse a duplicate by answering with the existing record. If a "message" equals its field's value, the
  // body is such a record, and its properties are not errors.
  const isRecord = isBody && located.some(({ message, target }) => message && message === target?.value);
  return isRecord ? located.filter(({ path }) => !path.length) : located;
}
