import type { Untyped } from './types.js';

/** One message: text, plural forms, or a function of the parameters. */
export type Message =
  string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }) | ((params: Untyped) => string);

/** Messages by error key, for `defineMessages`. A key may be built in, or your own. */
export type Catalog = Readonly<Record<string, Message>>;
