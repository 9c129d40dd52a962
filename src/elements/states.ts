import { DIRTY, DISABLED, INVALID, PENDING, SUBMITTED, TOUCHED } from '../model/flags.js';

// Beyond the model's flags.
export const USER_INVALID = 256;
export const SUBMITTING = 512;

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

/** An element's custom states, or `undefined` in a browser without them. */
export function statesOf(element: HTMLElement): CustomStateSet | undefined {
  return element.attachInternals?.().states;
}

/** Writes the states that differ between two sets of flags. `before` is unset the first time. */
export function showStates(states: CustomStateSet | undefined, before: number | undefined, after: number): void {
  try {
    for (const [name, mask, value] of STATES) {
      const on = (after & mask) === value;
      if (on === (before !== undefined && (before & mask) === value)) continue;
      if (on) states?.add(name);
      else states?.delete(name);
    }
  } catch {
    // Chromium before 125 refuses these names. Only the styling is lost.
  }
}
