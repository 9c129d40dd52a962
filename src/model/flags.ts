// A control's state as bits, so that a group can keep count of its children's and an element can see what changed.
export const INVALID = 1;
export const PENDING = 2;
export const DIRTY = 4;
export const TOUCHED = 8;
export const CHANGED = 16;
/** An edit is waiting out its `debounce`. */
export const DEBOUNCING = 32;
export const DISABLED = 64;
export const UNCOMMITTED = 128;
export const SUBMITTED = 256;

// What a control asks of its next validation.
/** Run the sync validators. Checks keep running, or keep their answers. */
export const RUN = 1;
/** Drop every check and answer. */
export const RESTART = 2;
/** Repeat the checks that could not run, if they block or their control was removed. */
export const RETRY = 4;
/** Run again only if a value that a validator read has changed. */
export const VERIFY = 8;
/** End the checks' debounce. */
export const HURRY = 16;
/** Abort outstanding checks, and start none. */
export const HALT = 32;
