// White space, and the invisible marks that come along with pasted text.
const BLANK_CHARACTER = /[\s\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

/**
 * Whether a character is blank. This runs many times at each keystroke, so printable ASCII skips the regular
 * expression.
 */
function isBlankAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code <= 32 || code > 126) && BLANK_CHARACTER.test(text[index]);
}

/**
 * Trims white space and invisible marks. Uses loops, because a pattern such as `/\s+$/` takes quadratic time on a large
 * paste.
 */
export function trimText(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlankAt(text, start)) start++;
  while (start < end && isBlankAt(text, end - 1)) end--;
  return text.slice(start, end);
}

export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}

/**
 * Lets code read properties of an unknown value, such as a reply. `null` and `undefined` give `{}`, so no read throws.
 */
export function asPropertyBag(value: unknown): Record<PropertyKey, unknown> {
  return Object(value);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return !!value && typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Compares dates, arrays and plain objects by content, and all else by identity. */
export function equal(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  // The limit on depth stops endless recursion on a circular value.
  return typeof a === 'object' && depth <= 40 && hasEqualContent(a, b, depth);
}

/** The slow half of `equal`. It is a separate function so that comparing two strings allocates no closure. */
function hasEqualContent(a: unknown, b: unknown, depth: number): boolean {
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
  if (Array.isArray(a) ? !Array.isArray(b) : !isPlainObject(a) || !isPlainObject(b)) return false;
  const [left, right] = [asPropertyBag(a), asPropertyBag(b)];
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && equal(left[key], right[key], depth + 1))
  );
}

/** Like `equal`, but two instances of one class, such as `URL` or `Decimal`, are also equal if their JSON is. */
export function equalByJSON(a: unknown, b: unknown): boolean {
  return (
    equal(a, b) ||
    (!!asPropertyBag(a).toJSON && a!.constructor === b?.constructor && JSON.stringify(a) === JSON.stringify(b))
  );
}

/** A deep copy of a date, an array or a plain object. Any other value is returned as it is. */
export function copy<T>(value: T, ancestors?: unknown[]): T {
  // In a circular value, stop at the object that is already being copied.
  if (typeof value !== 'object' || ancestors?.includes(value)) return value;
  if (value instanceof Date) return new Date(value) as T;
  const path = [value, ...(ancestors ?? [])];
  return mapItems(value, (item) => copy(item, path)) as T;
}

/** Maps the items of an array, or the values of a plain object. Any other value is returned as it is. */
function mapItems(value: unknown, map: (item: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(map);
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, map(item)]))
    : value;
}

/** The local day as `yyyy-MM-dd`. `toISOString` would give the day in UTC, which can be another day. */
export function localDay(date: Date): string {
  const pad = (part: number, width: number): string => String(part).padStart(width, '0');
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1, 2)}-${pad(date.getDate(), 2)}`;
}

/** Whether `date` is the first moment of its local day. Where the clocks skip midnight, that is 01:00. */
export function isStartOfDay(date: Date): boolean {
  return new Date(date).setHours(0, 0, 0, 0) === +date;
}

/**
 * Serializes a value that has no codec. A `Date` at local midnight becomes `yyyy-MM-dd`, and `undefined` becomes
 * `null`.
 */
export function toJSON(value: unknown): unknown {
  if (value instanceof Date) return isStartOfDay(value) ? localDay(value) : value.toJSON();
  return typeof value === 'object' ? mapItems(value, toJSON) : (value ?? null);
}

/** Does `target[key] = value`, but makes `__proto__` an ordinary property, and never changes the prototype. */
export function setOwnProperty(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') asPropertyBag(target)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
