import type { AbstractControl } from '../model/abstract-control.js';
import { transact } from '../model/transaction.js';
import type { ControlElement } from './control-element.js';
import { formMember, listen } from './dom.js';
import type { FieldElement } from './field-element.js';
import { CONSTRAINTS } from './field-rules.js';
import type { FormElement } from './form-element.js';
import type { GroupElement } from './group-element.js';
import { INPUT_EVENTS, onInputEvent } from './input-events.js';
import { endPress, joinPage, syncPage } from './page.js';
import { PlainFormGuard } from './plain-form-guard.js';
import { bind, schedule } from './scheduler.js';
import { elementsBelow, elementsFrom, fieldOf, ownerOf } from './tree.js';

/** Decides what becomes of a form's submit. */
export interface Guard {
  readonly form: HTMLFormElement | null;
  onSubmit(event: SubmitEvent): void;
  /** The root's control or its markup changed. */
  apply?(): void;
  /** The root left the page, or the page was shown again. */
  unlock(): void;
  /** The user changed something in the form, bound or not. */
  onInput?(): void;
  /** A submit button was clicked, or Enter pressed, and the browser is about to validate. */
  beforeSubmit?(): void;
  /** The state of an element's control may have changed. */
  changed?(element: ControlElement): void;
  /** A group or an array inside may have gained, lost or moved members. */
  rearranged?(): void;
  serverErrorShown?(): void;
  onFormData?(event: FormDataEvent): void;
}

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: [
    ...CONSTRAINTS,
    ...'name value checked selected disabled readonly novalidate slot aria-invalid aria-describedby'.split(' '),
  ],
};

function csrfHeaders(form: HTMLFormElement | null): Record<string, string> {
  const rails = document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content;
  const django =
    form && (formMember(form, 'querySelector')('[name=csrfmiddlewaretoken]') as HTMLInputElement | null)?.value;
  return { ...(rails && { 'X-CSRF-Token': rails }), ...(django && { 'X-CSRFToken': django }) };
}

/**
 * The listeners and the observer of an outermost element: a form, or a field or group that stands alone. They serve
 * all the fields inside, so a field costs none of its own.
 */
export class Root {
  readonly guard: Guard;
  readonly #element: ControlElement;
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #stops: (() => void)[];
  #leavePage?: () => void;
  #control?: AbstractControl;
  #reset?: Event;
  #resetTimer?: ReturnType<typeof setTimeout>;

  constructor(element: ControlElement) {
    this.#element = element;
    this.guard = element.isForm ? (element as FormElement).guard : new PlainFormGuard(element);
    this.#observer.observe(element, OBSERVED);
    this.#stops = [
      // On the way down, so that the page's listeners see the new state and cannot hide the event.
      listen(element, INPUT_EVENTS, (event) => this.#onInputEvent(event)),
      // And on the way up, for text that one of them rewrote, as an input mask does.
      listen(element, 'input', (event: Event) => fieldOf(event.target)?.binding?.followScript(), false),
    ];
  }

  /** The element is in the page, perhaps in a new place. */
  connect(): void {
    this.#leavePage?.();
    this.#leavePage = joinPage(this, this.#element);
  }

  apply(): void {
    const control = this.#element.model;
    if (control !== this.#control) {
      this.#releaseControl();
      this.#control = control;
      (control.settings ??= {}).csrf = () => csrfHeaders(this.guard.form);
      control.setAttached(true);
    }
    this.guard.apply?.();
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#leavePage?.();
    this.#observer.disconnect();
    clearTimeout(this.#resetTimer);
    this.#releaseControl();
  }

  /** Catches up now with what has happened in the DOM. */
  sync(): void {
    syncPage();
    this.#onMutations(this.#observer.takeRecords());
    bind();
    this.#finishReset();
  }

  /** Changes the DOM without hearing back about it. */
  unobserved(change: () => void): void {
    this.#onMutations(this.#observer.takeRecords());
    change();
    this.#observer.takeRecords();
  }

  /** Has the elements read their markup again: all, or those that a change to `changed` can reach. */
  rescan(changed?: Element): void {
    const element = this.#element;
    const inside = changed && changed !== element && element.contains(changed);
    for (const member of inside ? elementsBelow(changed) : elementsFrom(element)) this.#rescan(member);
    if (inside) this.#rescan(ownerOf(changed));
  }

  /** A browser restores text without events, and a page that was left while submitting must not stay locked. */
  onPageShow({ persisted }: PageTransitionEvent): void {
    this.sync();
    for (const element of elementsFrom(this.#element)) {
      (element as FieldElement).binding?.followScript(true);
    }
    if (persisted && this.#element.isForm) this.guard.unlock();
  }

  onFormEvent(event: Event): void {
    const { guard } = this;
    if (event.type === 'click') {
      const button = guard.beforeSubmit && (event.target as Element).closest?.<HTMLButtonElement>('button,input');
      if (button && /submit|image/.test(button.type) && !button.formNoValidate && button.form === guard.form)
        guard.beforeSubmit!();
    } else if (event.target !== guard.form) {
      return;
    } else if (event.type === 'formdata') {
      guard.onFormData?.(event as FormDataEvent);
    } else if (event.type === 'submit') {
      guard.onSubmit(event as SubmitEvent);
    } else {
      // The inputs are reset only once the event has ended uncancelled. After a real click that is in no microtask.
      this.#reset = event;
      queueMicrotask(() => this.#finishReset());
      clearTimeout(this.#resetTimer);
      this.#resetTimer = setTimeout(() => this.#finishReset());
    }
  }

  #onInputEvent(event: Event): void {
    if (event.type === 'input') {
      endPress();
      if (event.isTrusted) this.guard.onInput?.();
    }
    // The input may have been added in this very task. But removing an input fires these two from the middle of
    // a change to the DOM, which must not be bound half done.
    const leaving = event.type === 'focusout' || (event.type === 'change' && event.isTrusted);
    if (this.#reset || (!leaving && !fieldOf(event.target))) this.sync();
    else if (!leaving) bind();
    const field = fieldOf(event.target);
    if (field) onInputEvent(field, event);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target } of records) this.#rescan(ownerOf(target as Element));
  }

  #rescan(element?: ControlElement): void {
    if (!element) return;
    schedule('scan', element);
    if ((element.container as GroupElement | undefined)?.hasTwins) schedule('arrange', element.container!);
  }

  #finishReset(): void {
    const event = this.#reset;
    if (!event || event.eventPhase) return;
    this.#reset = undefined;
    clearTimeout(this.#resetTimer);
    if (event.defaultPrevented) return;
    const element = this.#element;
    transact(() => {
      element.model.reset();
      for (const member of elementsFrom(element)) member.afterReset();
    });
  }

  #releaseControl(): void {
    const control = this.#control;
    this.#control = undefined;
    this.guard.unlock();
    if (!control) return;
    control.settings!.csrf = undefined;
    if (!control.parent) control.setAttached(false);
  }
}
