import { ERRORS, isProblemType } from './envelope.js';
import { isObject, placeOf, type Members } from './place.js';

/** One thing that a server objects to. */
export interface Problem {
  /** In the server's own spelling, and empty for the whole form. */
  path: string[];
  message?: string;
  key?: unknown;
  kind?: unknown;
  /** Set if the row is known only by its position in a list: where that stands in `path`, and the list's length. */
  listed?: [at: number, length: number];
}

const MAX_DEPTH = 32;
const MAX_VISITS = 200_000;

// Members are known by their names in lower case, without punctuation.
/** Where an error keeps its words, best first. The last three are common names of fields too. */
const MESSAGE = 'message msg defaultmessage errormessage detail errordescription error reason description title'.split(
  ' ',
);
/** May hold errors, or else facts about the one error. */
const DETAILS = /^(details?|messages?|fields|validation|children|constraints|inner|nested|properties)$/;
/** Meant for programs. */
const FACTS = /values?$|^(status|type|key|kind|path|instance|timestamp|exception|file|stack|trace)/;
/** Holds the errors of the whole form, or of a whole row. */
const WHOLE = /^(non_?field_?errors|__all__|_errors|_schema|_?form|base|root)$/i;
/** Such as `too_short`, `ValidationError` or an address, but not `Required`. */
const CODE = /^(?![A-Z][a-z]+\.?$)[\w.:/#@+-]+$/;

/** A status's own name tells a person nothing. */
const STATUS = /^(bad request|unprocessable \w+)$/i;

const isText = (data: unknown): data is string => typeof data === 'string' && !!data.trim();
const plain = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** Django's `as_json()` and Zod's `message` put JSON inside a string. */
function unpack(data: unknown): unknown {
  try {
    return typeof data === 'string' && /^(\[\s*)?{\s*"/.test(data) ? JSON.parse(data) : data;
  } catch {
    return data;
  }
}

/** Where an error belongs that is filed under `path` and names `place`. */
function pathOfError(path: string[], place: string[]): string[] {
  // Mongoose and express-validator file an error under its own path, which Mongoose gives only the end of.
  const isRepeated = `.${path.at(-1)}`.endsWith(`.${place.join('.')}`);
  return isRepeated ? path : [...path, ...place];
}

/** The members that may hold an error's words, best first. */
function wordingOf(members: Members, isInList: boolean): string[] {
  return MESSAGE.slice(0, isInList || members.status || members.type ? undefined : -3).filter((name) =>
    isText(members[name]),
  );
}

const bestMessage = (texts: string[]): string | undefined => texts.find((text) => !CODE.test(text)) ?? texts[0];

/** Words under a name that is not known are still words. */
function wordsAmong(members: [string, unknown][]): string | undefined {
  return members.find(([name, item]) => isText(item) && item.includes(' ') && !FACTS.test(plain(name)))?.[1] as
    string | undefined;
}

/** Whether the member `word` is sure to hold errors. Zod's tree keeps rows in `items`, and NestJS its errors in `message`. */
function holdsErrors(data: Members, word: string): boolean {
  return word === 'items' ? Array.isArray(data.errors) : word === 'message' ? !!data.statusCode : ERRORS.test(word);
}

/** Whether the member is a `data` that holds errors, and not an echo of what was sent. */
function isErrorData(data: Members, word: string, inner: Members): boolean {
  return word === 'data' && (data.status === 'fail' || Object.values(inner).every(isObject));
}

/**
 * The errors in `data`, whatever their shape. A member such as `title` may be a field or a part of an error, and
 * `isField` settles that. At the top of a reply's body, as `isBody` says, `message` and its like are never fields.
 */
export function problemsIn(data: unknown, isField: (path: string[]) => boolean, isBody = false): Problem[] {
  const found: Problem[] = [];
  let visits = 0;
  // `setErrors` may be given a whole body. Joi's is known by `_original`.
  const hasEnvelope =
    isObject(data) &&
    (isProblemType(data.type) ||
      [data.errors, data.error, data._original].some(isObject) ||
      [data.status, data.statusCode, data.code].some((code) => typeof code === 'number'));
  const envelopes = new Set(isBody || hasEnvelope ? [data] : []);

  /** With `wordsOnly`, a code is passed over, as something else has the words. */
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
        // WTForms lists the rows 0, 2 and 3 with no gap, so from a gap on, a position is not a row's number.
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

  /** An object is one error, or an envelope around errors, or errors by name: in a list, those of the row `index`. */
  function readMembers(data: Members, path: string[], depth: number, wordsOnly: boolean, index?: string): void {
    if (++visits > MAX_VISITS) return;
    // GraphQL keeps all but the message in `extensions`.
    const entries = Object.entries(isObject(data.extensions) ? { ...data, ...data.extensions } : data);
    const members: Members = Object.fromEntries(entries.map(([name, item]) => [plain(name), unpack(item)]));
    // The details of an error are no rows.
    const row = index && !wordsOnly ? [...path, index] : path;
    const isTop = envelopes.has(data);
    const isNamed = (name: string): boolean => isField([...row, name]);

    const isListed = !!index && !path.length;
    const wording = wordingOf(members, !!index).filter((name) => isTop || isListed || !isNamed(name));
    const message = bestMessage(wording.map((name) => members[name] as string));
    // celebrate files its message under a part of the request, such as `body`, and names the fields in `keys`.
    if (message && data.source && Array.isArray(data.keys))
      return void found.push({ path: data.keys[1] ? [] : data.keys.map(String), message });
    const isMap = !message && entries.some(([name, item]) => item && isNamed(name));
    const place = !isMap && (message || index || !depth) ? placeOf(members, isListed) : undefined;
    const isError = !!(message || place || (index && !isMap && (members.kind || members.objectname)));
    const here = isError ? pathOfError(path, place || []) : row;

    const start = found.length;
    /** The members that are neither the message nor a wrapper around errors. */
    const others: [string, unknown][] = [];
    /** Whether a wrapper held the errors themselves. */
    let explained = false;
    let alternatives: unknown;

    readWrappers();
    // Beside the errors themselves, a message only sums them up.
    if (isError && !explained && (message || found.length === start)) {
      found.push({ path: here, message: (message ?? wordsAmong(others))?.trim(), key: data.key, kind: data.kind });
    }
    read(alternatives, here, depth + 1);
    if (!(isError && (isListed || place))) readOthersAsFields();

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
          // Zod's unions and express-validator's `oneOf` have a list for each alternative. Those lists are no rows.
          alternatives = inner.flat();
        } else if (isWrapper && (isError || !isNamed(name) || (isTop && hasPlaces(inner)))) {
          read(inner, here, depth + 1, isStrong ? wordsOnly : isError);
          explained ||= found.slice(before).some((problem) => isStrong || isField(problem.path));
        } else if (!wording.includes(word)) {
          others.push([name, item]);
        }
      }
    }

    function readOthersAsFields(): void {
      // RFC 9457, 3.2: problem details may have any other members, and those that a client does not know are ignored.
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
  // Yup lists each message twice: with its path, and without.
  const placed = new Set(found.map(({ path, message }) => path.length && message));
  return found.filter(({ path, message }) => path.length || !(placed.has(message) || STATUS.test(message ?? '')));
}

function hasPlaces(list: Members): boolean {
  return isObject(list[0]) && !!placeOf(list[0], true);
}
