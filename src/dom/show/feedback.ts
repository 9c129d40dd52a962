import { DEBOUNCING } from '../../model/flags.js';
import { isField } from '../../model/nodes/field.js';
import type { Node } from '../../model/nodes/node.js';
import type { ContainerNode } from '../../model/nodes/container.js';
import { logErrorOnce } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import type { Member } from '../bind/member.js';
import { StateEvent } from '../events.js';
import { MarkupError } from '../named-rules.js';
import { schedule } from '../scheduler.js';
import { visibleControlsOf, fieldOf, inheritedAttribute, membersBelow } from '../tree.js';
import { formProperty, hasFocus } from '../util.js';
import { setAriaInvalidAndDescription, markRequired } from './aria.js';
import type { MessagesController } from './messages.js';
import type { DisplayMessage } from './display-message.js';
import type { NamedProblem } from './problems.js';
import { Speech } from './speech.js';
import { States, USER_INVALID } from './states.js';
import type { Summary } from './summary.js';
import { SHOW_ERRORS_MODES, showsErrors, messagesToShow } from './view.js';

const EMPTY_LIST: readonly never[] = [];

/** Shows one member's state: as `:state()`, in its messages, in its inputs' ARIA, and with `fp-state`. */
export class Feedback {
  readonly #member: Member;
  readonly #createMessages: () => MessagesController;
  readonly #customStates = new States();
  messages: readonly MessagesController[] = EMPTY_LIST;
  /** The `<fp-messages>` that was added automatically, because the author wrote none. */
  #autoAddedMessages?: MessagesController;
  summary?: Summary;
  #errorsOfHiddenFields?: readonly NamedProblem[];
  /** The controls whose ARIA attributes were set in the last render. */
  #controlsWithAria: readonly HTMLElement[] = EMPTY_LIST;
  /**
   * While a group shows an error, the ids of its `<fp-messages>`. The inputs inside add them to their
   * `aria-describedby`.
   */
  errorIds: readonly string[] = EMPTY_LIST;
  /** Announces the messages to screen readers. Made when the first message is shown. */
  speech?: Speech;
  #lastShowErrorsMode?: string;
  /**
   * True while a person first moves through a group's fields. The group's own error stays hidden, as they have not
   * finished.
   */
  #isFirstPassThroughGroup = false;
  /** The state at the last `fp-state` event. The event fires again only when part of this changes. */
  #lastState?: unknown[];
  /** How many of the member's children are showing an error, of their own or of a descendant. */
  #invalidChildCount = 0;
  /** The parent whose `#invalidChildCount` includes this member now. */
  #parentCountingThisError?: Feedback;

  constructor(member: Member, createMessages: () => MessagesController) {
    this.#member = member;
    this.#createMessages = createMessages;
  }

  /** Queues a render of this member for the next microtask. */
  update(): void {
    schedule('render', this);
  }

  /** Has the members inside render again, if this member's `show-errors` has changed. */
  applyShowErrors(): void {
    const member = this.#member;
    const mode = member.attributes.showErrors;
    if (mode === this.#lastShowErrorsMode) return;
    this.#lastShowErrorsMode = mode;
    if (mode && !SHOW_ERRORS_MODES.includes(mode)) {
      logErrorOnce(
        member.element,
        `Unknown show-errors "${mode}". Use one of: ${SHOW_ERRORS_MODES.join(', ')}.`,
        member.element,
      );
    }
    for (const { feedback } of membersBelow(member)) feedback.update();
  }

  /** The author's text for one message, as from `<span slot="required">` inside `<fp-messages>`. */
  slotted(slot: string): string | undefined {
    return this.messages.map((messages) => messages.slotted(slot)).find(Boolean);
  }

  /** Adds or removes an `<fp-messages>` of this member. The automatic one is removed once the author's appears. */
  setMessages(messages: MessagesController, present: boolean): void {
    const all = this.messages;
    if (present !== all.includes(messages)) {
      this.messages = present ? all.concat(messages) : all.filter((other) => other !== messages);
    }
    if (this.messages.length > 1) this.#autoAddedMessages?.element.remove();
    this.update();
  }

  /** Shows, among this member's own messages, the errors of fields inside whose messages cannot be seen. */
  setHiddenProblems(problems?: readonly NamedProblem[]): void {
    this.#errorsOfHiddenFields = problems;
    this.update();
  }

  /** Called when focus leaves a field in this group. `inside` is true if it went to another field of the group. */
  setFocusInside(inside: boolean): void {
    const { kind, node } = this.#member;
    this.#isFirstPassThroughGroup =
      inside && kind === 'group' && (this.#isFirstPassThroughGroup || !node.control.touched);
    this.update();
  }

  /** Called when a child starts (1) or stops (-1) showing an error. */
  countInvalid(change: 1 | -1): void {
    const before = this.#invalidChildCount;
    this.#invalidChildCount += change;
    if (!before || !this.#invalidChildCount) this.update();
  }

  render(): void {
    const member = this.#member;
    const { element, shownNode: node } = member;
    const showing =
      !!node && showsErrors(node, inheritedAttribute(member, 'showErrors'), this.#isFirstPassThroughGroup);
    const errorShown = showing && node.errorStore.hasErrors;
    const userInvalid = errorShown || this.#invalidChildCount > 0;
    this.#updateParentInvalidCount(userInvalid ? member.parent?.feedback : undefined);
    if (!node) return;

    const flags = node.flags & ~DEBOUNCING;
    this.#customStates.show(element, flags | (userInvalid ? USER_INVALID : 0));
    const toShow = this.#collectMessages(node, showing);
    member.observer?.unobserved(() => {
      this.#renderMessages(toShow, errorShown);
      for (const behaviour of member.behaviours) behaviour.render?.(errorShown);
    });

    const { errors, warnings, pendingKeys } = node.errorStore;
    const value = isField(node) ? node.value : (node as ContainerNode).revision;
    const view = isField(node) ? node.text.view : node.edits;
    const state = [flags, errors, warnings, pendingKeys, node, value, view];
    if (this.#lastState?.every((part, index) => Object.is(part, state[index]))) return;
    this.#lastState = state;
    element.dispatchEvent(new StateEvent(node.control));
  }

  #collectMessages(node: Node, showing: boolean): readonly DisplayMessage[] {
    const { element } = this.#member;
    let toShow = messagesToShow(node, showing);
    if (toShow.some(({ slot }) => slot === 'unavailable')) {
      for (const { cause } of Object.values(node.errorStore.errors)) {
        if (cause instanceof MarkupError) logErrorOnce(element, cause.message, element);
      }
    }
    // Leave out errors that the summary lists, so that they do not show twice.
    if (this.summary?.lists(node)) toShow = toShow.filter(({ kind }) => kind !== 'error');
    for (const problem of this.#errorsOfHiddenFields ?? EMPTY_LIST) {
      for (const text of problem.texts()) toShow.push({ kind: 'error', slot: ' ', text });
    }
    return toShow;
  }

  /** Shows the messages, has new ones announced, and updates the inputs' ARIA attributes. */
  #renderMessages(toShow: readonly DisplayMessage[], errorShown: boolean): void {
    const member = this.#member;
    const { kind, node, parent } = member;
    const controls = visibleControlsOf(member);
    if (toShow.length && !this.messages.length) this.#appendMessagesElement();
    const focused = toShow.length > 0 && controls.some(hasFocus);
    const shown = this.messages.map((messages) => messages.show(toShow, kind === 'form', focused))[0] ?? EMPTY_LIST;
    if (shown.length || this.speech) {
      const spoken = shown.map((message) => ({ ...message, text: this.slotted(message.slot) || message.text }));
      const shouldAnnounce = this.#lastState && (node.errorsShown || node.control.touched || node.control.dirty);
      (this.speech ??= new Speech(member)).sayNew(spoken, focused, !shouldAnnounce);
    }

    const ids = toShow.length ? this.messages.map((messages) => messages.ensureId()) : EMPTY_LIST;
    const all = parent?.feedback.errorIds.length ? [...ids, ...parent.feedback.errorIds] : ids;
    for (const control of this.#controlsWithAria) {
      if (!controls.includes(control) && (fieldOf(control) ?? member) === member)
        setAriaInvalidAndDescription(control, undefined, EMPTY_LIST);
    }
    // No `aria-required` on a set of checkboxes: it would say that every box has to be checked.
    const isRequired = node.runner.isRequired && (controls.length < 2 || member.inputs[0].type === 'radio');
    for (const control of controls) {
      setAriaInvalidAndDescription(control, errorShown, all);
      markRequired(control, isRequired);
    }
    this.#controlsWithAria = controls;
    if (kind === 'group') this.#setErrorIds(errorShown ? all : (parent?.feedback.errorIds ?? EMPTY_LIST));
  }

  #setErrorIds(ids: readonly string[]): void {
    if (equal(ids, this.errorIds)) return;
    this.errorIds = ids;
    for (const { feedback } of membersBelow(this.#member)) feedback.update();
  }

  #appendMessagesElement(): void {
    const { element, kind, form } = this.#member;
    const added = (this.#autoAddedMessages ??= this.#createMessages());
    if (kind === 'form' && form && element.contains(form)) formProperty(form, 'append')(added.element);
    else element.append(added.element);
    added.scan();
  }

  #updateParentInvalidCount(parent?: Feedback): void {
    if (parent === this.#parentCountingThisError) return;
    this.#parentCountingThisError?.countInvalid(-1);
    parent?.countInvalid(1);
    this.#parentCountingThisError = parent;
  }
}
