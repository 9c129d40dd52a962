import type { UpdateOn } from './types.js';
import type { Runner } from './validation/runner.js';

/** What a control inherits from its groups, one setting at a time. */
export interface Settings {
  updateOn?: UpdateOn;
  debounce?: number;
  /**
   * The validator runners that have a check waiting for blur. Set on the outermost control while a person is typing.
   */
  untilBlur?: Set<Runner>;
  /** The language of the messages. */
  lang?: string;
  /** The locale for a codec that was not given its own. */
  locale?: string;
  /**
   * True if the input holds a serialized value. The codec's `deserialize` and `serialize` then replace `parse` and
   * `format`.
   */
  serialized?: boolean;
  /** Replaces the formatted text before it is shown. Used where the input's own constraints would refuse that text. */
  display?: (formatted: string) => string;
}
