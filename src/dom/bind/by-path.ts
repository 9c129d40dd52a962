import { isArrayNode, type ArrayNode } from '../../model/nodes/array.js';
import { isContainer, type Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import { splitName } from '../../shared/names.js';
import type { Member } from './member.js';

/**
 * Binds an input with a name such as `customer.vat` or `lines[0][qty]` to the author's model, with no `<fp-group>`
 * around it.
 */

/** The path step that stands for the empty brackets in `phone[]`. */
const EMPTY_BRACKETS_STEP = '*';

const pathStepsOf = (name: string): string[] => splitName(name.replaceAll('[]', `[${EMPTY_BRACKETS_STEP}]`));

/**
 * The part of a name's path that lies below `scope`. For `lines[0][address][city]` in the row `lines[0]`, that is
 * `['address', 'city']`.
 */
export function pathStepsBelowScope(scope: Node, name: string): string[] {
  const { parent } = scope;
  if (!parent) return pathStepsOf(name);
  const steps = pathStepsBelowScope(parent, name);
  // In an array, skip the row's number whatever it is: the page may call the first row `lines[7]`.
  return steps.slice(isArrayNode(parent) ? +/^[\d*]/.test(steps[0]) : steps.indexOf(scope.name as string) + 1);
}

/**
 * Walks `steps` down from `scope`, and returns the control there. At an array, `rowOf` picks the row. Its `index` is
 * `undefined` for empty brackets, as in `phone[]`.
 */
export function followPath(
  scope: Node,
  steps: string[],
  rowOf: (array: ArrayNode, index: number | undefined) => Node | undefined,
): Node | undefined {
  return steps.reduce<Node | undefined>((node, step) => {
    if (step === EMPTY_BRACKETS_STEP) return isArrayNode(node) ? rowOf(node, undefined) : node;
    if (isArrayNode(node)) return /^\d+$/.test(step) ? rowOf(node, +step) : undefined;
    return isContainer(node) ? node.child(step) : undefined;
  }, scope);
}

/** For one group or array, finds the controls that its members name by a path such as `lines[0][qty]`. */
export class PathFinder {
  readonly #container: Member;
  /** Each array that a path went through, with its `layout` (a count of changes to its rows) at that time. */
  readonly #arrayLayouts = new Map<ArrayNode, number>();
  /**
   * Counts for the current round of binding. For a name such as `phone[]`: how many inputs had that name. For an array:
   * how many of its rows the names have reached.
   */
  readonly #nameAndRowCounts = new Map<string | ArrayNode, number>();
  /**
   * The members that have been bound to a row before. If code removes such a row, the member's element is about to be
   * removed too, so no new row is made for it.
   */
  #membersBoundBefore = new WeakSet<Member>();

  constructor(container: Member) {
    this.#container = container;
  }

  /** True if an array has gained, lost or moved rows since the members were bound. */
  get isStale(): boolean {
    for (const [array, layout] of this.#arrayLayouts) if (array.layout !== layout) return true;
    return false;
  }

  /** Clears the counts, before all the members are bound again. */
  start(): void {
    this.#arrayLayouts.clear();
    this.#nameAndRowCounts.clear();
  }

  /**
   * Called before a submit, so that an input still in the page gets a new row if its row was removed. Returns whether
   * the members have to be bound again.
   */
  forget(): boolean {
    this.#membersBoundBefore = new WeakSet();
    return this.#arrayLayouts.size > 0;
  }

  /**
   * The control that a member's name leads to. Gives `undefined` for a simple name such as `email`, which is no path.
   */
  find(member: Member): Node | undefined {
    const { node: scope, shownNode } = this.#container;
    const [input] = member.inputs;
    const name = member.attributes.name || input?.getAttribute('name');
    if (!name) return undefined;
    // `<fp-field name>` is a path from the group around the field. An input's `name` is a path from the form.
    const steps = member.attributes.name ? pathStepsOf(name) : pathStepsBelowScope(scope, name);
    if (steps.length < 2) return undefined;
    const count = this.#nameAndRowCounts.get(name) ?? 0;
    this.#nameAndRowCounts.set(name, count + 1);
    const isNew = !this.#membersBoundBefore.has(member);

    return followPath(scope, steps, (array, index) => {
      // Checkboxes named `tags[]`, or a multiple select, bind the whole array and not one row each.
      if (index === undefined && (input?.type === 'checkbox' || input?.multiple)) return array;
      index ??= count;
      const rowsReached = this.#nameAndRowCounts.get(array) ?? 0;
      if (index > rowsReached) warn(member.element, `"${name}" skips a row. Count from 0.`);
      if (index >= rowsReached) this.#nameAndRowCounts.set(array, index + 1);
      if (index === array.rows.length && isNew) {
        // Rows that are in the page at the start become the initial rows, so that the array does not count as changed.
        if (shownNode !== scope && !array.control.changed) this.#container.whenBound(() => array.setInitialRows());
        const row = array.createRow();
        // If this `<fp-array>`'s own rows are single fields, leave them to `ArrayBehaviour`, which binds them by
        // position.
        if (array !== scope || isContainer(row)) array.insert(index, row);
      }
      this.#membersBoundBefore.add(member);
      this.#arrayLayouts.set(array, array.layout);
      return array.rows[index];
    });
  }
}
