import { isContainer, type Node } from '../model/nodes/node.js';
import type { ValidationError } from '../shared/types.js';
import { isEmpty, asPropertyBag, toJSON } from '../shared/values.js';
import { messageFor } from '../messages/wording.js';
import { MASK, type Secrets } from './secrets.js';

const MAX_LENGTH = 240;
const MAX_ITEMS = 20;
const MAX_DEPTH = 4;

const shorten = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);

/** Quotes text. A zero-width space becomes `\u{200b}`, since an invisible character is often why text is refused. */
function quote(text: string): string {
  return JSON.stringify(shorten(text)).replace(/\p{Cf}/gu, (mark) => `\\u{${mark.codePointAt(0)!.toString(16)}}`);
}

function printEntries<Entry extends [string | number, unknown]>(
  entries: Entry[],
  isArray: boolean,
  print: (item: Entry[1]) => string,
): string {
  const items = entries.slice(0, MAX_ITEMS).map(([key, item]) => (isArray ? print(item) : `${key}: ${print(item)}`));
  if (entries.length > MAX_ITEMS) items.push('…');
  return isArray ? `[${items.join(', ')}]` : items.length ? `{ ${items.join(', ')} }` : '{}';
}

/**
 * Prints values and messages as short text, with passwords masked. Every value that the inspector draws comes from
 * here.
 */
export class Preview {
  readonly #secrets: Secrets;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  /** Prints the text, the value or a parser's result of the control `node`. */
  of(node: Node, value: unknown): string {
    if (this.#secrets.hides(node) && !isEmpty(value)) return MASK;
    try {
      return shorten(this.#print(value, 0));
    } catch {
      return '(cannot be printed)';
    }
  }

  valueIn(node: Node): string {
    if (!isContainer(node)) return this.of(node, node.value);
    return shorten(printEntries(node.entries(), node.kind === 'array', (child) => this.valueIn(child)));
  }

  /** Prints an error's message. For a check that could not run, prints the cause, such as `HTTP 503`. */
  message(node: Node, key: string, error: ValidationError): string {
    const { kind, entry, message } = error;
    const { cause } = error;
    const printsCause = cause != null && (kind === 'unavailable' || (kind !== 'invalid' && !message && !entry));
    // `JSON.parse` quotes a few characters of its input when it throws. So for a password, give only the error's name.
    if (printsCause && this.#secrets.hides(node)) return cause instanceof Error ? cause.name : '';
    const text = printsCause ? this.#describeCause(node, cause) : messageFor(key, error, node.setting('lang'));
    const builtIn = !printsCause && (entry || !(message || error.params));
    const repeats = !builtIn && (this.#secrets.appearIn(text, error) || this.#secrets.partAppearsIn(text, node));
    // Mask the whole message: "Do not use •••• as a password" would let a reader guess the word.
    return repeats ? `${MASK} (may repeat a password)` : shorten(text);
  }

  #describeCause(node: Node, cause: unknown): string {
    const { name = 'Error', message, status } = asPropertyBag(cause);
    if (typeof message === 'string') return `${name}: ${message}`;
    return typeof status === 'number' ? `HTTP ${status}` : this.of(node, cause);
  }

  #print(value: unknown, depth: number): string {
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || !value) {
      if (typeof value === 'string') return this.#secrets.appearIn(value) ? MASK : quote(value);
      return typeof value === 'number' && this.#secrets.appearIn(String(value)) ? MASK : String(value);
    }
    if (value instanceof Date) return isNaN(+value) ? 'Invalid Date' : `Date ${toJSON(value)}`;
    if (value instanceof File) return `File ${quote(value.name)} (${value.size} bytes)`;
    if (depth >= MAX_DEPTH) return '…';
    const print = (item: unknown): string => this.#print(item, depth + 1);
    if (Array.isArray(value)) return printEntries(Object.entries(value), true, print);
    if (value instanceof Set || value instanceof Map) return `${value.constructor.name} ${print([...value])}`;
    const entries = Object.entries(value).map(([key, item]): [string, unknown] => [
      this.#secrets.appearIn(key) ? MASK : key,
      item,
    ]);
    const hasOwnText = !entries.length && value.toString && value.toString !== Object.prototype.toString;
    return hasOwnText ? `${value.constructor.name} ${print(String(value))}` : printEntries(entries, false, print);
  }
}
