import type { Member } from '../../dom/bind/member.js';
import { fieldOf, membersFrom } from '../../dom/tree.js';
import { MARK } from './hide.js';

/**
 * After Back, Chromium puts the typed text back between `load` and `pageshow`, and passes over a disabled input. The
 * choice that shows a section comes back only then too. So a hidden section's inputs are enabled for that moment.
 */
export function letBrowserRestore(section: Member): void {
  if (document.readyState === 'complete') return;
  let controls: Element[] = [];
  function setDisabled(isDisabled: (control: Element) => boolean): void {
    section.observer?.unobserved(() => controls.forEach((each) => each.toggleAttribute('disabled', isDisabled(each))));
  }
  function enable(): void {
    // An input that its author has disabled has no mark. A field with `for`, or one of `auto`, marks its inputs too.
    const all = [...membersFrom(section).flatMap(({ inputs }) => inputs), ...section.element.querySelectorAll('*')];
    controls = all.filter((control) => control.matches(`[${MARK}][disabled]`));
    setDisabled(() => false);
  }
  const disable = (): void => setDisabled((control) => fieldOf(control)?.node.disabled ?? control.hasAttribute(MARK));
  addEventListener('load', enable, { once: true });
  addEventListener('pageshow', disable, { once: true });
}
