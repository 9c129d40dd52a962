import { DIRTY, DISABLED, INVALID, PENDING, SUBMITTED, SUBMITTING, TOUCHED } from '../../model/flags.js';
import { toggle } from '../util.js';

/** One more flag, beyond the model's. */
export const USER_INVALID = SUBMITTING << 1;

/** Each `:state()` holds when the flags under its mask have this value. */
const STATES: { name: string; mask: number; value: number }[] = [
  { name: 'pristine', mask: DIRTY, value: 0 },
  { name: 'dirty', mask: DIRTY, value: DIRTY },
  { name: 'untouched', mask: TOUCHED, value: 0 },
  { name: 'touched', mask: TOUCHED, value: TOUCHED },
  { name: 'valid', mask: INVALID | PENDING | DISABLED, value: 0 },
  { name: 'invalid', mask: INVALID | DISABLED, value: INVALID },
  { name: 'pending', mask: INVALID | PENDING | DISABLED, value: PENDING },
  { name: 'disabled', mask: DISABLED, value: DISABLED },
  { name: 'user-invalid', mask: USER_INVALID, value: USER_INVALID },
  { name: 'submitted', mask: SUBMITTED, value: SUBMITTED },
  { name: 'submitting', mask: SUBMITTING, value: SUBMITTING },
];

/** Shows flags as an element's custom states. Where those are missing, only styling is lost. */
export class States {
  #set?: CustomStateSet;
  #flags?: number;

  show(element: HTMLElement, flags: number): void {
    const last = this.#flags;
    if (flags === last) return;
    this.#flags = flags;
    try {
      const states = (this.#set ??= element.attachInternals().states);
      for (const { name, mask, value } of STATES) {
        const on = (flags & mask) === value;
        if (on === (last !== undefined && (last & mask) === value)) continue;
        toggle(states, name, on);
      }
    } catch {
      // Older browsers lack the set, and Chromium before 125 refuses these names.
    }
  }
}
