import { Directive, inject } from '@angular/core';
import { NgControl, type AbstractControl as AngularControl, type ControlValueAccessor } from '@angular/forms';
import { fromEvent } from 'rxjs';
import type { Node } from '../model/nodes/node.js';
import { Connector } from './connector.js';
import { FieldLink } from './field-link.js';

/** Lets a template put `formControlName`, `formControl` or `ngModel` on an `<fp-field>`. */
@Directive({ selector: 'fp-field[formControlName], fp-field[formControl], fp-field[ngModel]' })
export class FieldAccessor extends Connector<FieldLink> implements ControlValueAccessor {
  readonly #ngControl = inject(NgControl, { self: true });
  #isControlAttached = false;
  #hadLink = false;

  constructor() {
    super();
    this.#ngControl.valueAccessor = this;
  }

  writeValue(value: unknown): void {
    const { link } = this;
    // When a template swaps controls, Angular writes the new control's value while the old is still linked. Skip it.
    if (link && Object.is(link.angular.value, value)) link.write(value);
    this.refreshSoon();
  }

  /**
   * Angular calls this whenever it attaches or detaches a control. The callback is unused, since the link sets the
   * control's value itself.
   */
  registerOnChange(): void {
    this.#isControlAttached = true;
    this.refreshSoon();
  }

  registerOnTouched(): void {}

  setDisabledState(): void {
    this.refreshSoon();
  }

  protected angularControl(): AngularControl | null {
    return this.#isControlAttached ? this.#ngControl.control : null;
  }

  protected createLink(angular: AngularControl, node: Node): FieldLink {
    const { control } = node;
    const { updateOn } = angular;
    if (!this.member()!.attributes.updateOn && (updateOn !== 'change' || this.#hadLink)) {
      control.updateOn = updateOn === 'change' ? undefined : updateOn;
    }
    // A person may have typed into a page from the server before the app started.
    const keepsEdit = !this.#hadLink && control.changed;
    this.#hadLink = true;
    const link = new FieldLink(angular, node, this.#ngControl, keepsEdit);
    // Listen in the capture phase, so that Angular has the value before the app's own `fp-change` listener runs.
    link.subscriptions.add(fromEvent(this.element, 'fp-change', { capture: true }).subscribe(() => link.update()));
    return link;
  }
}
