import type { FormControl } from '../../model/controls/form-control.js';
import type { Parser } from '../../model/types.js';

export const PIPELINE_PROPERTIES = ['parsers', 'formatters', 'validators', 'asyncValidators'] as const;

export type PipelineProperty = (typeof PIPELINE_PROPERTIES)[number];

/**
 * The `parsers`, `formatters` and validators that were assigned to an `<fp-field>` element. If the field gets another
 * control, they are passed to that control too.
 */
export class AssignedPipelineProperties {
  readonly #valuesByProperty = new Map<PipelineProperty, unknown>();
  /** The control that the collections were last passed to. */
  #lastControl?: FormControl<unknown>;

  /** Stores a collection that was assigned to the element, such as `validators`, and passes it to the control. */
  set(name: PipelineProperty, collection: unknown, control: FormControl<unknown>): void {
    this.#valuesByProperty.set(name, collection);
    if (control === this.#lastControl) this.#copyPropertyToControl(name, control);
    else this.passTo(control);
  }

  /**
   * Passes all the collections to `control`, unless it has them already: passing them again would undo a later
   * `control.parsers.push()`.
   */
  passTo(control: FormControl<unknown>): void {
    if (control !== this.#lastControl)
      for (const name of this.#valuesByProperty.keys()) this.#copyPropertyToControl(name, control);
    this.#lastControl = control;
  }

  #copyPropertyToControl(name: PipelineProperty, control: FormControl<unknown>): void {
    const given = this.#valuesByProperty.get(name);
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
