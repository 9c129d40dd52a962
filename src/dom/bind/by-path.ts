import { isArray, type ArrayNode } from '../../model/nodes/array.js';
import { isScope, type Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import { splitName } from '../../shared/names.js';
import type { Member } from './member.js';

/** Binding an input such as `customer.vat` or `lines[0][qty]` to the author's model, with no `<fp-group>` around it. */

/** The step for the empty brackets in `phone[]`. */
const NEXT_ROW = '*';

const stepsOf = (name: string): string[] => splitName(name.replaceAll('[]', `[${NEXT_ROW}]`));

/** The steps of a name that lie below `scope`. In the row `lines[0]`, `lines[0][address][city]` has the last two. */
export function stepsBelow(scope: Node, name: string): string[] {
  const { parent } = scope;
  if (!parent) return stepsOf(name);
  const steps = stepsBelow(parent, name);
  // A row's number in the page need not be its index.
  return steps.slice(isArray(parent) ? +/^[\d*]/.test(steps[0]) : steps.indexOf(scope.name as string) + 1);
}

/** The control at the end of `steps`. `rowOf` gives the row for a number, or for empty brackets with `undefined`. */
export function follow(
  scope: Node,
  steps: string[],
  rowOf: (array: ArrayNode, index: number | undefined) => Node | undefined,
): Node | undefined {
  return steps.reduce<Node | undefined>((node, step) => {
    if (step === NEXT_ROW) return isArray(node) ? rowOf(node, undefined) : node;
    if (isArray(node)) return /^\d+$/.test(step) ? rowOf(node, +step) : undefined;
    return isScope(node) ? node.child(step) : undefined;
  }, scope);
}

/** Finds the controls that the names of a group's or an array's members lead to. */
export class Paths {
  readonly #container: Member;
  /** The arrays that a name has led through, each with the `layout` that it had then. */
  readonly #arrays = new Map<ArrayNode, number>();
  /** How many inputs of each name with empty brackets have had a row, and how many rows of each array have been named. */
  readonly #counts = new Map<string | ArrayNode, number>();
  /** The members that have had a row. One whose row has gone is about to go too, and gets no new one. */
  #known = new WeakSet<Member>();

  constructor(container: Member) {
    this.#container = container;
  }

  /** An array has other rows than the members were bound to. */
  get isBehind(): boolean {
    for (const [array, layout] of this.#arrays) if (array.layout !== layout) return true;
    return false;
  }

  /** All the members are about to be bound again. */
  start(): void {
    this.#arrays.clear();
    this.#counts.clear();
  }

  /** Before a submit, an input whose row has gone gets one again. Returns whether the members have to be bound again. */
  forget(): boolean {
    this.#known = new WeakSet();
    return this.#arrays.size > 0;
  }

  /** The control that a member's name leads to, if that takes more than one step. */
  find(member: Member): Node | undefined {
    const { node: scope, shownNode } = this.#container;
    const [input] = member.inputs;
    const name = member.attributes.name || input?.getAttribute('name');
    if (!name) return undefined;
    // An element's own `name` starts at the element around it, and an input's at the form.
    const steps = member.attributes.name ? stepsOf(name) : stepsBelow(scope, name);
    if (steps.length < 2) return undefined;
    const count = this.#counts.get(name) ?? 0;
    this.#counts.set(name, count + 1);
    const isNew = !this.#known.has(member);

    return follow(scope, steps, (array, index) => {
      // Checkboxes named `tags[]` are one set, and no row.
      if (index === undefined && (input?.type === 'checkbox' || input?.multiple)) return array;
      index ??= count;
      const named = this.#counts.get(array) ?? 0;
      if (index > named) warn(member.element, `"${name}" skips a row. Count from 0.`);
      if (index >= named) this.#counts.set(array, index + 1);
      if (index === array.rows.length && isNew) {
        // The rows that a page starts with are no change to it.
        if (shownNode !== scope && !array.control.changed) this.#container.whenBound(() => array.setInitialRows());
        const row = array.createRow();
        // Rows that are fields are bound by their order in an `<fp-array>`.
        if (array !== scope || isScope(row)) array.insert(index, row);
      }
      this.#known.add(member);
      this.#arrays.set(array, array.layout);
      return array.rows[index];
    });
  }
}
