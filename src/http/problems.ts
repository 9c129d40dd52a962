import { ERRORS, isProblemType } from './envelope.js';
import { isObject, placeOf, type Members } from './place.js';

/** One error that was found in a server's reply. */
export interface Problem {
  /** The field's path as the server spells it. Empty for an error about the whole form. */
  path: string[];
  message?: string;
  key?: unknown;
  kind?: unknown;
  /**
   * Set when a row's number is only the error's position in a list: the index of that number in `path`, and the list's
   * length.
   */
  listed?: [at: number, length: number];
}

const MAX_DEPTH = 32;
const MAX_VISITS = 200_000;

// The names below are matched against keys that are in lower case and have no punctuation. See `normalizeKey`.
/**
 * The keys that may hold an error's message, in order of preference. The last three are also common names of fields.
 */
const MESSAGE = 'message msg defaultmessage errormessage detail errordescription error reason description title'.split(
  ' ',
);
/** Keys such as `details`, which may hold either more errors or mere data about one error. */
const DETAILS = /^(details?|messages?|fields|validation|children|constraints|inner|nested|properties)$/;
/** Keys such as `status` and `stack`, whose values are never shown as messages. */
const FACTS = /values?$|^(status|type|key|kind|path|instance|timestamp|exception|file|stack|trace)/;
/** Keys such as `non_field_errors`, which hold the errors of the whole form or of a whole row. */
const WHOLE = /^(non_?field_?errors|__all__|_errors|_schema|_?form|base|root)$/i;
/**
 * Matches text that is an error code and no message, such as `too_short`, `ValidationError` or a URL. `Required` is a
 * message.
 */
const CODE = /^(?![A-Z][a-z]+\.?$)[\w.:/#@+-]+$/;

/** Matches a message that only repeats the HTTP status, such as "Bad Request", which does not help a person. */
const STATUS = /^(bad request|unprocessable \w+)$/i;

const isText = (data: unknown): data is string => typeof data === 'string' && !!data.trim();
const plain = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/**
 * Parses a string that holds JSON, as Django's `as_json()` and Zod's `message` do. Any other value is returned as it
 * is.
 */
function unpack(data: unknown): unknown {
  try {
    return typeof data === 'string' && /^(\[\s*)?{\s*"/.test(data) ? JSON.parse(data) : data;
  } catch {
    return data;
  }
}

/** The full path of an error that was found under `path`, and that itself names the field `fieldPath`. */
function pathOfError(path: string[], place: string[]): string[] {
  // Do not repeat the name in `{ 'address.city': { path: 'city' } }`, as Mongoose and express-validator send it.
  const isRepeated = `.${path.at(-1)}`.endsWith(`.${place.join('.')}`);
  return isRepeated ? path : [...path, ...place];
}

/**
 * The keys of an object that hold a message, in order of preference. `title` and the like count only in a clear error.
 */
function wordingOf(members: Members, isInList: boolean): string[] {
  return MESSAGE.slice(0, isInList || members.status || members.type ? undefined : -3).filter((name) =>
    isText(members[name]),
  );
}

const bestMessage = (texts: string[]): string | undefined => texts.find((text) => !CODE.test(text)) ?? texts[0];

/** A fallback for a message under an unknown key: the first string that has a space in it, and is not metadata. */
function wordsAmong(members: [string, unknown][]): string | undefined {
  return members.find(([name, item]) => isText(item) && item.includes(' ') && !FACTS.test(plain(name)))?.[1] as
    string | undefined;
}

/**
 * Whether the property `key` certainly holds errors, as `errors` does. So do `items` in Zod's tree and `message` in
 * NestJS.
 */
function holdsErrors(data: Members, word: string): boolean {
  return word === 'items' ? Array.isArray(data.errors) : word === 'message' ? !!data.statusCode : ERRORS.test(word);
}

/**
 * Whether a `data` property holds errors, as in JSend's `{ status: 'fail', data }`, and is not an echo of what was
 * sent.
 */
function isErrorData(data: Members, word: string, inner: Members): boolean {
  return word === 'data' && (data.status === 'fail' || Object.values(inner).every(isObject));
}

/**
 * Lists the errors in `data`, whatever their shape. `setErrors` has the shapes in its doc comment.
 *
 * A key such as `title` may name a field of the form, or be part of an error. `isField` decides which. If `isBody` is
 * true, `data` is a whole reply, and a top-level key such as `message` is never a field.
 */
export function problemsIn(data: unknown, isField: (path: string[]) => boolean, isBody = false): Problem[] {
  const found: Problem[] = [];
  let visits = 0;
  // An envelope is a whole reply, with a status or a message around its errors. Authors pass those to `setErrors` too.
  // Joi's envelope is recognized by `_original`.
  const hasEnvelope =
    isObject(data) &&
    (isProblemType(data.type) ||
      [data.errors, data.error, data._original].some(isObject) ||
      [data.status, data.statusCode, data.code].some((code) => typeof code === 'number'));
  const envelopes = new Set(isBody || hasEnvelope ? [data] : []);

  /**
   * Collects the errors in any value. With `skipCodes`, a string such as `too_short` is ignored, since its message is
   * elsewhere.
   */
  function read(given: unknown, path: string[], depth: number, wordsOnly = false): void {
    const data = unpack(given);
    if (!data || ++visits > MAX_VISITS) return;
    if (isText(data)) {
      if (!(wordsOnly && CODE.test(data))) found.push({ path, message: data.trim() });
    } else if (!isObject(data) || depth > MAX_DEPTH) {
      if (isObject(data) || (typeof data !== 'string' && !wordsOnly && isField(path))) found.push({ path });
    } else if (Array.isArray(data)) {
      let hasGap = false;
      data.forEach((item: unknown, position) => {
        // WTForms sends the errors of rows 0, 2 and 3 as a list of three. After a gap in the form's row numbers, a
        // position in the list is therefore not a row's number.
        hasGap ||= !isField([...path, `${position}`]);
        const index = hasGap ? '?' : `${position}`;
        const start = found.length;
        if (isObject(item) && !Array.isArray(item)) readMembers(item, path, depth + 1, wordsOnly, index);
        else read(item, Array.isArray(item) ? [...path, index] : path, depth + 1, wordsOnly);
        for (const each of found.slice(start))
          if (each.path[path.length] === index) each.listed = [path.length, data.length];
      });
    } else {
      readMembers(data, path, depth, wordsOnly);
    }
  }

  /**
   * Collects the errors in an object, which is one of three things:
   * - one error: `{ field: 'email', message: 'Taken' }`
   * - an envelope around errors: `{ message: 'Invalid', errors: […] }`
   * - errors by field name: `{ email: ['Taken'] }`. In a list, these are the errors of the row `index`.
   */
  function readMembers(data: Members, path: string[], depth: number, wordsOnly: boolean, index?: string): void {
    if (++visits > MAX_VISITS) return;
    // GraphQL puts everything except the message in `extensions`, so treat those properties as the error's own.
    const entries = Object.entries(isObject(data.extensions) ? { ...data, ...data.extensions } : data);
    const members: Members = Object.fromEntries(entries.map(([name, item]) => [plain(name), unpack(item)]));
    // A list inside an error's details is not a list of rows, so its index is not added to the path.
    const row = index && !wordsOnly ? [...path, index] : path;
    const isTop = envelopes.has(data);
    const isNamed = (name: string): boolean => isField([...row, name]);

    const isListed = !!index && !path.length;
    const wording = wordingOf(members, !!index).filter((name) => isTop || isListed || !isNamed(name));
    const message = bestMessage(wording.map((name) => members[name] as string));
    // celebrate keys its error by a part of the request, such as `body`, and names the fields in `keys`.
    if (message && data.source && Array.isArray(data.keys))
      return void found.push({ path: data.keys[1] ? [] : data.keys.map(String), message });
    const isMap = !message && entries.some(([name, item]) => item && isNamed(name));
    const place = !isMap && (message || index || !depth) ? placeOf(members, isListed) : undefined;
    const isError = !!(message || place || (index && !isMap && (members.kind || members.objectname)));
    const here = isError ? pathOfError(path, place || []) : row;

    const start = found.length;
    /** The properties that are neither the message nor a wrapper around errors. */
    const others: [string, unknown][] = [];
    /** True once a wrapper such as `errors` has yielded errors of its own. */
    let explained = false;
    let alternatives: unknown;

    readWrappers();
    // A message beside a list of errors, such as "Invalid data", only sums them up, and is not shown.
    if (isError && !explained && (message || found.length === start)) {
      found.push({ path: here, message: (message ?? wordsAmong(others))?.trim(), key: data.key, kind: data.kind });
    }
    read(alternatives, here, depth + 1);
    if (!(isError && (isListed || place))) readOthersAsFields();

    /** Reads the properties that wrap errors, such as `errors` and `details`, and puts the rest into `others`. */
    function readWrappers(): void {
      for (const [name, item] of entries) {
        const word = plain(name);
        const inner = members[word];
        const before = found.length;
        const isStrong = holdsErrors(data, word);
        if (isTop && word === 'error') envelopes.add(inner);
        const isWrapper =
          isObject(inner) && (isStrong || isErrorData(data, word, inner) || DETAILS.test(word)) && !WHOLE.test(name);
        if (isStrong && message && !isTop && Array.isArray(inner) && Array.isArray(inner[0])) {
          // Zod's unions and express-validator's `oneOf` give one list of errors for each alternative. Those lists are
          // not rows.
          alternatives = inner.flat();
        } else if (isWrapper && (isError || !isNamed(name) || (isTop && hasPlaces(inner)))) {
          read(inner, here, depth + 1, isStrong ? wordsOnly : isError);
          explained ||= found.slice(before).some((problem) => isStrong || isField(problem.path));
        } else if (!wording.includes(word)) {
          others.push([name, item]);
        }
      }
    }

    /** Reads each remaining property as the errors of the field of that name, unless the property is metadata. */
    function readOthersAsFields(): void {
      // RFC 9457, 3.2 tells clients to ignore unknown properties of problem details, so read only those that name a
      // field.
      const isProblem = !depth && (isProblemType(data.type) || wording.some((name) => /^(title|detail)$/.test(name)));
      for (const [name, item] of others) {
        const named = isNamed(name);
        const isWhole = !named && WHOLE.test(name);
        if (isProblem && !named && !isWhole) continue;
        const isList = Array.isArray(item) && isText(item[0]);
        if (isTop && (explained || (isError && isObject(item))) && !isList) continue;
        const isFact = FACTS.test(plain(name)) && !isList && (isTop || isError || explained);
        if (!named && (isFact || (isError && row.length))) continue;
        read(
          item,
          isWhole ? row : [...row, name],
          depth + 1,
          wordsOnly ||
            isProblem ||
            (!isList && (isError || explained || (isTop && !named && /(code|id)$/i.test(name)))),
        );
      }
    }
  }

  read(data, [], 0);
  // Yup lists each message twice, with its path and without. Drop the copy that has no path.
  const placed = new Set(found.map(({ path, message }) => path.length && message));
  return found.filter(({ path, message }) => path.length || !(placed.has(message) || STATUS.test(message ?? '')));
}

/** Whether `list` is a list of errors that name their fields, judging by its first item. */
function hasPlaces(list: Members): boolean {
  return isObject(list[0]) && !!placeOf(list[0], true);
}
