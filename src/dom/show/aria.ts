import { setAttribute } from '../util.js';

const PREFIX = 'fp-message-';
// The random part keeps these apart from the ids in a restored copy of an earlier page.
const STEM = PREFIX + Math.random().toString(36).slice(2, 6);
let count = 0;

export const newMessageId = (): string => STEM + count++;
export const isMessageId = (id: string): boolean => id.startsWith(PREFIX);

/** The ids that were added to each input's description. The author may have listed the same ones, and those stay. */
const added = new WeakMap<Element, string[]>();

/** Without `"false"`, a screen reader gives the browser's own verdict, and calls an untouched required input invalid. */
export function markInvalid(control: Element, invalid?: boolean): void {
  const denied = invalid === false && control.matches(':invalid');
  setAttribute(control, 'aria-invalid', invalid ? 'true' : denied ? 'false' : '');
}

/** Marks an input as invalid, as not, or as neither, and makes its description the author's and then `ids`. */
export function describeInput(input: Element, invalid: boolean | undefined, ids: readonly string[]): void {
  markInvalid(input, invalid);
  const current = input.getAttribute('aria-describedby');
  if (!current && !ids.length) return;
  // A clone of a field brings the original's ids along.
  const authors = current?.match(/\S+/g)?.filter((id) => !isMessageId(id) && !added.get(input)?.includes(id)) ?? [];
  const ours = ids.filter((id) => !authors.includes(id));
  added.set(input, ours);
  setAttribute(input, 'aria-describedby', [...authors, ...ours].join(' '));
}

/** The controls that have `aria-required` because of a rule, and not from their author. */
const markedRequired = new WeakSet<Element>();

/** Tells a screen reader of a `required()` that no attribute shows. */
export function markRequired(control: Element, isRequired: boolean): void {
  if (isRequired && !control.matches('[required],[aria-required],[type=hidden],[type=range],[type=color]')) {
    markedRequired.add(control);
    control.setAttribute('aria-required', 'true');
  } else if (!isRequired && markedRequired.delete(control)) {
    control.removeAttribute('aria-required');
  }
}
