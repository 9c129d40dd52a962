import { GroupBehaviour } from '../dom/bind/by-name.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import type { FormGroup } from '../model/controls/form-group.js';
import { ControlElement } from './control-element.js';

/**
 * Nests the fields inside it as an object.
 *
 * @tag fp-group
 */
export class GroupElement<Group extends FormGroup = FormGroup> extends ControlElement<Group> {
  /** Assign a `FormGroup`, and the fields inside bind to its controls by name. */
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
