// A control's state is kept as bits in one number. That lets a group count how many children have each flag, and lets
// an element see which flags have changed.
export const INVALID = 1;
export const PENDING = 2;
export const DIRTY = 4;
export const TOUCHED = 8;
export const CHANGED = 16;
/** An edit is waiting out its `debounce`. */
export const DEBOUNCING = 32;
export const DISABLED = 64;
export const UNCOMMITTED = 128;

// Only groups and arrays have these two flags. The form sets them on its groups, and no group derives them from
// children.
export const SUBMITTED = 256;
export const SUBMITTING = 512;
