/** The name of ASP.NET's hidden CSRF input. A form that has this input is taken to post to ASP.NET. */
export const ASPNET_TOKEN = '__RequestVerificationToken';

/** The name of the entries that list the fields which ASP.NET must read in no culture. */
export const INVARIANT_ENTRY_NAME = '__Invariant';

/**
 * In German, ASP.NET reads a posted `1.5` as 15, unless an `__Invariant` entry holds that field's name. Returns such an
 * entry for each serialized field that has a codec and is not `listed` yet, or none if the form is not ASP.NET's.
 */
export function invariantEntries(
  inputNames: { has(name: string): boolean },
  fields: [name: string, codec: unknown][],
  listed?: unknown[],
): [string, string][] {
  const skipped = new Set(listed).add('');
  if (!inputNames.has(ASPNET_TOKEN)) return [];
  return fields.flatMap(([name, codec]) => (codec && !skipped.has(name) ? [[INVARIANT_ENTRY_NAME, name]] : []));
}
