import type { FormControl } from '../../model/controls/form-control.js';
import type { Parser } from '../../model/types.js';

export const COLLECTIONS = ['parsers', 'formatters', 'validators', 'asyncValidators'] as const;

export type CollectionName = (typeof COLLECTIONS)[number];

/**
 * The `parsers`, `formatters` and validators that were assigned to an `<fp-field>` element. If the field gets another
 * control, they are passed to that control too.
 */
export class GivenCollections {
  readonly #assignedCollections = new Map<CollectionName, unknown>();
  /** The control that the collections were last passed to. */
  #lastControl?: FormControl<unknown>;

  /** Stores a collection that was assigned to the element, such as `validators`, and passes it to the control. */
  set(name: CollectionName, collection: unknown, control: FormControl<unknown>): void {
    this.#assignedCollections.set(name, collection);
    if (control === this.#lastControl) this.#passCollection(name, control);
    else this.passTo(control);
  }

  /**
   * Passes all the collections to `control`, unless it has them already: passing them again would undo a later
   * `control.parsers.push()`.
   */
  passTo(control: FormControl<unknown>): void {
    if (control !== this.#lastControl)
      for (const name of this.#assignedCollections.keys()) this.#passCollection(name, control);
    this.#lastControl = control;
  }

  #passCollection(name: CollectionName, control: FormControl<unknown>): void {
    const given = this.#assignedCollections.get(name);
    if (name === 'validators' || name === 'asyncValidators') {
      control[name] = given as never;
      return;
    }
    // Keep the codec's own step, as from `as="date"`, when the author assigns other parsers or formatters.
    const step: Parser | undefined = control.node.pipeline.codec?.[name === 'parsers' ? 'parse' : 'format'];
    const steps = (given ?? []) as Parser[];
    control[name] = !step || steps.includes(step) ? steps : [step, ...steps];
  }
}
