import { DISABLED } from '../flags.js';

/** How many flags a group derives from its children: the bits in flags.ts that come before `SUBMITTED`. */
const COUNTED_FLAGS = 8;
const DISABLED_BIT = /* @__PURE__ */ Math.log2(DISABLED);

/** Counts how many of a group's children have each flag, so that the group never has to scan them. */
export class FlagCounts {
  readonly #counts: number[] = new Array(COUNTED_FLAGS).fill(0);
  #size = 0;
  #flags = 0;

  get size(): number {
    return this.#size;
  }

  get enabled(): number {
    return this.#size - this.#counts[DISABLED_BIT];
  }

  /** The group's flags. A flag is set if any child has it, except `DISABLED`, which every child must have. */
  get flags(): number {
    return this.enabled ? this.#flags & ~DISABLED : this.#flags;
  }

  /** Changes the number of children that are counted. */
  resize(by: number): void {
    this.#size += by;
  }

  /** A child's flags went from `before` to `after`. */
  change(before: number, after: number): void {
    if (before === after) return;
    this.#flags = 0;
    for (let bit = 0; bit < COUNTED_FLAGS; bit++) {
      this.#counts[bit] += ((after >> bit) & 1) - ((before >> bit) & 1);
      if (this.#counts[bit]) this.#flags |= 1 << bit;
    }
  }
}
