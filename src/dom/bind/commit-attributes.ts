import { logErrorOnce } from '../../shared/faults.js';
import type { Member } from './member.js';

/**
 * Passes `update-on` and `debounce` to the control, but only when the attribute changes. Otherwise an absent attribute
 * would clear an option such as `new FormControl('', { debounce: 300 })`.
 */
export class CommitAttributes {
  readonly #applied: Record<string, unknown> = {};

  /** Passes `update-on` and `debounce` to the control, if they have changed. A mistake in one does not stop the other. */
  apply({ element, attributes: { updateOn, debounce }, node: { control } }: Member): void {
    const options = { updateOn: updateOn || undefined, debounce: `${debounce ?? ''}` ? +debounce! : undefined };
    for (const [name, value] of Object.entries(options)) {
      try {
        if (value !== this.#applied[name]) Object.assign(control, { [name]: (this.#applied[name] = value) });
      } catch (cause) {
        logErrorOnce(element, (cause as Error).message.replace('updateOn', 'update-on'), element);
      }
    }
  }
}
