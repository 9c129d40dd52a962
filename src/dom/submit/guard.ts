import { translate } from '../../messages/wording.js';
import { batch } from '../../model/batch.js';
import { SUBMITTED, SUBMITTING } from '../../model/flags.js';
import { showFormatted, prepareSubmit } from '../../model/interaction.js';
import { issuesOf } from '../../model/issues.js';
import type { Node } from '../../model/nodes/node.js';
import { copyValue } from '../../model/records/read.js';
import { rememberSentValues } from '../../model/records/sent.js';
import { warn } from '../../shared/faults.js';
import type { Member } from '../bind/member.js';
import { lastPress } from '../bind/pointer.js';
import type { Guard } from '../bind/root.js';
import { FormInvalidEvent, FormSubmitEvent } from '../events.js';
import { warnOfMarkupMistakes } from '../mistakes.js';
import { catchUp, renderNow } from '../scheduler.js';
import { announce } from '../show/announcer.js';
import { slotOf } from '../show/display-message.js';
import { validateUnboundInputs, showFormErrors } from '../show/problems.js';
import { fieldOf, memberOfNode } from '../tree.js';
import { formProperty } from '../util.js';
import { holdSubmitForChecks, submitAgain, type Submitter } from './hold.js';
import {
  IDLE,
  nextStateAndEffect,
  type Attempt,
  type Effect,
  type MachineEvent,
  type SentSubmit,
  type State,
} from './machine.js';
import { runAfterSubmitListeners, unformatFormData, unformatInputsTemporarily } from './posted.js';
import { awaitResponse, showRefusal } from './response.js';
import type { SubmitEnding } from './response.js';
import { syncAndValidate } from './validate.js';

/**
 * The values of the inputs that no field binds. They are read directly, as `new FormData(form)` would fire `formdata`.
 */
function unboundInputValues(form: HTMLFormElement): unknown[] {
  const inputs = [...formProperty(form, 'elements')] as HTMLInputElement[];
  return inputs.filter((input) => input.name && !fieldOf(input)).map(({ value, checked }) => [value, checked]);
}

/**
 * The guard of an `<fp-form>`: lets only a valid form submit, and only once for each press. machine.ts makes the
 * decisions, and this class carries them out.
 */
export class SubmitGuard implements Guard {
  readonly #member: Member;
  #state: State<Submitter> = IDLE;
  /**
   * Set while the state is `waiting`: the form whose submit waits for async checks, and a function that ends the wait.
   */
  #waitingSubmit?: { form: HTMLFormElement; stop: () => void };
  /** Set while the state is `responding`: the group that is marked as submitting until the server replies. */
  #submitAwaitingReply?: { group: Node };
  /** The `submit` event of the last submit that was let through. */
  #lastSubmitEvent?: Event;
  /**
   * Set only during the task in which a `formnovalidate` button submits, so that `onFormData` knows that validation was
   * skipped.
   */
  #noValidateTimer?: ReturnType<typeof setTimeout>;

  constructor(member: Member) {
    this.#member = member;
  }

  onSubmit(event: SubmitEvent): void {
    const state = this.#state;
    // A `submit` event that a script made with `new Event` has no `submitter` property.
    const submitter = state.name === 'resubmitting' ? state.submitter : ((event.submitter as Submitter) ?? null);
    clearTimeout(this.#noValidateTimer);
    this.#noValidateTimer = submitter?.formNoValidate
      ? setTimeout(() => (this.#noValidateTimer = undefined))
      : undefined;
    if (this.#noValidateTimer) return void this.#transition({ type: 'dropped' });
    let mayProceed = false;
    try {
      mayProceed = this.#trySubmit(event, submitter);
    } finally {
      if (!mayProceed) {
        event.preventDefault();
        // Stop the event too: some listeners, such as htmx's, send the form even after `preventDefault()`.
        event.stopImmediatePropagation();
      }
    }
  }

  onFormData(data: FormData): void {
    const member = this.#member;
    if (!member.behaviours.some((behaviour) => behaviour.post?.(data, !this.#noValidateTimer)))
      unformatFormData(data, member);
  }

  onInput(): void {
    this.#transition({ type: 'edit' });
  }

  /** Called when the markup has changed, to drop a waiting submit whose `<form>` was replaced. */
  apply(): void {
    if (this.#waitingSubmit && this.#waitingSubmit.form !== this.#member.form) this.forgetSubmit();
  }

  forgetSubmit(): void {
    const { element, feedback } = this.#member;
    if (this.#waitingSubmit && element.isConnected)
      warn(element, 'A submit was waiting for a check, and is dropped: its form or its group was replaced.');
    this.#transition({ type: 'forget' });
    feedback.summary?.list([]);
  }

  /**
   * Shows errors that were set outside a submit. Focus may move to a summary, but never to a field, as the user may be
   * busy elsewhere.
   */
  render(): void {
    if (this.#state.name === 'sent') this.#transition({ type: 'forget' });
    showFormErrors(this.#member, false);
  }

  /**
   * Passes `event` to the state machine, and returns the effect to carry out. Cleans up after `waiting` or `responding`
   * if that state has ended.
   */
  #transition(event: MachineEvent<Submitter>): Effect | undefined {
    const [state, effect] = nextStateAndEffect(this.#state, event);
    const responding = this.#submitAwaitingReply;
    this.#state = state;
    if (state.name !== 'waiting') this.#waitingSubmit = void this.#waitingSubmit?.stop();
    if (responding && state.name !== 'responding') {
      this.#submitAwaitingReply = undefined;
      batch(() => responding.group.mark(SUBMITTING, false));
    }
    return effect;
  }

  /**
   * Validates the form, and then refuses, holds or sends the submit. Returns true if the native `submit` event may go
   * on.
   */
  #trySubmit(event: Event, submitter: Submitter): boolean {
    const member = this.#member;
    const press = lastPress();
    const attempt: Attempt<Submitter> = {
      submitter,
      time: performance.now(),
      press,
      pressed: press?.deref(),
      lastWasCancelled: this.#lastSubmitEvent?.defaultPrevented,
    };
    catchUp(member);
    const wasReset = !(member.node.flags & SUBMITTED) && !member.node.control.changed;
    if (this.#transition({ type: 'submit', attempt, wasReset }) !== 'validate') return false;

    const { invalid, pending } = this.#validateForSubmit().control;
    const form = member.form!;
    if (!invalid) {
      member.feedback.summary?.list([]);
      member.feedback.setHiddenProblems();
      if (!validateUnboundInputs(member, formProperty(form, 'elements'))) return false;
    }
    const status = invalid ? 'invalid' : pending ? 'pending' : 'valid';
    const content = status === 'valid' && [member.node.value, unboundInputValues(form)];
    const effect = this.#transition({ type: 'validated', attempt, status, content });
    if (effect === 'refuse') this.#refuseInvalidSubmit();
    if (effect === 'wait') this.#waitForChecks(form, submitter);
    if (effect !== 'send') return false;
    const restoreText = unformatInputsTemporarily(member);
    const mayProceed = this.#fireSubmitEvent(event, { ...attempt, content });
    if (mayProceed) runAfterSubmitListeners(event, restoreText);
    else restoreText();
    return mayProceed;
  }

  #validateForSubmit(): Node {
    const member = this.#member;
    // A resubmit follows a wait for the async checks, so it must not run them again.
    const resubmitting = this.#state.name === 'resubmitting';
    syncAndValidate(member, resubmitting ? (group) => group.prepare((node) => node.showErrors()) : prepareSubmit);
    if (!(member.node.flags & SUBMITTED)) warnOfMarkupMistakes(member);
    batch(() => {
      member.node.mark(SUBMITTED, true);
      member.node.walk(showFormatted);
    });
    return member.node;
  }

  #waitForChecks(form: HTMLFormElement, submitter: Submitter): void {
    const member = this.#member;
    const { node } = member;
    const stop = holdSubmitForChecks(node, form, submitter, (settled) => {
      const { edits } = node;
      // Catch up, so that a change which the page made to its inputs during the wait cancels the submit too.
      catchUp(member);
      const type = !settled || node.edits !== edits ? 'dropped' : node.control.invalid ? 'failed' : 'passed';
      const effect = this.#transition({ type });
      if (effect === 'refuse') this.#refuseInvalidSubmit();
      if (effect !== 'resubmit') return;
      try {
        submitAgain(form, submitter);
      } finally {
        // `requestSubmit()` may have fired no `submit` event. Then the machine must not stay in `resubmitting`.
        if (this.#state.name === 'resubmitting') this.#transition({ type: 'dropped' });
      }
    });
    this.#waitingSubmit = { form, stop };
    announce(member.element, translate(['submit.waiting'], {}, node.setting('lang'))!);
  }

  /**
   * Fires `fp-submit`. Returns true if the native submit may go on: no listener cancelled it, and neither `respondWith`
   * nor `send` took over.
   */
  #fireSubmitEvent(submit: Event, sent: SentSubmit<Submitter>): boolean {
    const { element, node, behaviours } = this.#member;
    const event = new FormSubmitEvent(copyValue(node), node.toJSON(), sent.submitter);
    this.#lastSubmitEvent = submit;
    rememberSentValues(node);
    element.dispatchEvent(event);
    let isTakenOver = false;
    const respond = (ending: Promise<SubmitEnding>): void => {
      isTakenOver = true;
      void this.#awaitReply(ending, sent);
    };
    if (event.response) respond(awaitResponse(node, event.response));
    else if (!event.defaultPrevented) for (const each of behaviours) each.send?.(submit, sent.submitter, respond);
    return !event.defaultPrevented && !isTakenOver;
  }

  async #awaitReply(pending: Promise<SubmitEnding>, sent: SentSubmit<Submitter>): Promise<void> {
    const member = this.#member;
    const group = member.node;
    this.#transition({ type: 'respond', sent });
    const responding = (this.#submitAwaitingReply = { group });
    batch(() => group.mark(SUBMITTING, true));
    const ending = await pending;
    if (responding !== this.#submitAwaitingReply) return;
    this.#transition({ type: typeof ending === 'function' ? 'rejected' : 'succeeded' });
    if (!ending) return member.behaviours.forEach((behaviour) => behaviour.saved?.());
    if (ending === 'redirected') return;
    // Render first, so that a page which disables its fields while submitting enables them again. A disabled field
    // drops errors.
    renderNow();
    catchUp(member);
    showRefusal(group, ending);
    showFormErrors(member, true);
  }

  #refuseInvalidSubmit(): void {
    const member = this.#member;
    const issues = issuesOf(member.node, (node, key) =>
      memberOfNode(node)?.feedback.slotted(slotOf(key, node.errorStore.errors[key])),
    );
    showFormErrors(member, true);
    member.element.dispatchEvent(new FormInvalidEvent(issues));
  }
}
