import { Directive, inject } from '@angular/core';
import { ControlContainer, type AbstractControl as AngularControl } from '@angular/forms';
import { fromEvent } from 'rxjs';
import type { Member } from '../dom/bind/member.js';
import { closestMember } from '../dom/tree.js';
import type { Node } from '../model/nodes/node.js';
import { Connector } from './connector.js';
import { GroupLink } from './group-link.js';

/** Links Angular's form to the `<fp-form>` around it, and each Angular group or array to the element that names it. */
@Directive({
  selector: `form, fp-form[formGroup], fp-group[formGroup], fp-group[formGroupName], fp-group[ngModelGroup],
    fp-array[formArrayName]`,
})
export class GroupConnector extends Connector<GroupLink> {
  readonly #container = inject(ControlContainer, { self: true, optional: true });

  protected angularControl(): AngularControl | null | undefined {
    return this.#container?.control;
  }

  protected override member(): Member | undefined {
    const around = closestMember(this.element);
    return super.member() ?? (around?.kind === 'form' ? around : undefined);
  }

  protected createLink(angular: AngularControl, node: Node): GroupLink {
    const link = new GroupLink(angular, node);
    // Angular never sees a refused submit. Mark its controls touched, since apps show their own messages only then.
    link.subscriptions.add(fromEvent(this.member()!.element, 'fp-invalid').subscribe(() => angular.markAllAsTouched()));
    return link;
  }
}
