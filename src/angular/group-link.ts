import type { AbstractControl as AngularControl, FormGroup, ValidationErrors } from '@angular/forms';
import { batch } from '../model/batch.js';
import { isLinked, Link } from './link.js';

const childrenOf = (control: AngularControl): AngularControl[] => Object.values((control as FormGroup).controls ?? {});

/** The controls below `control` that no element shows, such as one on a plain input. */
const unlinkedBelow = (control: AngularControl): AngularControl[] =>
  childrenOf(control).flatMap((child) => (isLinked(child) ? [] : [child, ...unlinkedBelow(child)]));

const isInput = (control: AngularControl): boolean => !('controls' in control);

/** Shows the errors of one of Angular's groups, and of the controls in it that have no element of ours. */
export class GroupLink extends Link {
  protected step(): void {
    const { angular, node } = this;
    const controls = [angular, ...unlinkedBelow(angular)];
    // Such an input gives Angular its text only in a submit that goes through, so an old error would block for ever.
    if (controls.some((control) => isInput(control) && control.updateOn === 'submit')) return this.show({}, false);
    const errors: ValidationErrors = {};
    // An input's error would otherwise show before the person has come to that input.
    for (const control of controls) if (node.errorsShown || !isInput(control)) Object.assign(errors, control.errors);
    const pending = controls.some((control) => control.pending && !childrenOf(control).some((child) => child.pending));
    this.show(errors, pending);
  }

  protected onAngularReset(): void {
    batch(() => this.node.startOver());
  }
}
