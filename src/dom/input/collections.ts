import type { FormControl } from '../../model/controls/form-control.js';
import type { Parser } from '../../model/types.js';

export const COLLECTIONS = ['parsers', 'formatters', 'validators', 'asyncValidators'] as const;

export type CollectionName = (typeof COLLECTIONS)[number];

/** The collections that were assigned to a field. They follow it from one control to the next. */
export class GivenCollections {
  readonly #given = new Map<CollectionName, unknown>();
  #holder?: FormControl<unknown>;

  set(name: CollectionName, collection: unknown, control: FormControl<unknown>): void {
    this.#given.set(name, collection);
    if (control === this.#holder) this.#pass(name, control);
    else this.passTo(control);
  }

  /** A control is given each collection once, so that changes made in place since then stay. */
  passTo(control: FormControl<unknown>): void {
    if (control !== this.#holder) for (const name of this.#given.keys()) this.#pass(name, control);
    this.#holder = control;
  }

  #pass(name: CollectionName, control: FormControl<unknown>): void {
    const given = this.#given.get(name);
    if (name === 'validators' || name === 'asyncValidators') {
      control[name] = given as never;
      return;
    }
    // The codec belongs to the field's markup, so an assignment leaves it in place.
    const step: Parser | undefined = control.node.pipeline.codec?.[name === 'parsers' ? 'parse' : 'format'];
    const steps = (given ?? []) as Parser[];
    control[name] = !step || steps.includes(step) ? steps : [step, ...steps];
  }
}
