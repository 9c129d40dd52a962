import type { english } from './english.js';
import type { Untyped } from './types.js';

/** One message: text, plural forms, or a function of the parameters. */
export type Message =
  string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }) | ((params: Untyped) => string);

/** Messages by error key, for `defineMessages`. A key may be built in, or your own. */
export type Catalog = Readonly<Record<string, Message>>;

/** The key of a built-in message, such as `min.date`. To add a key, add its message to english.ts. */
export type MessageKey = keyof typeof english;

/** A built-in language, which must have every built-in message and no other. */
export type Translation = Record<MessageKey, Message>;
