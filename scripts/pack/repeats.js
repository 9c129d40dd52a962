// A quick guess at what a changed letter does to a text's gzipped size. Gzip itself is too slow to ask 100,000 times.
// The text is seen as overlapping runs of a few letters. The fewer different runs it has, the better it compresses.

const RUN_LENGTHS = [3, 4, 5, 6, 8];
const TABLE_BITS = 21;

function scramble(number) {
  const mixed = Math.imul(number ^ (number >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0x9e3779b1);
}

/** A run's hash is the sum of its letters times these, so one letter can be changed without reading the others. */
const FACTORS = Int32Array.from({ length: Math.max(...RUN_LENGTHS) }, (_, index) => scramble(index + 1) | 1);
/** The cost of a run, by how often it has been seen already. */
const COSTS = Float64Array.from({ length: 2 ** 16 }, (_, seen) => (seen ? 0.6 / Math.sqrt(seen) : 1));

const slotOf = (hash) => scramble(hash) >>> (32 - TABLE_BITS);

export class Repeats {
  #letters;
  #counts = new Uint16Array(2 ** TABLE_BITS);
  /** For each run length, the hash of the run that ends at each offset. */
  #hashes;

  /** Gzip looks only so far back, so runs count as the same only within one stretch of `stretchLength` letters. */
  constructor(text, stretchLength) {
    this.#letters = new Uint16Array(text.length).map((_, at) => text.charCodeAt(at));
    this.#hashes = RUN_LENGTHS.map((length, index) => this.#countRuns(length, index, stretchLength));
  }

  get text() {
    return Array.from(this.#letters, (letter) => String.fromCharCode(letter)).join('');
  }

  /** Writes a letter at an offset, and gives the change in cost: below zero if the text now repeats itself more. */
  write(at, letter) {
    const counts = this.#counts;
    const difference = letter.charCodeAt(0) - this.#letters[at];
    this.#letters[at] += difference;
    let change = 0;
    for (let index = 0; index < RUN_LENGTHS.length; index++) {
      const hashes = this.#hashes[index];
      for (let back = 0; back < RUN_LENGTHS[index]; back++) {
        change -= COSTS[--counts[slotOf(hashes[at + back])]];
        hashes[at + back] += Math.imul(difference, FACTORS[back]);
        change += COSTS[counts[slotOf(hashes[at + back])]++];
      }
    }
    return change;
  }

  #countRuns(length, index, stretchLength) {
    const letters = this.#letters;
    const hashes = new Int32Array(letters.length + length);
    for (let end = 0; end < hashes.length; end++) {
      // The stretches of each run length begin elsewhere, so that no offset is a border for all of them.
      const stretch = Math.floor(end / stretchLength + index / RUN_LENGTHS.length);
      let hash = scramble(stretch * 256 + length);
      for (let back = 0; back < length; back++) hash = (hash + Math.imul(letters[end - back] ?? 0, FACTORS[back])) | 0;
      hashes[end] = hash;
      this.#counts[slotOf(hash)]++;
    }
    return hashes;
  }
}
