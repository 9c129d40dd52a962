import { ERROR_WRAPPER_KEY, isProblemDetailsType } from './envelope.js';
import { isObject, fieldPathOf, type JsonObject } from './field-path.js';

/** One error that was found in a server's reply. */
export interface ReportedError {
  /** The field's path as the server spells it. Empty for an error about the whole form. */
  path: string[];
  message?: string;
  key?: unknown;
  kind?: unknown;
  /**
   * Set when a row's number is only the error's position in a list: the index of that number in `path`, and the list's
   * length.
   */
  listPosition?: [at: number, length: number];
}

const MAX_DEPTH = 32;
const MAX_VALUES_VISITED = 200_000;

// The names below are matched against keys that are in lower case and have no punctuation. See `normalizeKey`.
/**
 * The keys that may hold an error's message, in order of preference. The last three are also common names of fields.
 */
const MESSAGE_KEYS =
  'message msg defaultmessage errormessage detail errordescription error reason description title'.split(' ');
/** Keys such as `details`, which may hold either more errors or mere data about one error. */
const DETAIL_KEYS = /^(details?|messages?|fields|validation|children|constraints|inner|nested|properties)$/;
/** Keys such as `status` and `stack`, whose values are never shown as messages. */
const METADATA_KEYS = /values?$|^(status|type|key|kind|path|instance|timestamp|exception|file|stack|trace)/;
/** Keys such as `non_field_errors`, which hold the errors of the whole form or of a whole row. */
const WHOLE_FORM_KEYS = /^(non_?field_?errors|__all__|_errors|_schema|_?form|base|root)$/i;
/**
 * Matches text that is an error code and no message, such as `too_short`, `ValidationError` or a URL. `Required` is a
 * message.
 */
const ERROR_CODE = /^(?![A-Z][a-z]+\.?$)[\w.:/#@+-]+$/;

/** Matches a message that only repeats the HTTP status, such as "Bad Request", which does not help a person. */
const STATUS_TEXT = /^(bad request|unprocessable \w+)$/i;

const isNonBlankString = (data: unknown): data is string => typeof data === 'string' && !!data.trim();
const normalizeKey = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/**
 * Parses a string that holds JSON, as Django's `as_json()` and Zod's `message` do. Any other value is returned as it
 * is.
 */
function parseEmbeddedJson(data: unknown): unknown {
  try {
    return typeof data === 'string' && /^(\[\s*)?{\s*"/.test(data) ? JSON.parse(data) : data;
  } catch {
    return data;
  }
}

/** The full path of an error that was found under `path`, and that itself names the field `fieldPath`. */
function pathOfError(path: string[], fieldPath: string[]): string[] {
  // Do not repeat the name in `{ 'address.city': { path: 'city' } }`, as Mongoose and express-validator send it.
  const isRepeated = `.${path.at(-1)}`.endsWith(`.${fieldPath.join('.')}`);
  return isRepeated ? path : [...path, ...fieldPath];
}

/**
 * The keys of an object that hold a message, in order of preference. `title` and the like count only in a clear error.
 */
function messageKeysOf(properties: JsonObject, isInList: boolean): string[] {
  return MESSAGE_KEYS.slice(0, isInList || properties.status || properties.type ? undefined : -3).filter((name) =>
    isNonBlankString(properties[name]),
  );
}

const bestMessage = (texts: string[]): string | undefined => texts.find((text) => !ERROR_CODE.test(text)) ?? texts[0];

/** A fallback for a message under an unknown key: the first string that has a space in it, and is not metadata. */
function firstSentenceIn(properties: [string, unknown][]): string | undefined {
  return properties.find(
    ([name, item]) => isNonBlankString(item) && item.includes(' ') && !METADATA_KEYS.test(normalizeKey(name)),
  )?.[1] as string | undefined;
}

/**
 * Whether the property `key` certainly holds errors, as `errors` does. So do `items` in Zod's tree and `message` in
 * NestJS.
 */
function holdsErrors(data: JsonObject, key: string): boolean {
  return key === 'items'
    ? Array.isArray(data.errors)
    : key === 'message'
      ? !!data.statusCode
      : ERROR_WRAPPER_KEY.test(key);
}

/**
 * Whether a `data` property holds errors, as in JSend's `{ status: 'fail', data }`, and is not an echo of what was
 * sent.
 */
function dataPropertyHoldsErrors(data: JsonObject, key: string, inner: JsonObject): boolean {
  return key === 'data' && (data.status === 'fail' || Object.values(inner).every(isObject));
}

/**
 * Lists the errors in `data`, whatever their shape. `setErrors` has the shapes in its doc comment.
 *
 * A key such as `title` may name a field of the form, or be part of an error. `isField` decides which. If `isBody` is
 * true, `data` is a whole reply, and a top-level key such as `message` is never a field.
 */
export function errorsIn(data: unknown, isField: (path: string[]) => boolean, isBody = false): ReportedError[] {
  const found: ReportedError[] = [];
  let visits = 0;
  // An envelope is a whole reply, with a status or a message around its errors. Authors pass those to `setErrors` too.
  // Joi's envelope is recognized by `_original`.
  const hasEnvelope =
    isObject(data) &&
    (isProblemDetailsType(data.type) ||
      [data.errors, data.error, data._original].some(isObject) ||
      [data.status, data.statusCode, data.code].some((code) => typeof code === 'number'));
  const envelopes = new Set(isBody || hasEnvelope ? [data] : []);

  /**
   * Collects the errors in any value. With `skipCodes`, a string such as `too_short` is ignored, since its message is
   * elsewhere.
   */
  function collectErrors(given: unknown, path: string[], depth: number, skipCodes = false): void {
    const data = parseEmbeddedJson(given);
    if (!data || ++visits > MAX_VALUES_VISITED) return;
    if (isNonBlankString(data)) {
      if (!(skipCodes && ERROR_CODE.test(data))) found.push({ path, message: data.trim() });
    } else if (!isObject(data) || depth > MAX_DEPTH) {
      if (isObject(data) || (typeof data !== 'string' && !skipCodes && isField(path))) found.push({ path });
    } else if (Array.isArray(data)) {
      collectFromList(data, path, depth, skipCodes);
    } else {
      collectFromObject(data, path, depth, skipCodes);
    }
  }

  /** Collects the errors in a list. An item is either one error, or the errors of the row at that position. */
  function collectFromList(data: unknown[], path: string[], depth: number, skipCodes: boolean): void {
    let hasGap = false;
    data.forEach((item: unknown, position) => {
      // WTForms sends the errors of rows 0, 2 and 3 as a list of three. After a gap in the form's row numbers, a
      // position in the list is therefore not a row's number.
      hasGap ||= !isField([...path, `${position}`]);
      const index = hasGap ? '?' : `${position}`;
      const start = found.length;
      if (isObject(item) && !Array.isArray(item)) collectFromObject(item, path, depth + 1, skipCodes, index);
      else collectErrors(item, Array.isArray(item) ? [...path, index] : path, depth + 1, skipCodes);
      for (const each of found.slice(start))
        if (each.path[path.length] === index) each.listPosition = [path.length, data.length];
    });
  }

  /**
   * Collects the errors in an object, which is one of three things:
   * - one error: `{ field: 'email', message: 'Taken' }`
   * - an envelope around errors: `{ message: 'Invalid', errors: […] }`
   * - errors by field name: `{ email: ['Taken'] }`. In a list, these are the errors of the row `index`.
   */
  function collectFromObject(
    data: JsonObject,
    path: string[],
    depth: number,
    skipCodes: boolean,
    index?: string,
  ): void {
    if (++visits > MAX_VALUES_VISITED) return;
    // GraphQL puts everything except the message in `extensions`, so treat those properties as the error's own.
    const entries = Object.entries(isObject(data.extensions) ? { ...data, ...data.extensions } : data);
    const properties: JsonObject = Object.fromEntries(
      entries.map(([name, item]) => [normalizeKey(name), parseEmbeddedJson(item)]),
    );
    // A list inside an error's details is not a list of rows, so its index is not added to the path.
    const row = index && !skipCodes ? [...path, index] : path;
    const isEnvelope = envelopes.has(data);
    const namesField = (name: string): boolean => isField([...row, name]);

    // Step 1: find the object's message, if it has one.
    const isInTopList = !!index && !path.length;
    const messageKeys = messageKeysOf(properties, !!index).filter(
      (name) => isEnvelope || isInTopList || !namesField(name),
    );
    const message = bestMessage(messageKeys.map((name) => properties[name] as string));
    // celebrate keys its error by a part of the request, such as `body`, and names the fields in `keys`.
    if (message && data.source && Array.isArray(data.keys))
      return void found.push({ path: data.keys[1] ? [] : data.keys.map(String), message });

    // Step 2: decide whether the object is one error, and which field that error is about.
    const isKeyedByField = !message && entries.some(([name, item]) => item && namesField(name));
    const fieldPath =
      !isKeyedByField && (message || index || !depth) ? fieldPathOf(properties, isInTopList) : undefined;
    const isError = !!(
      message ||
      fieldPath ||
      (index && !isKeyedByField && (properties.kind || properties.objectname))
    );
    const errorPath = isError ? pathOfError(path, fieldPath || []) : row;

    // Step 3: collect the wrapped errors, then the object's own error, and last the errors by field name.
    const start = found.length;
    /** The properties that are neither the message nor a wrapper around errors. */
    const others: [string, unknown][] = [];
    /** True once a wrapper such as `errors` has yielded errors of its own. */
    let hasWrappedErrors = false;
    let alternatives: unknown;

    readWrappers();
    // A message beside a list of errors, such as "Invalid data", only sums them up, and is not shown.
    if (isError && !hasWrappedErrors && (message || found.length === start)) {
      found.push({
        path: errorPath,
        message: (message ?? firstSentenceIn(others))?.trim(),
        key: data.key,
        kind: data.kind,
      });
    }
    collectErrors(alternatives, errorPath, depth + 1);
    if (!(isError && (isInTopList || fieldPath))) readOthersAsFields();

    /** Reads the properties that wrap errors, such as `errors` and `details`, and puts the rest into `others`. */
    function readWrappers(): void {
      for (const [name, item] of entries) {
        const key = normalizeKey(name);
        const inner = properties[key];
        const before = found.length;
        const surelyHoldsErrors = holdsErrors(data, key);
        if (isEnvelope && key === 'error') envelopes.add(inner);
        const isWrapper =
          isObject(inner) &&
          (surelyHoldsErrors || dataPropertyHoldsErrors(data, key, inner) || DETAIL_KEYS.test(key)) &&
          !WHOLE_FORM_KEYS.test(name);
        if (surelyHoldsErrors && message && !isEnvelope && Array.isArray(inner) && Array.isArray(inner[0])) {
          // Zod's unions and express-validator's `oneOf` give one list of errors for each alternative. Those lists are
          // not rows.
          alternatives = inner.flat();
        } else if (isWrapper && (isError || !namesField(name) || (isEnvelope && listsFieldErrors(inner)))) {
          collectErrors(inner, errorPath, depth + 1, surelyHoldsErrors ? skipCodes : isError);
          hasWrappedErrors ||= found.slice(before).some((problem) => surelyHoldsErrors || isField(problem.path));
        } else if (!messageKeys.includes(key)) {
          others.push([name, item]);
        }
      }
    }

    /** Reads each remaining property as the errors of the field of that name, unless the property is metadata. */
    function readOthersAsFields(): void {
      const isProblemDetails =
        !depth && (isProblemDetailsType(data.type) || messageKeys.some((name) => /^(title|detail)$/.test(name)));
      for (const [name, item] of others) {
        const isFieldName = namesField(name);
        const isForWholeForm = !isFieldName && WHOLE_FORM_KEYS.test(name);
        // RFC 9457, 3.2 tells clients to ignore unknown properties of problem details. A property is known if it names
        // a field, or is one of the keys for the whole form.
        if (isProblemDetails && !isFieldName && !isForWholeForm) continue;
        const isList = Array.isArray(item) && isNonBlankString(item[0]);
        // Once a reply's errors are known, its other properties are data, unless they are lists of messages.
        const isReplyData = isEnvelope && (hasWrappedErrors || (isError && isObject(item))) && !isList;
        if (isReplyData) continue;
        const isMetadata =
          METADATA_KEYS.test(normalizeKey(name)) && !isList && (isEnvelope || isError || hasWrappedErrors);
        if (!isFieldName && (isMetadata || (isError && row.length))) continue;
        // A lone string beside the real errors, or under a key such as `requestId`, is skipped if it looks like a code,
        // as `too_short` does.
        const mayBeCode =
          !isList && (isError || hasWrappedErrors || (isEnvelope && !isFieldName && /(code|id)$/i.test(name)));
        collectErrors(
          item,
          isForWholeForm ? row : [...row, name],
          depth + 1,
          skipCodes || isProblemDetails || mayBeCode,
        );
      }
    }
  }

  collectErrors(data, [], 0);
  // Yup lists each message twice, with its path and without. Drop the copy that has no path.
  const messagesWithPath = new Set(found.map(({ path, message }) => path.length && message));
  return found.filter(
    ({ path, message }) => path.length || !(messagesWithPath.has(message) || STATUS_TEXT.test(message ?? '')),
  );
}

/** Whether `list` is a list of errors that name their fields, judging by its first item. */
function listsFieldErrors(list: JsonObject): boolean {
  return isObject(list[0]) && !!fieldPathOf(list[0], true);
}
