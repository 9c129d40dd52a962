const PLACEHOLDER = /__index__|__prefix__/;
/** The attributes that hold an id, or a list of them. */
const ID_ATTRIBUTE = /^(id|for|list|aria-(.*edby|controls|errormessage))$/;

/** One place in a template's attributes where the row's number goes, as in `name="guests[__index__]"`. */
interface NumberPattern {
  /** Which attributes the pattern applies to: see `attributeKindOf`. */
  kind: string;
  /** Captures the text before the number, and then the number or its placeholder. */
  pattern: RegExp;
  /** True if the pattern also applies inside the rows of a nested array. */
  deep: boolean;
}

const numberedRows = new WeakSet<Element>();

/**
 * Calls `visit` for each attribute of `element` and its descendants. `depth` is how many nested arrays' rows or
 * templates are around the attribute.
 */
function eachAttribute(element: Element, visit: (attribute: Attr, depth: number) => void, depth = 0): void {
  for (const attribute of element.attributes) visit(attribute, depth);
  const inner = (element as HTMLTemplateElement).content?.children;
  for (const child of inner ?? element.children) {
    eachAttribute(child, visit, inner || numberedRows.has(child) ? depth + 1 : depth);
  }
}

/**
 * Groups the attributes that share patterns. `id`, `for` and the like are one kind. A `value` is grouped by its input's
 * name, and any other attribute by its own name.
 */
function attributeKindOf({ name, ownerElement }: Attr): string {
  if (ID_ATTRIBUTE.test(name)) return 'id';
  return name === 'value' ? `=${ownerElement!.getAttribute('name')?.replace(/\d+|__index__|__prefix__/g, '')}` : name;
}

/**
 * Writes a row's number wherever the template has `__index__` or `__prefix__`. It finds the spot by the text before it,
 * such as `guests[`. So it can also renumber a row that a server rendered, and it keeps whatever a script added to an
 * attribute.
 */
export class RowNumberer {
  readonly #patterns: NumberPattern[] = [];

  constructor(templateRow: Element) {
    eachAttribute(templateRow, (attribute, depth) => {
      const kind = attributeKindOf(attribute);
      const parts = attribute.value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').split(PLACEHOLDER);
      // In a nested template's `orders[__index__][lines][__index__]`, the second placeholder is left for the inner
      // array.
      const count = depth ? +(parts.length > depth + 1) : parts.length - 1;
      for (let end = 1; end <= count; end++) {
        const pattern = RegExp(`((?:^|\\s)${parts.slice(0, end).join('\\d+')})(\\d+|${PLACEHOLDER.source})`, 'g');
        this.#patterns.push({ kind, pattern, deep: depth > 0 || kind === 'id' || kind === 'name' });
      }
    });
  }

  /**
   * Reads a row's number from its input names: `guests[2][name]` gives `['guests[', 2]`. A row that is not numbered yet
   * gives `NaN`.
   */
  read(row: Element): [stem: string, number: number] | [] {
    for (const input of row.querySelectorAll('[name]')) {
      for (const { kind, pattern } of this.#patterns) {
        const [found] = kind === 'name' ? input.getAttribute('name')!.matchAll(pattern) : [];
        if (found) return [found[1], +found[2]];
      }
    }
    return [];
  }

  /** Gives each row its number. */
  write(rows: [row: Element, number: number][]): void {
    // While renumbering, two rows briefly share a name, and the browser unchecks one row's radio. So check them again
    // afterwards.
    const checked = rows.flatMap(([row]) => [...row.querySelectorAll<HTMLInputElement>('input:checked')]);
    for (const [row, number] of rows) {
      numberedRows.add(row);
      eachAttribute(row, (attribute, depth) => {
        const own = attributeKindOf(attribute);
        let { value } = attribute;
        for (const { kind, pattern, deep } of this.#patterns) {
          if (kind === own && (deep || !depth)) value = value.replace(pattern, (_, before) => before + number);
        }
        if (value !== attribute.value) attribute.value = value;
      });
    }
    for (const input of checked) input.checked ||= true;
  }
}
