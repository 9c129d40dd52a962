import { isIndex, splitName, splitFrameworkName } from '../shared/names.js';

/** A field, a group or an array, with each name that a server may know it by. */
export interface MatchCandidate {
  /** The control's path in the model. A match on this path wins over a match on any of the `names`. */
  path?: string[];
  names: string[];
  /** True for a field. An error about `tags.0` then lands on the field `tags`, which has no child `0`. */
  isField: boolean;
}

const MAX_SEGMENTS = 40;
/** Words with which a server may start a path to mean the request's body, as in `body.email`. */
const BODY_PREFIX = /^(\$|body|data|input|json|payload)$/;

/** Joins words into one spelling, so that `first_name`, `FirstName` and `first-name` all give `firstname`. */
function normalizeSpelling(words: string[]): string {
  return words.map((word) => (isIndex(word) ? `[${word}]` : word.toLowerCase().replaceAll('_', ''))).join('');
}

export interface Matcher<T> {
  /**
   * The candidate that fits a server's path best, or `undefined` if several tie. `byName` skips the paths in the model.
   */
  find(path: string[], byName?: boolean): T | undefined;
  /** Whether the path names a field of the form, or a group or a row that holds fields. */
  has(path: string[]): boolean;
}

export function createMatcher<T extends MatchCandidate>(candidates: T[]): Matcher<T> {
  // One lookup table for each way to match, from the strictest to the loosest. `null` marks a key that several
  // candidates share.
  const tables = Array.from({ length: 6 }, () => new Map<string, T | null>());
  const [byExactPath, byFlatPath, byInputName, bySpelling, byNameWithoutPrefix, byNameWithoutRow] = tables;
  // The first word of each name. `null` again marks a word that several candidates share.
  const prefixes = new Map<string, T | null>();
  // The spellings of everything that holds fields, such as `items` and `items[0]` for `items[0][qty]`.
  const containerSpellings = new Set<string>();
  const add = (table: Map<string, T | null>, key: string, candidate: T): void => {
    table.set(key, table.has(key) && table.get(key) !== candidate ? null : candidate);
  };

  for (const candidate of candidates) {
    if (!candidate.path) continue;
    add(byExactPath, JSON.stringify(candidate.path), candidate);
    add(byFlatPath, candidate.path.flatMap(splitName).join('.'), candidate);
  }
  const named = candidates.flatMap((candidate) => candidate.names.map((name) => ({ candidate, name })));
  for (const { candidate, name } of named) add(prefixes, splitFrameworkName(name)[0], candidate);
  for (const { candidate, name } of named) {
    const segments = splitName(name);
    const words = splitFrameworkName(name);
    add(byInputName, segments.join('.'), candidate);
    add(bySpelling, normalizeSpelling(words), candidate);
    // A first word is a prefix if other names share it, as in `billing-name` and `billing-city`, or if a row's number
    // follows. The `first` of a lone `first-name` is no prefix.
    const hasPrefix = prefixes.get(words[0]) === null || isIndex(words[1]);
    const suffixes = segments.map((_, start) => splitFrameworkName(segments.slice(start).join('.')));
    if (hasPrefix) suffixes.push(words.slice(1));
    for (const suffix of suffixes) {
      // Never drop a row's number from the front: an error about `qty` must not land on `items[0][qty]`.
      if (words.slice(1, words.length - suffix.length).some(isIndex)) continue;
      const withoutRowNumbers = suffix.filter((word) => !isIndex(word));
      if (!withoutRowNumbers.length) continue;
      add(byNameWithoutPrefix, normalizeSpelling(suffix), candidate);
      for (let end = 1; end < suffix.length; end++) containerSpellings.add(normalizeSpelling(suffix.slice(0, end)));
      // Also register the name without its row number, because Rails reports `items.qty` for an error in any row.
      if (!isIndex(suffix[0]) && !isIndex(suffix.at(-1)!))
        add(byNameWithoutRow, normalizeSpelling(withoutRowNumbers), candidate);
    }
  }

  /**
   * The candidate in the strictest table that knows the path. `null` means that several candidates tie there, and
   * `undefined` that no table knows the path.
   */
  function strictestMatch(segments: string[], byName?: boolean, path = segments): T | null | undefined {
    const name = segments.join('.');
    const spelled = normalizeSpelling(splitFrameworkName(name));
    const keys = [JSON.stringify(path), name, name, spelled, spelled, spelled];
    return tables
      .map((table, index) => table.get(keys[index]))
      .slice(byName ? 2 : 0)
      .find((found) => found !== undefined);
  }

  /** As `strictestMatch`, but if no table knows `body.email`, tries `email`. */
  function matchWithOptionalBodyPrefix(segments: string[], byName?: boolean, path?: string[]): T | null | undefined {
    const found = strictestMatch(segments, byName, path);
    return found === undefined && segments[1] && BODY_PREFIX.test(segments[0])
      ? strictestMatch(segments.slice(1), byName)
      : found;
  }

  return {
    find(path, byName) {
      const segments = path.flatMap(splitName).slice(0, MAX_SEGMENTS);
      let found = path.length ? matchWithOptionalBodyPrefix(segments, byName, path) : null;
      while (found === undefined && segments.pop() && segments.length) {
        found = matchWithOptionalBodyPrefix(segments, byName);
        if (found && !found.isField) return undefined;
      }
      return found ?? undefined;
    },
    has(path) {
      const segments = path.flatMap(splitName);
      return (
        strictestMatch(segments, false, path) !== undefined ||
        containerSpellings.has(normalizeSpelling(segments.flatMap(splitFrameworkName)))
      );
    },
  };
}
