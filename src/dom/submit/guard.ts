import { translate } from '../../messages/wording.js';
import { batch } from '../../model/batch.js';
import { SUBMITTED, SUBMITTING } from '../../model/flags.js';
import { showFormatted, trySubmit } from '../../model/interaction.js';
import { issuesOf } from '../../model/issues.js';
import type { Node } from '../../model/nodes/node.js';
import { copyValue } from '../../model/records/read.js';
import { noteSent } from '../../model/records/sent.js';
import { warn } from '../../shared/faults.js';
import type { Member } from '../bind/member.js';
import { lastPress } from '../bind/pointer.js';
import type { Guard } from '../bind/root.js';
import { FormInvalidEvent, FormSubmitEvent } from '../events.js';
import { checkSettledMarkup } from '../mistakes.js';
import { catchUp, renderNow } from '../scheduler.js';
import { announce } from '../show/announcer.js';
import { slotOf } from '../show/notes.js';
import { checkUnbound, showFormErrors } from '../show/problems.js';
import { fieldOf, memberShowing } from '../tree.js';
import { formProperty } from '../util.js';
import { hold, submitAgain, type Submitter } from './hold.js';
import { IDLE, next, type Attempt, type Effect, type MachineEvent, type Sent, type State } from './machine.js';
import { afterListeners, postPlainText, showPlainText } from './posted.js';
import { awaitResponse, showRefusal } from './response.js';
import type { Ending } from './response.js';
import { takeInAndJudge } from './verdict.js';

/** What the controls that no field binds hold. Making a `FormData` to find out would fire `formdata`. */
function unboundContent(form: HTMLFormElement): unknown[] {
  const inputs = [...formProperty(form, 'elements')] as HTMLInputElement[];
  return inputs.filter((input) => input.name && !fieldOf(input)).map(({ value, checked }) => [value, checked]);
}

/** Makes one press of Submit submit exactly once, and only a valid form. It carries out what machine.ts decides. */
export class SubmitGuard implements Guard {
  readonly #member: Member;
  #state: State<Submitter> = IDLE;
  /** While the state is `waiting`. */
  #waiting?: { form: HTMLFormElement; stop: () => void };
  /** While the state is `responding`. */
  #responding?: { group: Node };
  /** The event of the last submit that went. */
  #lastSent?: Event;
  /** Set for the task in which a button with `formnovalidate` submits. */
  #noValidateTimer?: ReturnType<typeof setTimeout>;

  constructor(member: Member) {
    this.#member = member;
  }

  onSubmit(event: SubmitEvent): void {
    const state = this.#state;
    // A script's own `submit` event has no submitter at all.
    const submitter = state.name === 'resubmitting' ? state.submitter : ((event.submitter as Submitter) ?? null);
    clearTimeout(this.#noValidateTimer);
    this.#noValidateTimer = submitter?.formNoValidate
      ? setTimeout(() => (this.#noValidateTimer = undefined))
      : undefined;
    if (this.#noValidateTimer) return void this.#step({ type: 'dropped' });
    let goesOn = false;
    try {
      goesOn = this.#attempt(event, submitter);
    } finally {
      if (!goesOn) {
        event.preventDefault();
        // Some listeners, htmx's among them, act on a submit even when it is cancelled.
        event.stopImmediatePropagation();
      }
    }
  }

  onFormData(data: FormData): void {
    const member = this.#member;
    if (!member.behaviours.some((behaviour) => behaviour.post?.(data, !this.#noValidateTimer)))
      postPlainText(data, member);
  }

  onInput(): void {
    this.#step({ type: 'edit' });
  }

  apply(): void {
    if (this.#waiting && this.#waiting.form !== this.#member.form) this.forgetSubmit();
  }

  forgetSubmit(): void {
    const { element, feedback } = this.#member;
    if (this.#waiting && element.isConnected)
      warn(element, 'A submit was waiting for a check, and is dropped: its form or its group was replaced.');
    this.#step({ type: 'forget' });
    feedback.summary?.list([]);
  }

  /** Shows a server's errors. Focus moves only to a summary, as the user may be elsewhere by now. */
  render(): void {
    if (this.#state.name === 'sent') this.#step({ type: 'forget' });
    showFormErrors(this.#member, false);
  }

  /** Moves the machine on, and ends whatever belonged to the state that it has left. */
  #step(event: MachineEvent<Submitter>): Effect | undefined {
    const [state, effect] = next(this.#state, event);
    const responding = this.#responding;
    this.#state = state;
    if (state.name !== 'waiting') this.#waiting = void this.#waiting?.stop();
    if (responding && state.name !== 'responding') {
      this.#responding = undefined;
      batch(() => responding.group.mark(SUBMITTING, false));
    }
    return effect;
  }

  /** Whether the native submit goes on. */
  #attempt(event: Event, submitter: Submitter): boolean {
    const member = this.#member;
    const press = lastPress();
    const attempt: Attempt<Submitter> = {
      submitter,
      time: performance.now(),
      press,
      pressed: press?.deref(),
      lastWasCancelled: this.#lastSent?.defaultPrevented,
    };
    catchUp(member);
    const wasReset = !(member.node.flags & SUBMITTED) && !member.node.control.changed;
    if (this.#step({ type: 'submit', attempt, wasReset }) !== 'validate') return false;

    const { invalid, pending } = this.#validate().control;
    const form = member.form!;
    if (!invalid) {
      member.feedback.summary?.list([]);
      member.feedback.setHiddenProblems();
      if (!checkUnbound(member, formProperty(form, 'elements'))) return false;
    }
    const status = invalid ? 'invalid' : pending ? 'pending' : 'valid';
    const content = status === 'valid' && [member.node.value, unboundContent(form)];
    const effect = this.#step({ type: 'validated', attempt, status, content });
    if (effect === 'refuse') this.#refuse();
    if (effect === 'wait') this.#wait(form, submitter);
    if (effect !== 'send') return false;
    const restoreText = showPlainText(member);
    const goesOn = this.#send(event, { ...attempt, content });
    if (goesOn) afterListeners(event, restoreText);
    else restoreText();
    return goesOn;
  }

  #validate(): Node {
    const member = this.#member;
    // A submit that has waited for the checks repeats none of them.
    const resubmitting = this.#state.name === 'resubmitting';
    takeInAndJudge(member, resubmitting ? (group) => group.prepare((node) => node.showErrors()) : trySubmit);
    if (!(member.node.flags & SUBMITTED)) checkSettledMarkup(member);
    batch(() => {
      member.node.mark(SUBMITTED, true);
      member.node.walk(showFormatted);
    });
    return member.node;
  }

  #wait(form: HTMLFormElement, submitter: Submitter): void {
    const member = this.#member;
    const { node } = member;
    const stop = hold(node, form, submitter, (settled) => {
      const { edits } = node;
      // The page may have changed its inputs during the wait, and that counts as an edit.
      catchUp(member);
      const type = !settled || node.edits !== edits ? 'dropped' : node.control.invalid ? 'failed' : 'passed';
      const effect = this.#step({ type });
      if (effect === 'refuse') this.#refuse();
      if (effect !== 'resubmit') return;
      try {
        submitAgain(form, submitter);
      } finally {
        // If no `submit` event came of it, the machine is still waiting for one.
        if (this.#state.name === 'resubmitting') this.#step({ type: 'dropped' });
      }
    });
    this.#waiting = { form, stop };
    announce(member.element, translate(['submit.waiting'], {}, node.setting('lang'))!);
  }

  /** Whether the native submit goes on. */
  #send(submit: Event, sent: Sent<Submitter>): boolean {
    const { element, node, behaviours } = this.#member;
    const event = new FormSubmitEvent(copyValue(node), node.toJSON(), sent.submitter);
    this.#lastSent = submit;
    noteSent(node);
    element.dispatchEvent(event);
    let isTakenOver = false;
    const respond = (ending: Promise<Ending>): void => {
      isTakenOver = true;
      void this.#respond(ending, sent);
    };
    if (event.response) respond(awaitResponse(node, event.response));
    else if (!event.defaultPrevented) for (const each of behaviours) each.send?.(submit, sent.submitter, respond);
    return !event.defaultPrevented && !isTakenOver;
  }

  async #respond(pending: Promise<Ending>, sent: Sent<Submitter>): Promise<void> {
    const member = this.#member;
    const group = member.node;
    this.#step({ type: 'respond', sent });
    const responding = (this.#responding = { group });
    batch(() => group.mark(SUBMITTING, true));
    const ending = await pending;
    if (responding !== this.#responding) return;
    this.#step({ type: typeof ending === 'function' ? 'rejected' : 'succeeded' });
    if (!ending) return member.behaviours.forEach((behaviour) => behaviour.saved?.());
    if (ending === 'redirected') return;
    // The page may have disabled the fields while the form was submitting, and a disabled one takes no error.
    renderNow();
    catchUp(member);
    showRefusal(group, ending);
    showFormErrors(member, true);
  }

  #refuse(): void {
    const member = this.#member;
    const issues = issuesOf(member.node, (node, key) =>
      memberShowing(node)?.feedback.slotted(slotOf(key, node.errorStore.errors[key])),
    );
    showFormErrors(member, true);
    member.element.dispatchEvent(new FormInvalidEvent(issues));
  }
}
