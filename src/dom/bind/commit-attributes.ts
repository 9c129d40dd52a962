import { report } from '../../shared/faults.js';
import type { Member } from './member.js';

/** Passes on `update-on` and `debounce` only when they change, so that their absence never undoes the author's option. */
export class CommitAttributes {
  #updateOn = '';
  #debounce = '';

  apply({ element, attributes, node: { control } }: Member): void {
    const updateOn = attributes.updateOn ?? '';
    const debounce = String(attributes.debounce ?? '');
    try {
      if (updateOn !== this.#updateOn) control.updateOn = (this.#updateOn = updateOn) || undefined;
      if (debounce !== this.#debounce) control.debounce = debounce ? +debounce : undefined;
      this.#debounce = debounce;
    } catch (cause) {
      report(element, (cause as Error).message.replace('updateOn', 'update-on'), element);
    }
  }
}
