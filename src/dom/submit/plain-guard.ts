import { batch } from '../../model/batch.js';
import { FormGroup } from '../../model/controls/form-group.js';
import { UNCOMMITTED } from '../../model/flags.js';
import { showFormatted, prepareSubmit } from '../../model/interaction.js';
import type { GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import type { Member } from '../bind/member.js';
import type { Guard } from '../bind/root.js';
import type { Input } from '../input/adapters/adapter.js';
import { warnOfMarkupMistakes } from '../mistakes.js';
import { displayMessagesOf, pendingMessage } from '../show/display-message.js';
import { fieldOf, membersBelow } from '../tree.js';
import { formProperty } from '../util.js';
import { runAfterSubmitListeners, unformatFormData, unformatInputsTemporarily } from './posted.js';
import { syncAndValidate } from './validate.js';

/**
 * For each `<form>` with no `<fp-form>`, a hidden group of its fields, so that a rule such as `same-as` can find
 * another field.
 */
const implicitGroups = new WeakMap<HTMLFormElement, GroupNode>();

/**
 * The message with which a member's own control blocks a submit: its first error, or "Checking…". Empty if it does not
 * block.
 */
function blockingMessageOf({ node, feedback }: Member): string {
  const note = displayMessagesOf(node, 'error')[0] ?? (node.errorStore.pendingKeys.length > 0 && pendingMessage(node));
  return note ? feedback.slotted(note.slot) || note.text : '';
}

/**
 * The guard of a field or group with no `<fp-form>` around it. It blocks a submit as a native control does, by
 * `setCustomValidity`.
 */
export class PlainFormGuard implements Guard {
  readonly setsCustomValidity = true;
  readonly #member: Member;
  /** The inputs on which this guard has set a custom validity message. */
  readonly #blockedInputs = new Set<Input>();
  readonly #groupMessages = new WeakMap<Member, string>();
  /** The hidden group that the member's node was added to. */
  #implicitGroupMembership?: { group: GroupNode; node: Node };

  constructor(member: Member) {
    this.#member = member;
  }

  /** Called when the markup or the control has changed, to set custom validity and join the form's hidden group. */
  apply(): void {
    const { form, node, key } = this.#member;
    this.#clearCustomValidity((input) => !fieldOf(input));
    this.changed(this.#member);
    if (form && !implicitGroups.has(form)) implicitGroups.set(form, new FormGroup().node);
    const group = form && implicitGroups.get(form)!;
    const joined = this.#implicitGroupMembership;
    if (joined && (joined.node.parent !== group || joined.node.name !== key)) this.#leaveImplicitGroup();
    if (node.parent) return;
    node.place(undefined, key);
    if (!group || !key || group.child(key)) return;
    group.add(key, node);
    this.#implicitGroupMembership = { group, node };
  }

  /** Clears the custom validity that this guard set, and leaves the form's hidden group. */
  forgetSubmit(): void {
    this.#clearCustomValidity(() => true);
    this.#leaveImplicitGroup();
  }

  /** Called when the state of a member's control has changed, to update the custom validity of its inputs. */
  changed(member: Member): void {
    if (member.inputs.length) return this.#updateCustomValidity(member);
    // A group has no input of its own, so its error is set on the inputs of its fields.
    const message = blockingMessageOf(member);
    if (message === (this.#groupMessages.get(member) ?? '')) return;
    this.#groupMessages.set(member, message);
    for (const below of membersBelow(member)) this.#updateCustomValidity(below);
  }

  /** Validates the member just before the browser checks the form's validity. */
  beforeSubmit(): void {
    syncAndValidate(this.#member, prepareSubmit);
    warnOfMarkupMistakes(this.#member);
  }

  onSubmit(event: SubmitEvent): void {
    const form = this.#member.form!;
    if (formProperty(form, 'noValidate') || (event.submitter as HTMLButtonElement | null)?.formNoValidate) return;
    // A click on a button has called this already, but a script's `requestSubmit()` has not.
    this.beforeSubmit();
    const { node } = this.#member;
    if (!node.control.invalid && !node.control.pending) {
      node.walk(showFormatted);
      return runAfterSubmitListeners(event, unformatInputsTemporarily(this.#member));
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    formProperty(form, 'reportValidity')();
  }

  onFormData(data: FormData): void {
    unformatFormData(data, this.#member);
  }

  #updateCustomValidity(field: Member): void {
    let message = '';
    for (let from: Member | undefined = field; from && !message; from = from.parent) message = blockingMessageOf(from);
    // If the text has been edited since the error, do not block: the submit will commit the new text and validate it.
    if (field.node.flags & UNCOMMITTED) message = '';
    // Set the message on every input of a set: the browser skips a disabled input, and any of them may be disabled.
    for (const input of field.inputs) {
      if (message) this.#blockedInputs.add(input);
      else if (!this.#blockedInputs.delete(input)) continue;
      input.setCustomValidity?.(message);
    }
  }

  #clearCustomValidity(which: (input: Input) => boolean): void {
    for (const input of this.#blockedInputs)
      if (which(input) && this.#blockedInputs.delete(input)) input.setCustomValidity?.('');
  }

  #leaveImplicitGroup(): void {
    const joined = this.#implicitGroupMembership;
    this.#implicitGroupMembership = undefined;
    if (joined?.node.parent === joined?.group) batch(() => joined?.group.remove(joined.node));
  }
}
