// How flat names such as `lines[0][qty]` are read, for the page, for posted data and for a server's errors alike.

/** Splits a flat name: `guests[0].name`, `guests[0][name]` and `guests.0.name` all give `guests`, `0` and `name`. */
export function splitName(name: string): string[] {
  return Array.from(name.matchAll(/\[([^[\]]+)\]|[^.[\]]+/g), ([plain, bracketed]) => bracketed ?? plain);
}

/**
 * Takes the first segment off a flat name: `[0].name` and `0.name` both give `0` and `name`. Unlike `splitName`, it
 * keeps an empty segment, so `[][name]` gives `''` and `[name]`.
 */
export function splitFirstSegment(name: string): [first: string, rest: string] {
  const [taken, bracketed, plain] = /^(?:\[([^\]]*)\]|([^.[]*))\.?/.exec(name)!;
  return [bracketed ?? plain, name.slice(taken.length)];
}

/**
 * Splits a name as frameworks write it: Django's `items-1-qty` and Rails' `items_attributes[1][qty]` give three
 * words.
 */
export function splitFrameworkName(name: string): string[] {
  return splitName(name).flatMap((segment) => segment.replace(/_attributes$/, '').split('-'));
}

/** How many steps of a path a name can spell out: 3 for `items[1][qty]` and for `items-1-qty`, and 1 for `tags[]`. */
export const countPathSteps = (name: string): number => name.split(/[.[-](?!\])/).length;

/** How deeply a posted name nests: 3 for `a[b][]`. Counting stops at `max`, so that a huge name costs no memory. */
export function nestingDepth(name: string, max: number): number {
  return /[.[]/.test(name) ? name.split(/(?!^)[.[]/, max).length : 1;
}

/** Whether a segment is a row's number, as the `0` of `lines[0]` is. */
export const isIndex = (segment: string): boolean => /^\d+$/.test(segment);
