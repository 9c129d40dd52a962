import { GroupBehaviour } from '../dom/bind/by-name.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import type { FormGroup } from '../model/controls/form-group.js';
import { ControlElement } from './control-element.js';

/**
 * Nests the fields inside it as an object.
 *
 * The group's own validators get the whole object. Their message shows at the end of the element, and describes each
 * input in it.
 *
 * @tag fp-group
 */
export class GroupElement<Group extends FormGroup = FormGroup> extends ControlElement<Group> {
  /**
   * The `FormGroup`, which you may replace.
   *
   * Assign your own model, and the inputs inside bind to its controls by name:
   *
   * - `customer.vat`, `customer[vat]` and `lines[0][qty]` bind to that path, with or without an `<fp-group>`, unless
   *   the model has that literal name. A name starts at the form, and rows are numbered from 0, with no gap.
   * - In an `<fp-form>`, an input with no `<fp-field>` is bound if the model has its name, even a hidden input. With
   *   `fieldpipe/lite`, this needs `fieldpipe/features/auto`.
   * - A name that the model lacks gets a new control, if it has a field. If no input shows one of the model's controls,
   *   the console names it.
   * - An input gets `aria-required` for as long as the model's `required()` applies.
   * - Attributes such as `maxlength` add their rules, which a server that runs the model does not know.
   * - When a field leaves the page, its control stays in the model, and is still validated.
   *
   * Give a checkbox's control `value: false`, and a set's `value: []`. Import `fieldpipe` before a framework renders
   * the tag, or the model becomes the attribute `[object Object]`. Assigning another kind of control throws a
   * `TypeError`.
   */
  get group(): Group {
    return boundControl(this.member);
  }
  set group(group: Group) {
    assignControl(this.member, group);
  }

  /** @internal */
  protected createBehaviour(member: Member): MainBehaviour {
    return new GroupBehaviour(member);
  }
}
