import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { textPasses } from './text.js';

let warned: Set<string> | undefined;

function compile(source: string): RegExp | undefined {
  let fault: unknown;
  for (const flag of 'vu') {
    try {
      // The source is compiled alone first, because `a)(b` becomes valid inside the added brackets.
      return new RegExp(`^(?:${new RegExp(source, flag).source})$`, flag);
    } catch (cause) {
      fault = cause;
    }
  }
  // A framework may make the validator anew at every render.
  if (!warned?.has(source)) console.warn(`fieldpipe: The pattern "${source}" is ignored. ${fault}`);
  (warned ??= new Set()).add(source);
  return undefined;
}

/** A string must match the whole text, as the `pattern` attribute does. A `RegExp` is used as it is. */
export function pattern(source: string | RegExp, options?: ValidatorOptions): ValidatorObject {
  const expression = typeof source === 'string' ? compile(source) : source;
  // Unlike `test`, `search` neither heeds nor moves `lastIndex`.
  const matches = (text: string): boolean => !expression || text.search(expression) >= 0;
  return { name: 'pattern', validate: (...input) => textPasses(matches, ...input) || fails('pattern'), ...options };
}
