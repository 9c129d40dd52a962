import type { Node } from '../../model/nodes/node.js';
import { checkAttributes } from '../mistakes.js';
import { OUR_NOVALIDATE } from '../novalidate.js';
import { SubmitGuard } from '../submit/guard.js';
import { memberAt, membersIn } from '../tree.js';
import { formProperty } from '../util.js';
import { GroupBehaviour } from './by-name.js';
import type { Member } from './member.js';
import { placeOutsidersAgain } from './placement.js';

/** The `<form>` that an `<fp-form>` guards. Of several, it is the first with a field, so a helper form is passed over. */
function findForm(member: Member): HTMLFormElement | null {
  const forms = [...member.element.querySelectorAll('form')];
  const having = (test: (control: HTMLInputElement) => unknown): HTMLFormElement | undefined =>
    forms.find((form) => ([...formProperty(form, 'elements')] as HTMLInputElement[]).some(test));
  if (forms.length > 1) {
    const withField = having((control) => memberAt(control) !== member);
    return withField ?? having(({ name, type }) => name && !/hidden|submit/.test(type)) ?? forms[0];
  }
  // A page that has the two the wrong way round is guarded all the same.
  return forms[0] ?? member.element.closest('form');
}

/** A group that also guards a `<form>`. */
export class FormBehaviour extends GroupBehaviour {
  override readonly kind = 'form';
  readonly guard: SubmitGuard = new SubmitGuard(this.member);
  #form: HTMLFormElement | null = null;
  #scanned?: HTMLFormElement | null;

  get form(): HTMLFormElement | null {
    // The page may have swapped the form in this very task.
    if (!this.#form || !formProperty(this.#form, 'isConnected')) this.#form = findForm(this.member);
    return this.#form;
  }

  hostDisconnected(): void {
    this.#scanned = undefined;
    placeOutsidersAgain();
  }

  scan(): void {
    const { member } = this;
    const last = this.#scanned;
    const form = (this.#scanned = this.#form = findForm(member));
    if (form === last) return;
    if (form) checkAttributes(form);
    if (last) for (const inside of membersIn(member.element)) inside.rescan();
    placeOutsidersAgain();
  }

  override apply(node: Node): void {
    super.apply(node);
    const { form } = this;
    if (form && !formProperty(form, 'noValidate')) formProperty(form, 'setAttribute')('novalidate', OUR_NOVALIDATE);
    this.member.feedback.summary?.refresh();
  }
}
