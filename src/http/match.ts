import { splitName } from '../shared/names.js';

/** A field, a group or an array, with each name that a server may know it by. */
export interface Candidate {
  /** The control's path in the model. A match on this path wins over a match on any of the `names`. */
  path?: string[];
  names: string[];
  /** True for a field. An error about `tags.0` then lands on the field `tags`, which has no child `0`. */
  isField: boolean;
}

const MAX_SEGMENTS = 40;
const INDEX = /^\d+$/;
/** Words with which a server may start a path to mean the request's body, as in `body.email`. */
const BODY = /^(\$|body|data|input|json|payload)$/;

/** Django's `items-1-qty` and Rails' `items_attributes[1][qty]` both give `items`, `1` and `qty`. */
function wordsOf(name: string): string[] {
  return splitName(name).flatMap((segment) => segment.replace(/_attributes$/, '').split('-'));
}

/** Joins words into one spelling, so that `first_name`, `FirstName` and `first-name` all give `firstname`. */
function spell(words: string[]): string {
  return words.map((word) => (INDEX.test(word) ? `[${word}]` : word.toLowerCase().replaceAll('_', ''))).join('');
}

export interface Matcher<T> {
  /**
   * The candidate that fits a server's path best, or `undefined` if several tie. `byName` skips the paths in the model.
   */
  find(path: string[], byName?: boolean): T | undefined;
  /** Whether the path names a field of the form, or a group or a row that holds fields. */
  has(path: string[]): boolean;
}

export function matcher<T extends Candidate>(candidates: T[]): Matcher<T> {
  // One lookup table for each way to match, from the strictest to the loosest. `null` marks a key that several
  // candidates share.
  const tiers = Array.from({ length: 6 }, () => new Map<string, T | null>());
  const [literal, inModel, exact, respelled, unprefixed, unnumbered] = tiers;
  // The first word of each name. `null` again marks a word that several candidates share.
  const prefixes = new Map<string, T | null>();
  // The spellings of everything that holds fields, such as `items` and `items[0]` for `items[0][qty]`.
  const holders = new Set<string>();
  const add = (tier: Map<string, T | null>, key: string, candidate: T): void => {
    tier.set(key, tier.has(key) && tier.get(key) !== candidate ? null : candidate);
  };

  for (const candidate of candidates) {
    if (!candidate.path) continue;
    add(literal, JSON.stringify(candidate.path), candidate);
    add(inModel, candidate.path.flatMap(splitName).join('.'), candidate);
  }
  const named = candidates.flatMap((candidate) => candidate.names.map((name) => ({ candidate, name })));
  for (const { candidate, name } of named) add(prefixes, wordsOf(name)[0], candidate);
  for (const { candidate, name } of named) {
    const segments = splitName(name);
    const words = wordsOf(name);
    add(exact, segments.join('.'), candidate);
    add(respelled, spell(words), candidate);
    // A first word is a prefix if other names share it, as in `billing-name` and `billing-city`, or if a row's number
    // follows. The `first` of a lone `first-name` is no prefix.
    const hasPrefix = prefixes.get(words[0]) === null || INDEX.test(words[1]);
    const tails = segments.map((_, start) => wordsOf(segments.slice(start).join('.')));
    if (hasPrefix) tails.push(words.slice(1));
    for (const tail of tails) {
      // Never drop a row's number from the front: an error about `qty` must not land on `items[0][qty]`.
      if (words.slice(1, words.length - tail.length).some((word) => INDEX.test(word))) continue;
      const rowless = tail.filter((word) => !INDEX.test(word));
      if (!rowless.length) continue;
      add(unprefixed, spell(tail), candidate);
      for (let end = 1; end < tail.length; end++) holders.add(spell(tail.slice(0, end)));
      // Also register the name without its row number, because Rails reports `items.qty` for an error in any row.
      if (!INDEX.test(tail[0]) && !INDEX.test(tail.at(-1)!)) add(unnumbered, spell(rowless), candidate);
    }
  }

  function lookUp(segments: string[], byName?: boolean, path = segments): T | null | undefined {
    const name = segments.join('.');
    const spelled = spell(wordsOf(name));
    const keys = [JSON.stringify(path), name, name, spelled, spelled, spelled];
    return tiers
      .map((tier, index) => tier.get(keys[index]))
      .slice(byName ? 2 : 0)
      .find((found) => found !== undefined);
  }

  function lookInBody(segments: string[], byName?: boolean, path?: string[]): T | null | undefined {
    const found = lookUp(segments, byName, path);
    return found === undefined && segments[1] && BODY.test(segments[0]) ? lookUp(segments.slice(1), byName) : found;
  }

  return {
    find(path, byName) {
      const segments = path.flatMap(splitName).slice(0, MAX_SEGMENTS);
      let found = path.length ? lookInBody(segments, byName, path) : null;
      while (found === undefined && segments.pop() && segments.length) {
        found = lookInBody(segments, byName);
        if (found && !found.isField) return undefined;
      }
      return found ?? undefined;
    },
    has(path) {
      const segments = path.flatMap(splitName);
      return lookUp(segments, false, path) !== undefined || holders.has(spell(segments.flatMap(wordsOf)));
    },
  };
}
