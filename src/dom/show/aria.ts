import { setOrRemoveAttribute } from '../util.js';

const MESSAGE_ID_PREFIX = 'fp-message-';
// The random part keeps new ids from clashing with the ids in a cached copy of an earlier page.
const ID_PREFIX_OF_PAGE = MESSAGE_ID_PREFIX + Math.random().toString(36).slice(2, 6);
let nextMessageNumber = 0;

export const newMessageId = (): string => ID_PREFIX_OF_PAGE + nextMessageNumber++;
export const isMessageId = (id: string): boolean => id.startsWith(MESSAGE_ID_PREFIX);

/**
 * The ids that `setAriaInvalidAndDescription` added to each input's `aria-describedby`. Ids that the author wrote are
 * not listed, and so stay.
 */
const addedDescribedByIds = new WeakMap<Element, string[]>();

/**
 * Sets `aria-invalid`. An untouched, empty required input gets `"false"`: without it, a screen reader would follow the
 * browser's own validity and call the input invalid.
 */
export function markInvalid(control: Element, invalid?: boolean): void {
  const overridesBrowser = invalid === false && control.matches(':invalid');
  setOrRemoveAttribute(control, 'aria-invalid', invalid ? 'true' : overridesBrowser ? 'false' : '');
}

/**
 * Sets an input's `aria-invalid`, or removes it if `invalid` is undefined. Sets `aria-describedby` to the author's ids
 * and then `ids`.
 */
export function setAriaInvalidAndDescription(
  input: Element,
  invalid: boolean | undefined,
  ids: readonly string[],
): void {
  markInvalid(input, invalid);
  const current = input.getAttribute('aria-describedby');
  if (!current && !ids.length) return;
  // Drop every generated message id too: a cloned field still has those of the original.
  const authorIds =
    current?.match(/\S+/g)?.filter((id) => !isMessageId(id) && !addedDescribedByIds.get(input)?.includes(id)) ?? [];
  const ourIds = ids.filter((id) => !authorIds.includes(id));
  addedDescribedByIds.set(input, ourIds);
  setOrRemoveAttribute(input, 'aria-describedby', [...authorIds, ...ourIds].join(' '));
}

/** The controls on which `markRequired`, and not the author, set `aria-required`. */
const controlsGivenAriaRequired = new WeakSet<Element>();

/**
 * Sets `aria-required` on a control that has a `required()` validator but no `required` attribute, and removes it
 * again.
 */
export function markRequired(control: Element, isRequired: boolean): void {
  if (isRequired && !control.matches('[required],[aria-required],[type=hidden],[type=range],[type=color]')) {
    controlsGivenAriaRequired.add(control);
    control.setAttribute('aria-required', 'true');
  } else if (!isRequired && controlsGivenAriaRequired.delete(control)) {
    control.removeAttribute('aria-required');
  }
}
