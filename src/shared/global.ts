/** The version in package.json. State is shared only within a release, as its shape may change with the next. */
export const RELEASE = '0.1.0';

type Slots = Record<string | symbol, unknown>;

/** The state of each release that is in the page, by its version. */
export const sharedStateByRelease = (): Slots => ((globalThis as Slots)[Symbol.for('fieldpipe')] ??= {}) as Slots;

/** State that every copy of this release in a page shares, such as the bundle and `drafts.js`. */
export function shared<T>(name: string, make: () => T): T {
  // A language file of any release writes to the definitions, so their place and their shape never change.
  const slots = (name === 'definitions' ? globalThis : (sharedStateByRelease()[RELEASE] ??= {})) as Slots;
  return (slots[Symbol.for(`fieldpipe.${name}`)] ??= make()) as T;
}
