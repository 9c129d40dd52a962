import { batch } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import { setAttached } from '../../model/nodes/tree.js';
import { pages, type Page } from '../../model/page.js';
import { reset } from '../../model/records/write.js';
import { checkSettledMarkup } from '../mistakes.js';
import { catchUp } from '../scheduler.js';
import { releaseAnnouncer } from '../show/announcer.js';
import { PlainFormGuard } from '../submit/plain-guard.js';
import { controlsOf, fieldOf, memberShowing, membersFrom } from '../tree.js';
import { closest, formProperty } from '../util.js';
import type { Member } from './member.js';
import { joinPage, type PageListener } from './page.js';
import { restoreReactValue } from './react-value.js';
import { checkReferences } from './references.js';

/** Decides what becomes of a form's submit. */
export interface Guard {
  readonly setsCustomValidity?: boolean;
  onSubmit(event: SubmitEvent): void;
  onFormData(data: FormData): void;
  /** Forgets the last submit, as the root has left the page or has another control, or the page was shown again. */
  forgetSubmit(): void;
  /** The root's control or its markup changed. */
  apply?(): void;
  /** The person changed something in the form, bound or not. */
  onInput?(): void;
  /** A submit button was clicked, or Enter pressed, and the browser is about to validate. */
  beforeSubmit?(): void;
  /** The state of a member's control may have changed. */
  changed?(member: Member): void;
  /** Shows the errors that a server has set, through code or a field's `error` attribute. */
  render?(): void;
}

/** Milliseconds after which a page is taken to have all its inputs and features. */
const SETTLING_TIME = 1000;

/** Ties an outermost member to its `<form>`: passes the form's events to the guard, and follows its reset. */
export class Root implements PageListener, Page {
  readonly guard: Guard;
  /** The form has been reset and the model not yet, so a change in an input's text is no edit. */
  resetting = false;
  readonly #member: Member;
  readonly #settling: ReturnType<typeof setTimeout>;
  #leavePage?: () => void;
  #node?: Node;
  #reset?: Event;
  #resetTimer?: ReturnType<typeof setTimeout>;

  constructor(member: Member) {
    this.#member = member;
    this.guard = member.asForm?.guard ?? new PlainFormGuard(member);
    this.#settling = setTimeout(() => document.readyState === 'loading' || checkSettledMarkup(member), SETTLING_TIME);
  }

  inputs(): HTMLInputElement[] {
    const { form } = this.#member;
    return form ? ([...formProperty(form, 'elements')] as HTMLInputElement[]) : [];
  }

  hasInput(node: Node): boolean {
    const member = memberShowing(node);
    // Before it is bound, there is no telling.
    if (!member || member.kind !== 'field') return !!member || !this.#member.shownNode;
    return controlsOf(member).some((control) => !control.matches('[type=hidden]'));
  }

  inputName(node: Node): string | undefined {
    return memberShowing(node)?.inputs[0]?.name || undefined;
  }

  /** The element is in the page, perhaps in a new place. */
  connect(): void {
    this.#leavePage?.();
    this.#leavePage = joinPage(this, this.#member.element);
  }

  apply(node: Node): void {
    if (node !== this.#node) {
      this.#releaseNode();
      pages.set((this.#node = node), this);
      setAttached(node, true);
    }
    this.guard.apply?.();
  }

  dispose(): void {
    this.#leavePage?.();
    clearTimeout(this.#settling);
    clearTimeout(this.#resetTimer);
    this.#releaseNode();
    releaseAnnouncer();
  }

  /** A browser restores text without events, and a page that was left while submitting must not stay locked. */
  onPageShow({ persisted }: PageTransitionEvent): void {
    const member = this.#member;
    checkReferences();
    catchUp(member);
    for (const { binding } of membersFrom(member)) binding?.followScript(true);
    for (const { behaviours } of membersFrom(member)) for (const behaviour of behaviours) behaviour.afterPageShow?.();
    if (persisted && member.kind === 'form') this.guard.forgetSubmit();
  }

  onFormEvent(event: Event): void {
    const { guard } = this;
    const { type, target } = event;
    if (type === 'click') {
      const button =
        guard.beforeSubmit && target instanceof Element && closest<HTMLButtonElement>(target, 'button,input');
      if (button && /submit|image/.test(button.type) && !button.formNoValidate && button.form === this.#member.form) {
        guard.beforeSubmit!();
      }
    } else if (type === 'change') {
      // The model does not know this input, but a change to it may be what mends a server's error.
      if (!fieldOf(target) && event.isTrusted && (target as HTMLInputElement).form === this.#member.form)
        this.#node?.countEdit();
    } else if (target !== this.#member.form) {
      return;
    } else if (type === 'formdata') {
      guard.onFormData((event as FormDataEvent).formData);
    } else if (type === 'submit') {
      guard.onSubmit(event as SubmitEvent);
    } else {
      // The inputs are reset only once the event has ended uncancelled. After a real click that is in no microtask.
      this.#reset = event;
      this.resetting = true;
      const finish = (): void => {
        catchUp(this.#member);
        // The form may have left the page since, and then `catchUp` no longer finds this root.
        this.finishReset();
      };
      queueMicrotask(finish);
      clearTimeout(this.#resetTimer);
      this.#resetTimer = setTimeout(finish);
    }
  }

  /** Resets the model, if the form has just been reset. This is the last step of `catchUp`. */
  finishReset(): void {
    const event = this.#reset;
    if (!event || event.eventPhase) return;
    this.#reset = undefined;
    clearTimeout(this.#resetTimer);
    const member = this.#member;
    this.resetting = false;
    if (event.defaultPrevented) return;
    batch(() => {
      reset(member.node);
      for (const each of membersFrom(member)) {
        restoreReactValue(each);
        for (const behaviour of each.behaviours) behaviour.afterReset?.();
      }
    });
  }

  #releaseNode(): void {
    const node = this.#node;
    this.#node = undefined;
    this.guard.forgetSubmit();
    if (!node) return;
    if (pages.get(node) === this) pages.delete(node);
    if (!node.parent) setAttached(node, false);
  }
}
