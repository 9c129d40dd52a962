import { DISABLED } from '../flags.js';

/** How many flags a group derives from its children: the bits in flags.ts that come before `SUBMITTED`. */
const COUNTED_FLAG_BITS = 8;
const DISABLED_BIT = /* @__PURE__ */ Math.log2(DISABLED);

/** Counts how many of a group's children have each flag, so that the group never has to scan them. */
export class FlagCounts {
  readonly #counts: number[] = new Array(COUNTED_FLAG_BITS).fill(0);
  #childCount = 0;
  #flagsOfAnyChild = 0;

  get size(): number {
    return this.#childCount;
  }

  get enabled(): number {
    return this.#childCount - this.#counts[DISABLED_BIT];
  }

  /** The group's flags. A flag is set if any child has it, except `DISABLED`, which every child must have. */
  get flags(): number {
    return this.enabled ? this.#flagsOfAnyChild & ~DISABLED : this.#flagsOfAnyChild;
  }

  /** Changes the number of children that are counted. */
  resize(by: number): void {
    this.#childCount += by;
  }

  /** A child's flags went from `before` to `after`. */
  change(before: number, after: number): void {
    if (before === after) return;
    this.#flagsOfAnyChild = 0;
    for (let bit = 0; bit < COUNTED_FLAG_BITS; bit++) {
      this.#counts[bit] += ((after >> bit) & 1) - ((before >> bit) & 1);
      if (this.#counts[bit]) this.#flagsOfAnyChild |= 1 << bit;
    }
  }
}
