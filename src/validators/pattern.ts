import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { passesTextRule } from './text.js';

let warnedPatterns: Set<string> | undefined;

/** Compiles a `pattern` attribute with the `v` flag, as the browser does, or else with `u`. Warns if both fail. */
function compilePattern(source: string): RegExp | undefined {
  let fault: unknown;
  for (const flag of 'vu') {
    try {
      // Compile the source alone first. The invalid `a)(b` would become valid once it is wrapped in `(?:` and `)`.
      return new RegExp(`^(?:${new RegExp(source, flag).source})$`, flag);
    } catch (cause) {
      fault = cause;
    }
  }
  // Warn once for each pattern, because a framework may call `pattern()` again at every render.
  if (!warnedPatterns?.has(source)) console.warn(`fieldpipe: The pattern "${source}" is ignored. ${fault}`);
  (warnedPatterns ??= new Set()).add(source);
  return undefined;
}

/**
 * Passes text that matches a pattern. A string must match the whole text, as in the `pattern` attribute. A `RegExp` is
 * used as it is. The error key is `pattern`.
 *
 * A string that the `v` flag refuses is tried with `u`. If that fails too, the rule is ignored, with a warning in the
 * console. When the value is not a string, the typed text is checked.
 *
 * @example
 * ```ts
 * const room = new FormControl({ value: 'singles', validators: [pattern('single|double')] });
 * room.valid; // => false
 * room.value = 'single';
 * room.valid; // => true
 * ```
 */
export function pattern(source: string | RegExp, options?: ValidatorOptions): ValidatorObject {
  const expression = typeof source === 'string' ? compilePattern(source) : source;
  // `test` would move the `lastIndex` of a RegExp with the `g` flag, and fail on the next call. `search` does not.
  const matches = (text: string): boolean => !expression || text.search(expression) >= 0;
  return { name: 'pattern', validate: (...input) => passesTextRule(matches, ...input) || fails('pattern'), ...options };
}
