/** Maps the `parse` of each `list()` codec to a generator of a text's items, including the empty items. */
export const itemSplitters = new WeakMap<object, (text: string) => Iterable<string>>();

/**
 * Whether a `list()` codec would read more than `limit` items from the text. Stops counting at the limit, to bound the
 * work.
 */
export function exceedsItemLimit(codec: { parse: object } | undefined, text: unknown, limit: number): boolean {
  const split = codec && itemSplitters.get(codec.parse);
  if (!split || typeof text !== 'string' || text.length <= limit) return false;
  let [items, pieces] = [0, 0];
  for (const piece of split(text)) {
    // Empty items, as in `,,,`, are dropped but still take time. So they are counted too, against ten times the limit.
    if ((piece && ++items > limit) || ++pieces > limit * 10) return true;
  }
  return false;
}
