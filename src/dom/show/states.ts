import { DIRTY, DISABLED, INVALID, PENDING, SUBMITTED, SUBMITTING, TOUCHED } from '../../model/flags.js';
import { toggle } from '../util.js';

/** One more flag, beyond the model's. */
export const USER_INVALID = SUBMITTING << 1;

/** Each `:state()` holds when the flags under its mask have this value. */
const STATES: [name: string, mask: number, value: number][] = [
  ['pristine', DIRTY, 0],
  ['dirty', DIRTY, DIRTY],
  ['untouched', TOUCHED, 0],
  ['touched', TOUCHED, TOUCHED],
  ['valid', INVALID | PENDING | DISABLED, 0],
  ['invalid', INVALID | DISABLED, INVALID],
  ['pending', INVALID | PENDING | DISABLED, PENDING],
  ['disabled', DISABLED, DISABLED],
  ['user-invalid', USER_INVALID, USER_INVALID],
  ['submitted', SUBMITTED, SUBMITTED],
  ['submitting', SUBMITTING, SUBMITTING],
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
      for (const [name, mask, value] of STATES) {
        const on = (flags & mask) === value;
        if (on === (last !== undefined && (last & mask) === value)) continue;
        toggle(states, name, on);
      }
    } catch {
      // Older browsers lack the set, and Chromium before 125 refuses these names.
    }
  }
}
