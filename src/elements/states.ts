import { DIRTY, DISABLED, INVALID, PENDING, SUBMITTED, TOUCHED } from '../model/flags.js';

// Beyond the model's flags.
export const USER_INVALID = SUBMITTED << 1;
export const SUBMITTING = SUBMITTED << 2;

/** Each `:state()` holds when the flags under its mask have this value. */
const STATES: [name: string, mask: number, value: number][] = [
  ['pristine', DIRTY, 0],
  ['dirty', DIRTY, DIRTY],
  ['untouched', TOUCHED, 0],
  ['touched', TOUCHED, TOUCHED],
  ['valid', INVALID | PENDING | DISABLED, 0],
  ['invalid', INVALID | DISABLED, INVALID],
  ['pending', INVALID | PENDING, PENDING],
  ['disabled', DISABLED, DISABLED],
  ['user-invalid', USER_INVALID, USER_INVALID],
  ['submitted', SUBMITTED, SUBMITTED],
  ['submitting', SUBMITTING, SUBMITTING],
];

/** Gives a function that shows flags as an element's custom states. Where those are missing, only styling is lost. */
export function stateWriter(element: HTMLElement): (flags: number) => void {
  let states: CustomStateSet | undefined;
  let last: number | undefined;
  return (flags) => {
    if (flags === last) return;
    try {
      states ??= element.attachInternals().states;
      for (const [name, mask, value] of STATES) {
        const on = (flags & mask) === value;
        if (on !== (last !== undefined && (last & mask) === value)) states[on ? 'add' : 'delete'](name);
      }
    } catch {
      // Older browsers lack the set, and Chromium before 125 refuses these names.
    }
    last = flags;
  };
}
