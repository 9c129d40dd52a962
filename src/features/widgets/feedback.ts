import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import { markInvalid } from '../../dom/show/aria.js';
import { labelOf, labelText } from '../../dom/show/labels.js';
import { visibleControlsOf, inheritedAttribute, membersBelow } from '../../dom/tree.js';
import { setOrRemoveAttribute } from '../../dom/util.js';
import { isInPopup } from './controls.js';

/** For an input in a shadow root, its own `aria-describedby` from before the error message was added. */
const originalDescriptions = new WeakMap<Element, [ids: string, elements: readonly Element[]]>();

/**
 * Sets `aria-invalid` and the description on the input inside a custom element's shadow root. An id cannot cross that
 * boundary, so this uses `ariaDescribedByElements`.
 */
export function setShadowInputAria(host: Element, invalid: boolean): void {
  const inner = host.shadowRoot?.querySelector('input:not([type=hidden]),textarea,select');
  if (!inner) return;
  markInvalid(inner, invalid);
  const outer = host.ariaDescribedByElements ?? [];
  let original = originalDescriptions.get(inner);
  if (outer.length) {
    originalDescriptions.set(
      inner,
      (original ??= [inner.getAttribute('aria-describedby') ?? '', inner.ariaDescribedByElements ?? []]),
    );
    inner.ariaDescribedByElements = [...original[1], ...outer];
  } else if (original && originalDescriptions.delete(inner)) {
    inner.ariaDescribedByElements = null;
    setOrRemoveAttribute(inner, 'aria-describedby', original[0]);
  }
}

/**
 * Gives a widget's visible control an `aria-label` if it has no name, since the `<label>` points at the hidden input.
 */
export function labelControl(control: HTMLElement, field: Member): void {
  const isNamed = control.matches('[aria-label],[aria-labelledby]') || (control as HTMLInputElement).labels?.length;
  if (!isNamed) setOrRemoveAttribute(control, 'aria-label', labelText(labelOf(field)));
}

/**
 * If a popup, such as a calendar, covers the field's message, moves the message above the label. Cancel the returned
 * animation to move it back.
 */
export function moveMessageAboveLabel(field: Member): Animation | undefined {
  const element = field.feedback.messages[0]?.element;
  if (!element?.isConnected) return undefined;
  const { x, y, width, height } = element.getBoundingClientRect();
  const start = element.matches('[dir=rtl] *') ? x + width - 16 : x + 16;
  const cover = (element.getRootNode() as Document).elementFromPoint(start, y + height / 2);
  if (!cover || element.contains(cover) || !isInPopup(cover, field.inputs[0])) return undefined;
  const above = (labelOf(field) ?? visibleControlsOf(field)[0]).getBoundingClientRect().y - height;
  const place = { position: 'relative', top: `${Math.max(above, 0) - y}px`, zIndex: 9, width: 'fit-content' };
  // Use an animation with no duration, so that the author's `style` attribute is not changed.
  return element.animate({ ...place, backgroundColor: 'Canvas', pointerEvents: 'none' }, { fill: 'forwards' });
}

/** The elements that `invalid-class` was last applied to, and the class names that it had then. */
export type AppliedInvalidClasses = [elements: readonly Element[], names: string[]];

export function setInvalidClass(
  field: Member,
  errorShown: boolean,
  [before, old]: AppliedInvalidClasses = [[], []],
): AppliedInvalidClasses {
  const names: string[] = inheritedAttribute(field, 'invalidClass')?.match(/\S+/g) ?? [];
  const invalid = errorShown || !!field.parent?.feedback.errorIds.length;
  // Include the hidden input: themes for rich selects style the widget by a class on the hidden select.
  const elements: Element[] = [...visibleControlsOf(field), ...field.inputs];
  for (const element of new Set([...before, ...elements])) {
    for (const name of [...old, ...names]) {
      element.classList.toggle(name, invalid && elements.includes(element) && names.includes(name));
    }
  }
  return [elements, names];
}

/** Has the fields inside a group or a form update when its `check-readonly` or `invalid-class` changes. */
export class InheritedAttributeWatcher implements Behaviour {
  readonly #member: Member;
  #lastAttributeValues?: string;

  constructor(member: Member) {
    this.#member = member;
  }

  /** Rescans the members inside when `check-readonly` or `invalid-class` has changed. */
  apply(): void {
    const { checkReadonly, invalidClass } = this.#member.attributes;
    const present = `${checkReadonly} ${invalidClass}`;
    if (present !== this.#lastAttributeValues) for (const below of membersBelow(this.#member)) below.rescan();
    this.#lastAttributeValues = present;
  }
}
