import { logErrorOnce } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';
import { withNewControlsValidatedAtOnce, queueCondition, queueValidation } from '../batch.js';
import type { ValidatorContext } from '../types.js';
import { LazyValidatorContext } from '../validation/context.js';
import { Dependencies } from './dependencies.js';
import type { Node, ValueSubscriber } from './node.js';

export type Condition = (context: ValidatorContext) => unknown;

/**
 * Conditions can hide each other in an endless cycle. A control that flips this often in one batch is in such a cycle.
 */
const MAX_VISIBILITY_TOGGLES = 100;

/** How often each control has switched between hidden and shown, in this batch. */
const visibilityToggleCounts = /* @__PURE__ */ shared('flips', () => new Map<ShowWhen, number>());
const clearToggleCountsTask = { run: () => visibilityToggleCounts.clear() };

/**
 * Hides a control while its condition is false. Conditions run before validators, so a hidden control starts no check.
 */
export class ShowWhen implements ValueSubscriber {
  /** The conditions from `showWhen()` and from the `show-when` attribute. The control shows only if both are true. */
  readonly #conditions: { model?: Condition; markup?: Condition } = {};
  readonly #node: Node;
  readonly lookup: Dependencies;
  /** Whether the control's own condition hides it. `Node.hidden` also counts the groups around the control. */
  hidden = false;
  onChange?: () => void;

  /** Returns the node's `ShowWhen`, and creates it on first use. */
  static of(node: Node): ShowWhen {
    return (node.visibility ??= new ShowWhen(node));
  }

  private constructor(node: Node) {
    this.#node = node;
    this.lookup = new Dependencies(node, this);
  }

  /** Sets or removes the condition that comes from the model, or the one from the markup. */
  set(source: 'model' | 'markup', condition?: Condition): void {
    this.#conditions[source] = condition;
    this.checkReads();
  }

  /** Called when a control that a condition read has changed, to queue the conditions again. */
  checkReads(): void {
    queueCondition(this);
  }

  /** Tests the conditions, and hides or shows the control if the answer has changed. */
  run(): void {
    const count = visibilityToggleCounts.get(this) ?? 0;
    const hidden = count < MAX_VISIBILITY_TOGGLES && !this.#conditionsAreTrue();
    if (hidden === this.hidden) return;
    visibilityToggleCounts.set(this, count + 1);
    queueValidation(clearToggleCountsTask);
    this.hidden = hidden;
    this.#node.walk((node) => {
      node.refresh();
      node.parent?.childChanged('value', node);
    });
    this.onChange?.();
    if (count + 1 === MAX_VISIBILITY_TOGGLES) this.#breakCycle();
  }

  #conditionsAreTrue(): boolean {
    const node = this.#node;
    this.lookup.unsubscribe();
    // A control that is not yet in a group has no siblings for its condition to read, so the control stays shown.
    if (!node.parent) return true;
    const context = new LazyValidatorContext(node.control, (...path) => this.lookup.read(path));
    try {
      return withNewControlsValidatedAtOnce(() =>
        Object.values(this.#conditions).every((condition) => !condition || condition(context)),
      );
    } catch (cause) {
      logErrorOnce(this, `The condition that shows "${String(node.name)}" threw.`, cause);
      return true;
    }
  }

  /**
   * Ends an endless cycle by showing every control in it. Hiding one would drop its value without the person knowing.
   */
  #breakCycle(): void {
    const cycle = [...visibilityToggleCounts].flatMap(([each, count]) =>
      count > MAX_VISIBILITY_TOGGLES / 2 ? [each] : [],
    );
    for (const each of cycle) {
      visibilityToggleCounts.set(each, MAX_VISIBILITY_TOGGLES);
      each.checkReads();
    }
    const names = [...new Set(cycle.map((each) => String(each.#node.name)))].sort().join(', ');
    logErrorOnce(this, `The conditions of ${names} hide each other in a ring, so all are shown. Remove one condition.`);
  }
}
