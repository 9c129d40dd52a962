import { createMatcher, type MatchCandidate } from './match.js';
import { errorsIn, type ReportedError } from './problems.js';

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
export function locateErrors<T extends MatchCandidate & { value?: unknown }>(
  data: unknown,
  candidates: T[],
  { isBody, byName }: LocateOptions = {},
  formsets: FormsetRows[] = [],
): (ReportedError & { target?: T })[] {
  const { find, has } = createMatcher(candidates);

  function targetOf({ path, key, kind, listPosition }: ReportedError): T | undefined {
    if (listPosition) {
      const [at, length] = listPosition;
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

  const located = errorsIn(data, has, isBody).map((each) => ({ ...each, target: targetOf(each) }));
  // A server may refuse a duplicate by answering with the existing record. If a "message" equals its field's value, the
  // body is such a record, and its properties are not errors.
  const isExistingRecord = isBody && located.some(({ message, target }) => message && message === target?.value);
  return isExistingRecord ? located.filter(({ path }) => !path.length) : located;
}
