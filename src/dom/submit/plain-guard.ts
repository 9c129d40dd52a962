import { batch } from '../../model/batch.js';
import { FormGroup } from '../../model/controls/form-group.js';
import { UNCOMMITTED } from '../../model/flags.js';
import { showFormatted, trySubmit } from '../../model/interaction.js';
import type { GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import type { Member } from '../bind/member.js';
import type { Guard } from '../bind/root.js';
import type { Input } from '../input/adapters/adapter.js';
import { checkSettledMarkup } from '../mistakes.js';
import { notesOf, pendingNote } from '../show/notes.js';
import { fieldOf, membersBelow } from '../tree.js';
import { formProperty } from '../util.js';
import { afterListeners, postPlainText, showPlainText } from './posted.js';
import { takeInAndJudge } from './verdict.js';

/** Makes siblings of the lone fields in one form, so that a rule in one can read another. */
const groups = new WeakMap<HTMLFormElement, GroupNode>();

/** Why a member's own control blocks, if it does. */
function messageOf({ node, feedback }: Member): string {
  const note = notesOf(node, 'error')[0] ?? (node.errorStore.pendingKeys.length > 0 && pendingNote(node));
  return note ? feedback.slotted(note.slot) || note.text : '';
}

/** Without an `<fp-form>`, a field blocks its form as a native control does: through `setCustomValidity`. */
export class PlainFormGuard implements Guard {
  readonly setsCustomValidity = true;
  readonly #member: Member;
  readonly #blocked = new Set<Input>();
  readonly #groupMessages = new WeakMap<Member, string>();
  #joined?: { group: GroupNode; node: Node };

  constructor(member: Member) {
    this.#member = member;
  }

  apply(): void {
    const { form, node, key } = this.#member;
    this.#unblock((input) => !fieldOf(input));
    this.changed(this.#member);
    if (form && !groups.has(form)) groups.set(form, new FormGroup().node);
    const group = form && groups.get(form)!;
    const joined = this.#joined;
    if (joined && (joined.node.parent !== group || joined.node.name !== key)) this.#leaveGroup();
    if (node.parent) return;
    node.place(undefined, key);
    if (!group || !key || group.child(key)) return;
    group.add(key, node);
    this.#joined = { group, node };
  }

  forgetSubmit(): void {
    this.#unblock(() => true);
    this.#leaveGroup();
  }

  changed(member: Member): void {
    if (member.inputs.length) return this.#block(member);
    // A group has no input of its own, so its fields' inputs carry its error.
    const message = messageOf(member);
    if (message === (this.#groupMessages.get(member) ?? '')) return;
    this.#groupMessages.set(member, message);
    for (const below of membersBelow(member)) this.#block(below);
  }

  beforeSubmit(): void {
    takeInAndJudge(this.#member, trySubmit);
    checkSettledMarkup(this.#member);
  }

  onSubmit(event: SubmitEvent): void {
    const form = this.#member.form!;
    if (formProperty(form, 'noValidate') || (event.submitter as HTMLButtonElement | null)?.formNoValidate) return;
    // A click on a button has already been through this, but a script's submit has not.
    this.beforeSubmit();
    const { node } = this.#member;
    if (!node.control.invalid && !node.control.pending) {
      node.walk(showFormatted);
      return afterListeners(event, showPlainText(this.#member));
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    formProperty(form, 'reportValidity')();
  }

  onFormData(data: FormData): void {
    postPlainText(data, this.#member);
  }

  #block(field: Member): void {
    let message = '';
    for (let from: Member | undefined = field; from && !message; from = from.parent) message = messageOf(from);
    // An error about text that has since been edited must not block: the submit commits that text, and then decides.
    if (field.node.flags & UNCOMMITTED) message = '';
    // A disabled input is not validated, and in a set any one may be.
    for (const input of field.inputs) {
      if (message) this.#blocked.add(input);
      else if (!this.#blocked.delete(input)) continue;
      input.setCustomValidity?.(message);
    }
  }

  #unblock(which: (input: Input) => boolean): void {
    for (const input of this.#blocked) if (which(input) && this.#blocked.delete(input)) input.setCustomValidity?.('');
  }

  #leaveGroup(): void {
    const joined = this.#joined;
    this.#joined = undefined;
    if (joined?.node.parent === joined?.group) batch(() => joined?.group.remove(joined.node));
  }
}
