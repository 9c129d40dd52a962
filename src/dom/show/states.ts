import { DIRTY, DISABLED, INVALID, PENDING, SUBMITTED, SUBMITTING, TOUCHED } from '../../model/flags.js';
import { toggleInSet } from '../util.js';

/** The flag for `:state(user-invalid)`. It takes the next bit after the model's flags. */
export const USER_INVALID = SUBMITTING << 1;

/** An element has the state `name` when `(flags & mask) === value`. */
const STATES = (
  [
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
  ] as const
).map(([name, mask, value]) => ({ name, mask, value }));

/**
 * Shows a control's flags as the element's custom states, such as `:state(dirty)`. A browser without them loses only
 * styling.
 */
export class States {
  #customStates?: CustomStateSet;
  #flags?: number;

  /** Sets the element's custom states, such as `:state(invalid)`, from the control's flags. */
  show(element: HTMLElement, flags: number): void {
    const last = this.#flags;
    if (flags === last) return;
    this.#flags = flags;
    try {
      const states = (this.#customStates ??= element.attachInternals().states);
      STATES.forEach(({ name, mask, value }) => {
        const on = (flags & mask) === value;
        if (on !== (last !== undefined && (last & mask) === value)) toggleInSet(states, name, on);
      });
    } catch {
      // Older browsers have no `states`, and Chromium before 125 throws for a name that does not start with `--`.
    }
  }
}
