const SECRET_TYPES = /^(password|file|hidden)$/i;
const SECRET_AUTOCOMPLETE = /(^|\s)(cc-[a-z-]+|(current|new)-password|one-time-code)(\s|$)/i;
// Names that suggest a secret, for inputs with no telling `type` or `autocomplete`. A long name matches inside a word
// too, as in `newpassword`. A short one must be a whole word.
const LONG_SECRET_NAMES =
  /pass(word|wd|phrase|code)|creditcard|(security|verification|onetime|auth|recovery|backup|sms)code/;
const SHORT_SECRET_NAMES = / (pwd|cvv|cvc|csc|t?otp|mfa|pin|secret|(card|cc) ?(number|num|no))(code)? /;

/** Splits a name into lower-case words with spaces around them: `user[cardNumber2]` gives ` user card number `. */
export function wordsOf(name: string): string {
  return ` ${name.replace(/([a-z])([A-Z])/g, '$1 $2')} `.toLowerCase().replace(/[^a-z]+/g, ' ');
}

export function isSecretName(name: string): boolean {
  const words = wordsOf(name);
  return SHORT_SECRET_NAMES.test(words) || LONG_SECRET_NAMES.test(words.replaceAll(' ', '')) || /2fa/i.test(name);
}

/**
 * Whether an input's `type`, `autocomplete` or `name` bars it from drafts. A custom element may have these only as
 * properties.
 */
export function isSecret(input: Element, hasSecretName = isSecretName): boolean {
  const attributeOrProperty = (name: string): string => `${input.getAttribute(name) ?? Reflect.get(input, name) ?? ''}`;
  return (
    SECRET_TYPES.test(attributeOrProperty('type')) ||
    SECRET_AUTOCOMPLETE.test(attributeOrProperty('autocomplete')) ||
    hasSecretName(attributeOrProperty('name'))
  );
}

function passesLuhn(digits: string): boolean {
  let sum = 0;
  [...digits].reverse().forEach((digit, place) => {
    const product = +digit * (1 + (place % 2));
    sum += product > 9 ? product - 9 : product;
  });
  return sum % 10 === 0;
}

/**
 * Whether the text is a payment card's number, in any field. Fewer than 15 digits do not count, as they may be a phone
 * number.
 */
export function isCardNumber(text: unknown): boolean {
  const digits = typeof text === 'string' ? text.replace(/[\s-]/g, '') : '';
  return /^(3[47]\d{13}|[2-6]\d{15,18})$/.test(digits) && passesLuhn(digits);
}
