import { logErrorOnce } from '../../shared/faults.js';
import type { Member } from './member.js';

/**
 * Passes `update-on` and `debounce` to the control, but only when the attribute changes. Otherwise an absent attribute
 * would clear an option such as `new FormControl('', { debounce: 300 })`.
 */
export class CommitAttributes {
  #updateOn = '';
  #debounce = '';

  /** Passes `update-on` and `debounce` to the control, if they have changed. */
  apply({ element, attributes, node: { control } }: Member): void {
    const updateOn = attributes.updateOn ?? '';
    const debounce = String(attributes.debounce ?? '');
    try {
      if (updateOn !== this.#updateOn) control.updateOn = (this.#updateOn = updateOn) || undefined;
      if (debounce !== this.#debounce) control.debounce = debounce ? +debounce : undefined;
      this.#debounce = debounce;
    } catch (cause) {
      logErrorOnce(element, (cause as Error).message.replace('updateOn', 'update-on'), element);
    }
  }
}
