import type { Member } from '../dom/bind/member.js';
import { memberOf } from '../dom/tree.js';
import { isField } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';

/** Stands for a password. It is always this long, so that it does not give away the password's length. */
export const MASK = '••••••••';
/** The password `a` would match most texts. So a password shorter than this matches only as a whole word. */
const MIN_SUBSTRING_MATCH_LENGTH = 4;

/** The controls that have held a password, and the errors that have repeated one. They stay masked for good. */
const alwaysMasked = new WeakSet<object>();

function holdsPassword(field: Member): boolean {
  return !!field.asField?.wasPassword || field.inputs.some(({ type }) => type === 'password');
}

/** A password as typed, trimmed, escaped for JSON and escaped for a URL: `a b` is also `a+b` and `a%20b`. */
function passwordSpellings(text: string): string[] {
  const query = String(new URLSearchParams({ '': text })).slice(1);
  return [text, text.trim(), JSON.stringify(text).slice(1, -1), query, query.replaceAll('+', '%20')];
}

function containsPassword(text: string, password: string): boolean {
  if (password.length >= MIN_SUBSTRING_MATCH_LENGTH) return text.includes(password);
  const literal = password.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`, 'u').test(text);
}

/** The passwords that a form now holds. It covers the whole form, as any field's message could quote a password. */
export class Secrets {
  readonly #passwords = new Set<string>();

  constructor(outermost: Element, node: Node) {
    const withInput = new Set<Node>();
    for (const field of [outermost, ...outermost.querySelectorAll('*')].flatMap((element) => memberOf(element) ?? [])) {
      if (field.inputs.length) withInput.add(field.node);
      if (holdsPassword(field)) alwaysMasked.add(field.node);
    }
    while (node.parent) node = node.parent;
    node.walk((each) => {
      if (!isField(each)) return;
      const { text, value, pipeline, trace } = each;
      // A control with no input has no `type`, so `trim: false` is the only sign that it holds a password.
      if (pipeline.options.trim === false && !withInput.has(each)) alwaysMasked.add(each);
      if (!alwaysMasked.has(each)) return;
      for (const held of [text.view, text.source, value, ...(trace?.parsed ?? [])]) {
        if (typeof held !== 'string' && typeof held !== 'number') continue;
        for (const spelling of passwordSpellings(String(held)))
          if (spelling.trim()) this.#passwords.add(spelling.toLowerCase());
      }
    });
  }

  /** Whether a control's text and value are masked. */
  hides(node: Node): boolean {
    return alwaysMasked.has(node);
  }

  /** Whether `text` quotes four characters in a row of the password in `node`, as in "Avoid runs like 1234". */
  partAppearsIn(text: string, node: Node): boolean {
    if (!this.hides(node)) return false;
    const [password, lower] = [String(node.argument('viewValue')).toLowerCase(), text.toLowerCase()];
    for (let end = MIN_SUBSTRING_MATCH_LENGTH; end <= lower.length; end++) {
      if (password.includes(lower.slice(end - MIN_SUBSTRING_MATCH_LENGTH, end))) return true;
    }
    return false;
  }

  /**
   * Whether `text` repeats a password. Pass the error that `text` is from, and it stays masked after the password
   * changes.
   */
  appearIn(text: string, error?: object): boolean {
    const lower = text.toLowerCase();
    const found = [...this.#passwords].some((password) => containsPassword(lower, password));
    if (found && error) alwaysMasked.add(error);
    return found || (!!error && alwaysMasked.has(error));
  }
}
