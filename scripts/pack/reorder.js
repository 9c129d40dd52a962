import { gzipSync } from 'node:zlib';
import { statementsOf } from './statements.js';

/** Statements are alike if they share phrases of this length. */
const PHRASE_LENGTH = 6;
/** A phrase that more statements share is near at hand in any order. */
const MOST_SHARERS = 60;
const PASSES = 12;
/** How far back gzip finds a repeat. */
const WINDOW = 32_768;

/** Roughly the bits that a repeat costs, by its distance in steps of 64. Beyond the window it is written out again. */
const COSTS = Float64Array.from({ length: 1024 }, (_, step) => {
  const distance = step * 64;
  return Math.log2(Math.min(distance, WINDOW) + 64) + 12 / (1 + Math.exp((WINDOW - 2000 - distance) / 1500));
});
const costAt = (distance) => COSTS[Math.min(distance >> 6, COSTS.length - 1)];

/** Moves each definition of a minified module next to the code that is most like it. */
export function reorder(code) {
  const order = statementsOf(code);
  const movable = order.filter(({ canMove }) => canMove);
  const groups = groupsOf(order);
  let best = { size: Infinity };
  for (let pass = 0; pass < PASSES; pass++) {
    for (const statement of movable) {
      order.splice(order.indexOf(statement), 1);
      order.splice(bestIndex(statement, order, groups.get(statement)), 0, statement);
    }
    // The costs are a guess, so a pass can make things worse.
    const text = order.map(({ text }) => text).join('');
    const size = gzipSync(text, { level: 9 }).length;
    if (size < best.size) best = { text, size };
  }
  return best.text;
}

/** For each statement, the groups that it is in. A group is some `sharers`, and how many `phrases` only they have. */
function groupsOf(statements) {
  const indexesByPhrase = new Map();
  statements.forEach(({ text }, index) => {
    // The one-letter names are chosen later.
    const plain = text.replace(/(?<![\w.])[a-z]\b/g, 'e');
    for (let at = 0; at + PHRASE_LENGTH <= plain.length; at++) {
      const phrase = plain.slice(at, at + PHRASE_LENGTH);
      const indexes = indexesByPhrase.get(phrase);
      if (!indexes) indexesByPhrase.set(phrase, [index]);
      else if (indexes.at(-1) !== index) indexes.push(index);
    }
  });

  const byKey = new Map();
  const groups = new Map(statements.map((statement) => [statement, []]));
  for (const indexes of indexesByPhrase.values()) {
    if (indexes.length < 2 || indexes.length > MOST_SHARERS) continue;
    const key = indexes.join();
    if (!byKey.has(key)) {
      const group = { sharers: indexes.map((index) => statements[index]), phrases: 0 };
      byKey.set(key, group);
      for (const sharer of group.sharers) groups.get(sharer).push(group);
    }
    byKey.get(key).phrases++;
  }
  return groups;
}

/** Where among the `others` a statement costs least, of the places that it may have. */
function bestIndex(statement, others, groups) {
  const offsets = new Int32Array(others.length + 1);
  others.forEach((other, index) => {
    offsets[index + 1] = offsets[index] + other.text.length;
    other.middle = offsets[index] + (other.text.length >> 1);
  });
  const first = Math.max(0, ...statement.after.map((other) => others.indexOf(other) + 1));
  const last = Math.min(others.length, ...statement.before.map((other) => others.indexOf(other)));

  const costs = new Float64Array(last - first + 1);
  const half = statement.text.length >> 1;
  for (const { sharers, phrases } of groups) {
    const middles = sharers.filter((sharer) => sharer !== statement).map(({ middle }) => middle);
    const stops = [-2 * WINDOW, ...middles.sort((a, b) => a - b), offsets.at(-1) + 2 * WINDOW];
    // Between two sharers, the statement turns one long repeat into two shorter ones.
    for (let index = first, next = 1; index <= last; index++) {
      const at = offsets[index];
      while (stops[next] < at) next++;
      const left = at - stops[next - 1];
      const right = stops[next] - at;
      costs[index - first] += phrases * (costAt(left + half) + costAt(right + half) - costAt(left + right));
    }
  }
  return first + costs.indexOf(Math.min(...costs));
}
