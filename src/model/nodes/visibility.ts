import { report } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';
import { asAuthor, queueCondition, queueValidation } from '../batch.js';
import type { ValidatorContext } from '../types.js';
import { Context } from '../validation/host.js';
import { Dependencies } from './dependencies.js';
import type { Node, Visibility } from './node.js';

export type Condition = (context: ValidatorContext) => unknown;

/**
 * Conditions can hide each other in an endless cycle. A control that flips this often in one batch is in such a cycle.
 */
const MAX_FLIPS = 100;

/** How often each control has switched between hidden and shown, in this batch. */
const flips = /* @__PURE__ */ shared('flips', () => new Map<ShowWhen, number>());
const forgetFlips = { run: () => flips.clear() };

/**
 * Hides a control while its condition is false. Conditions run before validators, so a hidden control starts no check.
 */
export class ShowWhen implements Visibility {
  /** The conditions from `showWhen()` and from the `show-when` attribute. The control shows only if both are true. */
  readonly #conditions: { model?: Condition; markup?: Condition } = {};
  readonly #node: Node;
  readonly lookup: Dependencies;
  /** Whether the control's own condition hides it. `Node.hidden` also counts the groups around the control. */
  hidden = false;
  onChange?: () => void;

  /** Returns the node's `ShowWhen`, and creates it on first use. */
  static of(node: Node): ShowWhen {
    return (node.visibility ??= new ShowWhen(node)) as ShowWhen;
  }

  private constructor(node: Node) {
    this.#node = node;
    this.lookup = new Dependencies(node, this);
  }

  set(source: 'model' | 'markup', condition?: Condition): void {
    this.#conditions[source] = condition;
    this.verifyReads();
  }

  verifyReads(): void {
    queueCondition(this);
  }

  run(): void {
    const count = flips.get(this) ?? 0;
    const hidden = count < MAX_FLIPS && !this.#holds();
    if (hidden === this.hidden) return;
    flips.set(this, count + 1);
    queueValidation(forgetFlips);
    this.hidden = hidden;
    this.#node.walk((node) => {
      node.refresh();
      node.parent?.childChanged('value', node);
    });
    this.onChange?.();
    if (count + 1 === MAX_FLIPS) this.#endRing();
  }

  #holds(): boolean {
    const node = this.#node;
    this.lookup.release();
    // A control that is not yet in a group has no siblings for its condition to read, so the control stays shown.
    if (!node.parent) return true;
    const context = new Context(node.control, (...path) => this.lookup.read(path));
    try {
      return asAuthor(() => Object.values(this.#conditions).every((condition) => !condition || condition(context)));
    } catch (cause) {
      report(this, `The condition that shows "${String(node.name)}" threw.`, cause);
      return true;
    }
  }

  /**
   * Ends an endless cycle by showing every control in it. Hiding one would drop its value without the person knowing.
   */
  #endRing(): void {
    const ring = [...flips].flatMap(([each, count]) => (count > MAX_FLIPS / 2 ? [each] : []));
    for (const each of ring) {
      flips.set(each, MAX_FLIPS);
      each.verifyReads();
    }
    const names = [...new Set(ring.map((each) => String(each.#node.name)))].sort().join(', ');
    report(this, `The conditions of ${names} hide each other in a ring, so all are shown. Remove one condition.`);
  }
}
