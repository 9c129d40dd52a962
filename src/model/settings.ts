import type { UpdateOn } from './types.js';

/** What a control inherits from its groups, one setting at a time. */
export interface Settings {
  updateOn?: UpdateOn;
  debounce?: number;
  /** Set on the outermost control while a person types in it: the controls whose checks are waiting for the blur. */
  untilBlur?: Set<{ skipDebounce(): void }>;
  /** For messages. */
  lang?: string;
  /** For a codec that has no locale of its own. */
  locale?: string;
  /** The text is a serialized value, so the codec's `deserialize` and `serialize` stand in for `parse` and `format`. */
  serialized?: boolean;
  /** Gives the text to show in place of `formatted`, which the input's own constraints may refuse. */
  display?: (formatted: string) => string;
}

export interface SettingsSource {
  setting<Name extends keyof Settings>(name: Name): Settings[Name];
}
