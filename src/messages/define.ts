import { define, definitions } from '../model/definitions.js';
import type { Catalog } from '../model/wording.js';

/** Adds messages, by error key, to a language. They take precedence over those that it already has. */
export function defineMessages(lang: string, catalog: Catalog): void {
  const { catalogs } = definitions();
  const tag = lang.toLowerCase();
  define(catalogs, tag, [catalog, ...(catalogs.get(tag) ?? []).filter((other) => other !== catalog)]);
}
