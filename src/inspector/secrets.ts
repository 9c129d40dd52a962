import type { Member } from '../dom/bind/member.js';
import { memberOf } from '../dom/tree.js';
import { isField } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';

/** Of one length, whatever it stands for. */
export const MASK = '••••••••';
/** A shorter password is sought only as a word of its own, as its letters are in most texts. */
const DISTINCT_LENGTH = 4;

/** The controls that have held a password, and the errors that have repeated one. Neither is ever shown again. */
const tainted = new WeakSet<object>();

function holdsPassword(field: Member): boolean {
  return !!field.asField?.wasPassword || field.inputs.some(({ type }) => type === 'password');
}

/** The ways in which a password may turn up in a message or a URL. */
function spellings(text: string): string[] {
  const query = String(new URLSearchParams({ '': text })).slice(1);
  return [text, text.trim(), JSON.stringify(text).slice(1, -1), query, query.replaceAll('+', '%20')];
}

function repeats(text: string, password: string): boolean {
  if (password.length >= DISTINCT_LENGTH) return text.includes(password);
  const literal = password.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`, 'u').test(text);
}

/** The passwords of a whole form, at one moment. One field's message may well repeat another's text. */
export class Secrets {
  readonly #passwords = new Set<string>();

  constructor(outermost: Element, node: Node) {
    const bound = new Set<Node>();
    for (const field of [outermost, ...outermost.querySelectorAll('*')].flatMap((element) => memberOf(element) ?? [])) {
      if (field.inputs.length) bound.add(field.node);
      if (holdsPassword(field)) tainted.add(field.node);
    }
    while (node.parent) node = node.parent;
    node.walk((each) => {
      if (!isField(each)) return;
      const { text, value, pipeline, trace } = each;
      // With no input to ask, `trim: false` is the only sign of a password.
      if (pipeline.options.trim === false && !bound.has(each)) tainted.add(each);
      if (!tainted.has(each)) return;
      for (const form of [text.view, text.source, value, ...(trace?.parsed ?? [])]) {
        if (typeof form !== 'string' && typeof form !== 'number') continue;
        for (const spelling of spellings(String(form)))
          if (spelling.trim()) this.#passwords.add(spelling.toLowerCase());
      }
    });
  }

  /** Whether a control's text and value are masked. */
  hides(node: Node): boolean {
    return tainted.has(node);
  }

  /** Whether `text` quotes a part of what a password's own control holds, as a rule about its strength may. */
  partIsIn(text: string, node: Node): boolean {
    if (!this.hides(node)) return false;
    const [password, lower] = [String(node.argument('viewValue')).toLowerCase(), text.toLowerCase()];
    for (let end = DISTINCT_LENGTH; end <= lower.length; end++) {
      if (password.includes(lower.slice(end - DISTINCT_LENGTH, end))) return true;
    }
    return false;
  }

  /** Whether `text` repeats a password. Given its `source`, the answer stands after the password has changed. */
  areIn(text: string, source?: object): boolean {
    const lower = text.toLowerCase();
    const found = [...this.#passwords].some((password) => repeats(lower, password));
    if (found && source) tainted.add(source);
    return found || (!!source && tainted.has(source));
  }
}
