import type { AbstractControl as AngularControl, FormGroup, ValidationErrors } from '@angular/forms';
import { batch } from '../model/batch.js';
import { isLinked, ControlLink } from './link.js';

const childrenOf = (control: AngularControl): AngularControl[] => Object.values((control as FormGroup).controls ?? {});

/** The controls below `control` that no element shows, such as one on a plain input. */
const unlinkedControlsBelow = (control: AngularControl): AngularControl[] =>
  childrenOf(control).flatMap((child) => (isLinked(child) ? [] : [child, ...unlinkedControlsBelow(child)]));

const isLeafControl = (control: AngularControl): boolean => !('controls' in control);

/** Shows the errors of an Angular group. It also shows those of the group's controls that have no fieldpipe element. */
export class GroupLink extends ControlLink {
  /** Copies to the group the errors and pending state of Angular's group and of its unlinked controls. */
  protected step(): void {
    const { angular, node } = this;
    const controls = [angular, ...unlinkedControlsBelow(angular)];
    // A plain input with `updateOn: 'submit'` gives Angular its text only when a submit goes through. If its old error
    // blocked the submit, the error could never clear.
    if (controls.some((control) => isLeafControl(control) && control.updateOn === 'submit'))
      return this.show({}, false);
    const errors: ValidationErrors = {};
    // Leave a plain input's errors out until the form shows errors, or they would show before the person got there.
    for (const control of controls)
      if (node.errorsShown || !isLeafControl(control)) Object.assign(errors, control.errors);
    const pending = controls.some((control) => control.pending && !childrenOf(control).some((child) => child.pending));
    this.show(errors, pending);
  }

  protected onAngularReset(): void {
    batch(() => this.node.resetSharedState());
  }
}
