import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { fieldOf, membersFrom } from '../dom/tree.js';
import type { Node } from '../model/nodes/node.js';
import { ShowWhen } from '../model/nodes/visibility.js';
import { report } from '../shared/faults.js';
import { condition } from '../validators/condition.js';
import { hideInputsWith } from './show-when/apart.js';
import { MARK, setHidden } from './show-when/hide.js';
import { letBrowserRestore } from './show-when/history.js';
import { followWithTwins } from './show-when/twins.js';

/** Hides an element with its control, and keeps the inputs inside from being posted. */
class Section implements Behaviour {
  readonly #member: Member;
  #source?: string;
  readonly render?: Behaviour['render'];

  constructor(member: Member) {
    this.#member = member;
    letBrowserRestore(member);
    if (member.element.hasAttribute(MARK)) this.#show(true);
    if (member.asField?.standsApart) this.render = hideInputsWith(member);
  }

  apply(node: Node): void {
    const { element, attributes } = this.#member;
    const visibility = ShowWhen.of(node);
    visibility.onChange = () => (visibility.hidden ? this.#hide() : this.#show());
    if (visibility.hidden || element.hasAttribute(MARK)) visibility.onChange();
    if (attributes.showWhen === this.#source) return;
    this.#source = attributes.showWhen;
    // In a copy of the page, they may still be disabled.
    this.#updateTwins();
    visibility.set('markup');
    try {
      if (this.#source) visibility.set('markup', condition(this.#source));
    } catch (cause) {
      report(element, (cause as Error).message, element);
    }
  }

  /** An input may have come since the section was hidden. */
  takeInText(): void {
    if (this.#member.node.visibility?.hidden) this.#hide();
  }

  release(node: Node): void {
    const visibility = ShowWhen.of(node);
    visibility.onChange = this.#source = undefined;
    visibility.set('markup');
  }

  #hide(): void {
    const { element } = this.#member;
    for (const control of element.querySelectorAll(':enabled[name]:not(fieldset)')) {
      control.toggleAttribute(MARK, true);
      // A field disables its own inputs.
      if (!fieldOf(control)) control.toggleAttribute('disabled', true);
    }
    this.#setHidden(true);
    this.#updateTwins();
  }

  #show(isCopy = false): void {
    const { element } = this.#member;
    this.#setHidden(false);
    for (const control of element.querySelectorAll(`[${MARK}]:not([hidden])`)) {
      if (!isCopy && control.closest(`[${MARK}][hidden]`)) continue;
      control.removeAttribute(MARK);
      if (isCopy || !fieldOf(control)) control.removeAttribute('disabled');
    }
    this.#updateTwins();
  }

  #updateTwins(): void {
    membersFrom(this.#member).forEach(followWithTwins);
  }

  #setHidden(hidden: boolean): void {
    const { element, parent } = this.#member;
    if (setHidden(element, hidden)) parent?.asContainer!.memberMutated?.();
  }
}

// `show-when`
defineFeature('show-when', {
  attach: (member) =>
    member.attributes.showWhen || (member.modelFirst && member.node.visibility) ? new Section(member) : undefined,
});

export { showWhen } from '../validators/show-when.js';
