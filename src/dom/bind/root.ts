import { batch } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import { setAttached } from '../../model/nodes/tree.js';
import { pages, type Page } from '../../model/page.js';
import { reset } from '../../model/records/write.js';
import { warnOfMarkupMistakes } from '../mistakes.js';
import { catchUp } from '../scheduler.js';
import { releaseAnnouncer } from '../show/announcer.js';
import { PlainFormGuard } from '../submit/plain-guard.js';
import { visibleControlsOf, fieldOf, memberOfNode, memberAndDescendants } from '../tree.js';
import { closest, formProperty } from '../util.js';
import type { Member } from './member.js';
import { subscribeToPage, type PageListener } from './page.js';
import { restoreReactValue } from './react-value.js';
import { recheckIdReferences } from './references.js';

/**
 * Decides whether a form's submit goes ahead: `SubmitGuard` for an `<fp-form>`, and `PlainFormGuard` for fields without
 * one.
 */
export interface Guard {
  /** True if the guard blocks a submit by calling `setCustomValidity` on the inputs. */
  readonly setsCustomValidity?: boolean;
  onSubmit(event: SubmitEvent): void;
  onFormData(data: FormData): void;
  /**
   * Forgets the last submit. Called when the element leaves the page or gets another control, and when Back restores
   * the page.
   */
  forgetSubmit(): void;
  /** Called when the outermost member's control or markup has changed. */
  apply?(): void;
  /** Called when the person edits any input in the form, even one that no field binds. */
  onInput?(): void;
  /** Called when a submit button was clicked or Enter pressed, just before the browser validates the form. */
  beforeSubmit?(): void;
  /** Called when the state of a member's control may have changed. */
  changed?(member: Member): void;
  /** Shows the errors that a server has set, through code or a field's `error` attribute. */
  render?(): void;
}

/** Milliseconds to wait before warning of a missing input or feature, since either may still be loading. */
const MARKUP_CHECK_DELAY = 1000;

/**
 * Ties a member with no parent to its `<form>`: passes the form's events to the guard, and resets the model when the
 * form is reset.
 */
export class Root implements PageListener, Page {
  readonly guard: Guard;
  /**
   * True from the form's `reset` event until the model is reset too. Meanwhile a change in an input's text is not an
   * edit.
   */
  resetting = false;
  readonly #member: Member;
  readonly #markupCheckTimer: ReturnType<typeof setTimeout>;
  #unsubscribe?: () => void;
  #node?: Node;
  #resetEvent?: Event;
  #resetTimer?: ReturnType<typeof setTimeout>;

  constructor(member: Member) {
    this.#member = member;
    this.guard = member.asForm?.guard ?? new PlainFormGuard(member);
    this.#markupCheckTimer = setTimeout(
      () => document.readyState === 'loading' || warnOfMarkupMistakes(member),
      MARKUP_CHECK_DELAY,
    );
  }

  inputs(): HTMLInputElement[] {
    const { form } = this.#member;
    return form ? ([...formProperty(form, 'elements')] as HTMLInputElement[]) : [];
  }

  /** Whether a person can see an input for `node`, and so could correct an error on it. */
  hasInput(node: Node): boolean {
    const member = memberOfNode(node);
    // A control with no element has no input. But until the form is bound, assume that it will get one.
    if (!member || member.kind !== 'field') return !!member || !this.#member.shownNode;
    return visibleControlsOf(member).some((control) => !control.matches('[type=hidden]'));
  }

  inputName(node: Node): string | undefined {
    return memberOfNode(node)?.inputs[0]?.name || undefined;
  }

  /** Called when the element is put in the page, or moved. */
  connect(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = subscribeToPage(this, this.#member.element);
  }

  /** Attaches the outermost member's control to the page, and tells the guard. */
  apply(node: Node): void {
    if (node !== this.#node) {
      this.#releaseNode();
      pages.set((this.#node = node), this);
      setAttached(node, true);
    }
    this.guard.apply?.();
  }

  dispose(): void {
    this.#unsubscribe?.();
    clearTimeout(this.#markupCheckTimer);
    clearTimeout(this.#resetTimer);
    this.#releaseNode();
    releaseAnnouncer();
  }

  /**
   * Reads the text that the browser restored, as that fires no events. Also unlocks a form that Back has brought back
   * in the middle of a submit.
   */
  onPageShow({ persisted }: PageTransitionEvent): void {
    const member = this.#member;
    recheckIdReferences();
    catchUp(member);
    for (const { binding } of memberAndDescendants(member)) binding?.checkForEdit(true);
    for (const { behaviours } of memberAndDescendants(member))
      for (const behaviour of behaviours) behaviour.afterPageShow?.();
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
      // No field binds this input, but changing it may correct a server's error. So it counts as an edit of the form.
      if (!fieldOf(target) && event.isTrusted && (target as HTMLInputElement).form === this.#member.form)
        this.#node?.countEdit();
    } else if (target !== this.#member.form) {
      return;
    } else if (type === 'formdata') {
      guard.onFormData((event as FormDataEvent).formData);
    } else if (type === 'submit') {
      guard.onSubmit(event as SubmitEvent);
    } else {
      // The browser resets the inputs only after the `reset` event. After `form.reset()` a microtask is late enough.
      // After a real click, microtasks run while the event is still being dispatched, so a timer is needed too.
      this.#resetEvent = event;
      this.resetting = true;
      const catchUpAndFinishReset = (): void => {
        catchUp(this.#member);
        // `catchUp` normally calls this too, but not if the form has left the page since the reset.
        this.finishReset();
      };
      queueMicrotask(catchUpAndFinishReset);
      clearTimeout(this.#resetTimer);
      this.#resetTimer = setTimeout(catchUpAndFinishReset);
    }
  }

  /** Resets the model, if the form has just been reset. This is the last step of `catchUp`. */
  finishReset(): void {
    const event = this.#resetEvent;
    if (!event || event.eventPhase) return;
    this.#resetEvent = undefined;
    clearTimeout(this.#resetTimer);
    const member = this.#member;
    this.resetting = false;
    if (event.defaultPrevented) return;
    batch(() => {
      reset(member.node);
      for (const each of memberAndDescendants(member)) {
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
