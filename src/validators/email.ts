import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { passesTextRule } from './text.js';

/** The options of `email()`. */
export interface EmailOptions extends ValidatorOptions {
  /** Allow several addresses, with commas between them. */
  multiple?: boolean;
}

const LOCAL_PART = /^[\w.!#$%&'*+/=?^`{|}~-]+@/;
const DOMAIN_LABEL = /^(?!-)[\p{L}\p{M}\p{N}\p{Join_Control}·・-]{1,63}(?<!-)$/u;
const MAX_DOMAIN_LENGTH = 255;

function hasValidLabels(domain: string): boolean {
  return domain.split('.').every((label) => DOMAIN_LABEL.test(label));
}

function isAddress(text: string): boolean {
  const domain = text.slice(text.indexOf('@') + 1);
  if (!LOCAL_PART.test(text) || !hasValidLabels(domain)) return false;
  try {
    // A non-ASCII domain must also be valid once `URL` has turned it into Punycode. The added `.a` keeps `URL` from
    // reading a domain of digits as an IP address.
    return (
      !/[^ -~]/.test(domain) ||
      (domain.length <= MAX_DOMAIN_LENGTH && hasValidLabels(new URL(`http://${domain}.a`).host))
    );
  } catch {
    return false;
  }
}

/**
 * Passes an email address, as `type="email"` does. The domain may be in any script, so `a@bücher.example` passes too.
 * When the value is not a string, the typed text is checked. The error key is `email`.
 *
 * @example
 * ```ts
 * const address = new FormControl({ value: 'ann', validators: [email()] });
 * address.valid; // => false
 * address.value = 'ann@example.com';
 * address.valid; // => true
 * ```
 */
export function email({ multiple, ...options }: EmailOptions = {}): ValidatorObject {
  const passes = (text: string): boolean => (multiple ? text.split(',') : [text]).every((one) => isAddress(one.trim()));
  return { name: 'email', validate: (...input) => passesTextRule(passes, ...input) || fails('email'), ...options };
}
email.isFactory = true as const;
