import { asPropertyBag } from './values.js';

const MAX_MESSAGE_DEPTH = 5;

export function isFetchResponse(result: unknown): result is Response {
  return isHttpClientReply(result) && 'bodyUsed' in asPropertyBag(result);
}

/** Whether `result` is a fetch `Response`, or the reply object of an HTTP client such as axios or jQuery. */
export function isHttpClientReply(result: unknown): boolean {
  const properties = asPropertyBag(result);
  return (
    typeof properties.status === 'number' && ['data', 'xhr', 'headers', 'readyState'].some((key) => key in properties)
  );
}

/**
 * Reads a server's yes or no from `true`, `false`, `{ valid }` or `{ available }`. Gives `undefined` for anything else.
 */
export function yesOrNoOf(data: unknown): boolean | undefined {
  const { valid, available } = asPropertyBag(data);
  const answers = [data, valid, available];
  if (answers.includes(false) || data === 'false') return false;
  return answers.includes(true) || data === 'true' ? true : undefined;
}

/** The first message in nested errors, such as `'Taken'` in `{ email: ['Taken'] }`. */
function firstMessageIn(data: unknown, depth = 0, isInList = false): string | undefined {
  if (typeof data === 'string') return data.trim() || undefined;
  if (!data || typeof data !== 'object' || depth > MAX_MESSAGE_DEPTH) return undefined;
  const isList = Array.isArray(data);
  const { message, detail, msg, title } = asPropertyBag(data);
  const messages = [message, detail, msg, isInList && title].filter((item) => typeof item === 'string');
  // In `[{ code: 'taken', pointer: '/email' }]` the object is one error, and its other strings are not messages.
  const others = Object.values(data).filter((item) => isList || !isInList || Array.isArray(item));
  for (const item of [...messages, ...others]) {
    const text = firstMessageIn(item, depth + 1, isList);
    if (text) return text;
  }
  return undefined;
}

/**
 * The message in a parsed reply. That is the body if it is text, else the first text in `errors`, `message` or
 * `detail`.
 */
export function messageOf(data: unknown): string | undefined {
  if (typeof data === 'string') return data === 'false' ? undefined : firstMessageIn(data);
  const { errors, message, detail } = asPropertyBag(data);
  return firstMessageIn(errors) ?? firstMessageIn([message, detail]);
}
