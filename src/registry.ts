import type { Catalog } from './shared/catalog.js';
import type { Codec } from './shared/codec.js';
import { shared } from './shared/global.js';
import type { Untyped } from './shared/types.js';

/** What a field passes to the factory that its `as` attribute names. */
export interface CodecOptions {
  /** The field's `format` attribute. */
  format?: string;
  /** The field's `locale` attribute. */
  locale?: string;
  /** Whether the field has the `strict` attribute. */
  strict?: boolean;
}

/** Makes a codec for a field, as `defineCodec` takes it. */
export type CodecFactory = (options: CodecOptions) => Codec<Untyped>;

interface Definitions {
  validators: Map<string, { validator: unknown; async: boolean }>;
  codecs: Map<string, CodecFactory>;
  /** Each language's catalogs, by lower-case language tag. The first catalog that has a message wins. */
  catalogs: Map<string, Catalog[]>;
  /** Called after each new definition, so that fields in the page can pick it up. */
  listeners: Set<() => void>;
}

/** The validators, codecs and messages that were registered by name, as with `defineValidator`. */
export function definitions(): Definitions {
  return shared('definitions', () => ({
    validators: new Map(),
    codecs: new Map(),
    catalogs: new Map(),
    listeners: new Set(),
  }));
}

/** Adds a definition to one of the tables in `definitions()`, and tells the listeners. */
export function addDefinition<T>(table: Map<string, T>, name: string, definition: T): void {
  table.set(name, definition);
  for (const listener of definitions().listeners) listener();
}
