import { addDefinition, definitions } from '../registry.js';
import type { Catalog } from './wording.js';

/**
 * Adds messages to a language, by error key. They take precedence over built-in and earlier ones, and may be added at
 * any time.
 *
 * An entry is text, an object of plural forms (`zero`, `one`, `two`, `few`, `many`, `other`) chosen by the first number
 * in `other`, or a function of the parameters. `{name}` stands for a parameter. `Intl` prints numbers and dates, and
 * `{name:bytes}` prints a file size. Messages are always shown as text, never as markup.
 *
 * A validator's or a server's own message comes first. Otherwise the error's key is looked up in `de-AT`, then in `de`,
 * then in English, and the last resort is the entry `invalid`. A check that could not run uses `unavailable`, and a
 * running one `pending`. An entry `key.variant` words one case of `key`. If your catalog has `key` alone, that serves
 * for all its cases.
 *
 * Importing a language, such as `fieldpipe/locales/de`, registers its built-in messages. Messages on show follow new
 * entries, and a change of `lang`.
 *
 * The built-in entries, with their parameters:
 * - `required`, `required.choice`, `required.checkbox`, `required.file`, `pattern`, `email`, `url`, `sameAs`
 * - `parse`, `parse.incomplete`; `parse.period` with `{am}` and `{pm}`; `parse.decimals` with `{max}`
 * - `parse.date`, `parse.year`, `parse.time`, `parse.number`, `parse.integer` with `{example}`
 * - `minlength`, `minlength.items`, `min`, `min.date` with `{min}`
 * - `maxlength`, `maxlength.items`, `max`, `max.date`, `maxSize` with `{max}`
 * - `step` with `{step}`; `accept` with `{types}`; `limit.entries`, `limit.depth` with `{limit}`
 * - `invalid`, `unavailable`, `pending`, `summary` (the summary's heading)
 * - `submit` (sending failed), `submit.waiting` (a held submit), `send.unknown` (the form may have been sent),
 *   `send.file` (a chosen file cannot be read)
 * - `rows.name`, `rows.added`, `rows.removed` with `{number}`; `rows.moved` with `{number}` and `{count}`
 * - `counter.left`, `counter.over` with `{count}`
 * - `draft.restored`, `draft.discard`, `draft.discarded`, `draft.sent`, `draft.earlier`, `draft.restore`
 *
 * @example
 * ```ts
 * defineMessages('en', { seats: { one: 'That is {extra} guest too many', other: 'That is {extra} guests too many' } });
 * const seats = (count: number) => count <= 8 || invalid(undefined, { extra: count - 8 });
 * const form = new FormGroup({ guests: new FormControl({ value: 9, validators: { seats } }) });
 * form.issues[0].message; // => 'That is 1 guest too many'
 * ```
 */
export function defineMessages(lang: string, catalog: Catalog): void {
  const { catalogs } = definitions();
  const tag = lang.toLowerCase();
  addDefinition(catalogs, tag, [catalog, ...(catalogs.get(tag) ?? []).filter((other) => other !== catalog)]);
}

/**
 * Registers a built-in language. It goes last in the list, so that the author's messages win even if they came first.
 */
export function defineLanguage(tag: string, catalog: Catalog): void {
  const { catalogs } = definitions();
  addDefinition(catalogs, tag, [...(catalogs.get(tag) ?? []), catalog]);
}
