import { DEBOUNCING } from '../../model/flags.js';
import { isField } from '../../model/nodes/field.js';
import type { Node } from '../../model/nodes/node.js';
import type { ScopeNode } from '../../model/nodes/scope.js';
import { report } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import type { Member } from '../bind/member.js';
import { StateEvent } from '../events.js';
import { MarkupError } from '../named-rules.js';
import { schedule } from '../scheduler.js';
import { controlsOf, fieldOf, inherited, membersBelow } from '../tree.js';
import { formProperty, hasFocus } from '../util.js';
import { describeInput, markRequired } from './aria.js';
import type { Messages } from './messages.js';
import type { Note } from './notes.js';
import type { NamedProblem } from './problems.js';
import { Speech } from './speech.js';
import { States, USER_INVALID } from './states.js';
import type { Summary } from './summary.js';
import { SHOW_ERRORS, showsErrors, notesToShow } from './view.js';

const NONE: readonly never[] = [];

/** Shows one member's state: as `:state()`, in its messages, in its inputs' ARIA, and with `fp-state`. */
export class Feedback {
  readonly #member: Member;
  readonly #createMessages: () => Messages;
  readonly #states = new States();
  messages: readonly Messages[] = NONE;
  /** The `<fp-messages>` that it made, for want of one of the author's. */
  #added?: Messages;
  summary?: Summary;
  #hiddenProblems?: readonly NamedProblem[];
  /** The inputs whose ARIA it last wrote. */
  #described: readonly HTMLElement[] = NONE;
  /** The ids of a group's messages while they show an error. The inputs inside are described by them too. */
  sharedIds: readonly string[] = NONE;
  /** Made when the first message is shown. */
  speech?: Speech;
  #showErrors?: string;
  /** It is a group that focus has not left yet, so its own rule may be only half answered. */
  #firstVisit = false;
  /** What the last `fp-state` was about. */
  #lastState?: unknown[];
  /** How many of its members are showing an error. */
  #shownBelow = 0;
  #countedIn?: Feedback;

  constructor(member: Member, createMessages: () => Messages) {
    this.#member = member;
    this.#createMessages = createMessages;
  }

  /** Renders soon. */
  update(): void {
    schedule('render', this);
  }

  /** Has the members inside render again, if this member's `show-errors` has changed. */
  followShowErrors(): void {
    const member = this.#member;
    const mode = member.attributes.showErrors;
    if (mode === this.#showErrors) return;
    this.#showErrors = mode;
    if (mode && !SHOW_ERRORS.includes(mode)) {
      report(member.element, `Unknown show-errors "${mode}". Use one of: ${SHOW_ERRORS.join(', ')}.`, member.element);
    }
    for (const { feedback } of membersBelow(member)) feedback.update();
  }

  /** The author's own text for a message, from a child of `<fp-messages>` with that `slot`. */
  slotted(slot: string): string | undefined {
    return this.messages.map((messages) => messages.slotted(slot)).find(Boolean);
  }

  setMessages(messages: Messages, present: boolean): void {
    const all = this.messages;
    if (present !== all.includes(messages)) {
      this.messages = present ? all.concat(messages) : all.filter((other) => other !== messages);
    }
    if (this.messages.length > 1) this.#added?.element.remove();
    this.update();
  }

  /** Shows among its own messages the errors inside that have no visible place. */
  setHiddenProblems(problems?: readonly NamedProblem[]): void {
    this.#hiddenProblems = problems;
    this.update();
  }

  /** Focus has left a field in this group. `inside` says that it went to another field in the group. */
  setFocusInside(inside: boolean): void {
    const { kind, node } = this.#member;
    this.#firstVisit = inside && kind === 'group' && (this.#firstVisit || !node.control.touched);
    this.update();
  }

  /** A member inside has begun or ceased to show an error. */
  countShownBelow(change: 1 | -1): void {
    const before = this.#shownBelow;
    this.#shownBelow += change;
    if (!before || !this.#shownBelow) this.update();
  }

  render(): void {
    const member = this.#member;
    const { element, shownNode: node } = member;
    const showing = !!node && showsErrors(node, inherited(member, 'showErrors'), this.#firstVisit);
    const errorShown = showing && node.errorStore.hasErrors;
    const userInvalid = errorShown || this.#shownBelow > 0;
    this.#countIn(userInvalid ? member.parent?.feedback : undefined);
    if (!node) return;

    const flags = node.flags & ~DEBOUNCING;
    this.#states.show(element, flags | (userInvalid ? USER_INVALID : 0));
    const notes = this.#notes(node, showing);
    member.observer?.unobserved(() => {
      this.#present(notes, errorShown);
      for (const behaviour of member.behaviours) behaviour.render?.(errorShown);
    });

    const { errors, warnings, pendingKeys } = node.errorStore;
    const value = isField(node) ? node.value : (node as ScopeNode).revision;
    const view = isField(node) ? node.text.view : node.edits;
    const state = [flags, errors, warnings, pendingKeys, node, value, view];
    if (this.#lastState?.every((part, index) => Object.is(part, state[index]))) return;
    this.#lastState = state;
    element.dispatchEvent(new StateEvent(node.control));
  }

  #notes(node: Node, showing: boolean): readonly Note[] {
    const { element } = this.#member;
    let notes = notesToShow(node, showing);
    if (notes.some(({ slot }) => slot === 'unavailable')) {
      for (const { cause } of Object.values(node.errorStore.errors)) {
        if (cause instanceof MarkupError) report(element, cause.message, element);
      }
    }
    // What the summary lists is not said twice.
    if (this.summary?.lists(node)) notes = notes.filter(({ kind }) => kind !== 'error');
    for (const problem of this.#hiddenProblems ?? NONE) {
      for (const text of problem.texts()) notes.push({ kind: 'error', slot: ' ', text });
    }
    return notes;
  }

  #present(notes: readonly Note[], errorShown: boolean): void {
    const member = this.#member;
    const { kind, node, parent } = member;
    const controls = controlsOf(member);
    if (notes.length && !this.messages.length) this.#addMessages();
    const focused = notes.length > 0 && controls.some(hasFocus);
    const shown = this.messages.map((messages) => messages.show(notes, kind === 'form', focused))[0] ?? NONE;
    if (shown.length || this.speech) {
      const spoken = shown.map((note) => ({ ...note, text: this.slotted(note.slot) || note.text }));
      const isNews = this.#lastState && (node.errorsShown || node.control.touched || node.control.dirty);
      (this.speech ??= new Speech(member)).follow(spoken, focused, !isNews);
    }

    const ids = notes.length ? this.messages.map((messages) => messages.ensureId()) : NONE;
    const all = parent?.feedback.sharedIds.length ? [...ids, ...parent.feedback.sharedIds] : ids;
    for (const control of this.#described) {
      if (!controls.includes(control) && (fieldOf(control) ?? member) === member)
        describeInput(control, undefined, NONE);
    }
    // On each checkbox of a set, it would say that all of them are wanted.
    const isRequired = node.runner.isRequired && (controls.length < 2 || member.inputs[0].type === 'radio');
    for (const control of controls) {
      describeInput(control, errorShown, all);
      markRequired(control, isRequired);
    }
    this.#described = controls;
    if (kind === 'group') this.#share(errorShown ? all : (parent?.feedback.sharedIds ?? NONE));
  }

  #share(ids: readonly string[]): void {
    if (equal(ids, this.sharedIds)) return;
    this.sharedIds = ids;
    for (const { feedback } of membersBelow(this.#member)) feedback.update();
  }

  #addMessages(): void {
    const { element, kind, form } = this.#member;
    const added = (this.#added ??= this.#createMessages());
    if (kind === 'form' && form && element.contains(form)) formProperty(form, 'append')(added.element);
    else element.append(added.element);
    added.scan();
  }

  #countIn(parent?: Feedback): void {
    if (parent === this.#countedIn) return;
    this.#countedIn?.countShownBelow(-1);
    parent?.countShownBelow(1);
    this.#countedIn = parent;
  }
}
