import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import { markInvalid } from '../../dom/show/aria.js';
import { labelOf, textOf } from '../../dom/show/labels.js';
import { controlsOf, inherited, membersBelow } from '../../dom/tree.js';
import { setAttribute } from '../../dom/util.js';
import { isInPopup } from './controls.js';

/** The ids that the input in a shadow root was described by, before its error was added. */
const ownDescriptions = new WeakMap<Element, [ids: string, elements: readonly Element[]]>();

/** Describes the input inside another library's element. No id reaches across a shadow root, but a reference does. */
export function describeInner(host: Element, invalid: boolean): void {
  const inner = host.shadowRoot?.querySelector('input:not([type=hidden]),textarea,select');
  if (!inner) return;
  markInvalid(inner, invalid);
  const outer = host.ariaDescribedByElements ?? [];
  let own = ownDescriptions.get(inner);
  if (outer.length) {
    ownDescriptions.set(
      inner,
      (own ??= [inner.getAttribute('aria-describedby') ?? '', inner.ariaDescribedByElements ?? []]),
    );
    inner.ariaDescribedByElements = [...own[1], ...outer];
  } else if (own && ownDescriptions.delete(inner)) {
    inner.ariaDescribedByElements = null;
    setAttribute(inner, 'aria-describedby', own[0]);
  }
}

/** The label is the hidden input's, which leaves a picker's twin or an editor with no name. */
export function nameControl(control: HTMLElement, field: Member): void {
  const isNamed = control.matches('[aria-label],[aria-labelledby]') || (control as HTMLInputElement).labels?.length;
  if (!isNamed) setAttribute(control, 'aria-label', textOf(labelOf(field)));
}

/** If a popup, such as a calendar, covers the field's message, shows the message above the label until cancelled. */
export function liftMessage(field: Member): Animation | undefined {
  const element = field.feedback.messages[0]?.element;
  if (!element?.isConnected) return undefined;
  const { x, y, width, height } = element.getBoundingClientRect();
  const start = element.matches('[dir=rtl] *') ? x + width - 16 : x + 16;
  const cover = (element.getRootNode() as Document).elementFromPoint(start, y + height / 2);
  if (!cover || element.contains(cover) || !isInPopup(cover, field.inputs[0])) return undefined;
  const above = (labelOf(field) ?? controlsOf(field)[0]).getBoundingClientRect().y - height;
  const place = { position: 'relative', top: `${Math.max(above, 0) - y}px`, zIndex: 9, width: 'fit-content' };
  // An animation with no duration leaves the author's `style` attribute alone.
  return element.animate({ ...place, backgroundColor: 'Canvas', pointerEvents: 'none' }, { fill: 'forwards' });
}

/** The elements that `invalid-class` was last applied to, and its classes. */
export type Marked = [elements: readonly Element[], names: string[]];

export function setInvalidClass(field: Member, errorShown: boolean, [before, old]: Marked = [[], []]): Marked {
  const names: string[] = inherited(field, 'invalidClass')?.match(/\S+/g) ?? [];
  const invalid = errorShown || !!field.parent?.feedback.sharedIds.length;
  // Themes for rich selects style the widget by a class on the hidden select.
  const elements: Element[] = [...controlsOf(field), ...field.inputs];
  for (const element of new Set([...before, ...elements])) {
    for (const name of [...old, ...names]) {
      element.classList.toggle(name, invalid && elements.includes(element) && names.includes(name));
    }
  }
  return [elements, names];
}

/** Has the fields below a group or a form follow its `check-readonly` and `invalid-class`. */
export class InheritedAttributes implements Behaviour {
  readonly #member: Member;
  #last?: string;

  constructor(member: Member) {
    this.#member = member;
  }

  apply(): void {
    const { checkReadonly, invalidClass } = this.#member.attributes;
    const present = `${checkReadonly} ${invalidClass}`;
    if (present !== this.#last) for (const below of membersBelow(this.#member)) below.rescan();
    this.#last = present;
  }
}
