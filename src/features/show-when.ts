import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { fieldOf, memberAndDescendants } from '../dom/tree.js';
import type { Node } from '../model/nodes/node.js';
import { ShowWhen } from '../model/nodes/visibility.js';
import { logErrorOnce } from '../shared/faults.js';
import { condition } from '../validators/condition.js';
import { outsideInputsToggler } from './show-when/outside-inputs.js';
import { HIDDEN_MARKER_ATTRIBUTE, setHidden } from './show-when/hide.js';
import { enableInputsDuringHistoryRestore } from './show-when/history.js';
import { updateFallbackInputs } from './show-when/fallback-inputs.js';

/**
 * Hides a member's element while its `show-when` condition is false, and disables the inputs inside so that they are
 * not posted.
 */
class ConditionalSection implements Behaviour {
  readonly #member: Member;
  /** The `show-when` attribute that the condition was last made from. */
  #conditionText?: string;
  readonly render?: Behaviour['render'];

  constructor(member: Member) {
    this.#member = member;
    enableInputsDuringHistoryRestore(member);
    if (member.element.hasAttribute(HIDDEN_MARKER_ATTRIBUTE)) this.#show(true);
    if (member.asField?.bindsOutside) this.render = outsideInputsToggler(member);
  }

  /** Called when the markup or the control has changed, to pass on `show-when` and follow the visibility. */
  apply(node: Node): void {
    const { element, attributes } = this.#member;
    const visibility = ShowWhen.of(node);
    visibility.onChange = () => (visibility.hidden ? this.#hide() : this.#show());
    if (visibility.hidden || element.hasAttribute(HIDDEN_MARKER_ATTRIBUTE)) visibility.onChange();
    if (attributes.showWhen === this.#conditionText) return;
    this.#conditionText = attributes.showWhen;
    // In a cached copy of the page, the hidden fallback inputs may still be disabled.
    this.#updateFallbackInputs();
    visibility.set('markup');
    try {
      if (this.#conditionText) visibility.set('markup', condition(this.#conditionText));
    } catch (cause) {
      logErrorOnce(element, (cause as Error).message, element);
    }
  }

  /** Before a submit, also disables any input that was added after the section was hidden. */
  syncText(): void {
    if (this.#member.node.visibility?.hidden) this.#hide();
  }

  /** Takes the markup's condition off the control. */
  release(node: Node): void {
    const visibility = ShowWhen.of(node);
    visibility.onChange = this.#conditionText = undefined;
    visibility.set('markup');
  }

  #hide(): void {
    const { element } = this.#member;
    for (const control of element.querySelectorAll(':enabled[name]:not(fieldset)')) {
      control.toggleAttribute(HIDDEN_MARKER_ATTRIBUTE, true);
      // A bound input is disabled by its own field, so only the others are disabled here.
      if (!fieldOf(control)) control.toggleAttribute('disabled', true);
    }
    this.#setHidden(true);
    this.#updateFallbackInputs();
  }

  #show(isCopy = false): void {
    const { element } = this.#member;
    this.#setHidden(false);
    for (const control of element.querySelectorAll(`[${HIDDEN_MARKER_ATTRIBUTE}]:not([hidden])`)) {
      if (!isCopy && control.closest(`[${HIDDEN_MARKER_ATTRIBUTE}][hidden]`)) continue;
      control.removeAttribute(HIDDEN_MARKER_ATTRIBUTE);
      if (isCopy || !fieldOf(control)) control.removeAttribute('disabled');
    }
    this.#updateFallbackInputs();
  }

  #updateFallbackInputs(): void {
    memberAndDescendants(this.#member).forEach(updateFallbackInputs);
  }

  #setHidden(hidden: boolean): void {
    const { element, parent } = this.#member;
    if (setHidden(element, hidden)) parent?.asContainer!.memberMutated?.();
  }
}

// Implements the attribute `show-when`.
defineFeature('show-when', {
  attach: (member) =>
    member.attributes.showWhen || (member.modelFirst && member.node.visibility)
      ? new ConditionalSection(member)
      : undefined,
});

export { showWhen } from '../validators/show-when.js';
