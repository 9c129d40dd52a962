import type { Node } from '../../model/nodes/node.js';
import { warnOfMisplacedAttributes } from '../mistakes.js';
import { OUR_NOVALIDATE } from '../novalidate.js';
import { SubmitGuard } from '../submit/guard.js';
import { closestMember, membersInsideElement } from '../tree.js';
import { formProperty } from '../util.js';
import { GroupBehaviour } from './by-name.js';
import type { Member } from './member.js';
import { rescanMembersOutsideForms } from './placement.js';

/**
 * The `<form>` that an `<fp-form>` guards. If there are several, such as a logout form before the main one, it is the
 * first that holds a field.
 */
function findForm(member: Member): HTMLFormElement | null {
  const forms = [...member.element.querySelectorAll('form')];
  const formWithControl = (test: (control: HTMLInputElement) => unknown): HTMLFormElement | undefined =>
    forms.find((form) => ([...formProperty(form, 'elements')] as HTMLInputElement[]).some(test));
  if (forms.length > 1) {
    const withField = formWithControl((control) => closestMember(control) !== member);
    return withField ?? formWithControl(({ name, type }) => name && !/hidden|submit/.test(type)) ?? forms[0];
  }
  // Also accept `<form><fp-form>`, where the page has nested the two the wrong way round.
  return forms[0] ?? member.element.closest('form');
}

/** The main behaviour of an `<fp-form>`: a group that also guards the submit of a `<form>`. */
export class FormBehaviour extends GroupBehaviour {
  override readonly kind = 'form';
  readonly guard: SubmitGuard = new SubmitGuard(this.member);
  #form: HTMLFormElement | null = null;
  /** The `<form>` that the last scan found. */
  #lastScannedForm?: HTMLFormElement | null;

  get form(): HTMLFormElement | null {
    // The page may have replaced the `<form>` since the last scan.
    if (!this.#form || !formProperty(this.#form, 'isConnected')) this.#form = findForm(this.member);
    return this.#form;
  }

  hostDisconnected(): void {
    this.#lastScannedForm = undefined;
    rescanMembersOutsideForms();
  }

  /** Finds the native `<form>`, and rescans the members concerned if it is another than before. */
  scan(): void {
    const { member } = this;
    const last = this.#lastScannedForm;
    const form = (this.#lastScannedForm = this.#form = findForm(member));
    if (form === last) return;
    if (form) warnOfMisplacedAttributes(form);
    if (last) for (const inside of membersInsideElement(member.element)) inside.rescan();
    rescanMembersOutsideForms();
  }

  /** Also sets `novalidate` on the `<form>`, and refreshes the summary. */
  override apply(node: Node): void {
    super.apply(node);
    const { form } = this;
    if (form && !formProperty(form, 'noValidate')) formProperty(form, 'setAttribute')('novalidate', OUR_NOVALIDATE);
    this.member.feedback.summary?.refresh();
  }
}
