import { Directive, ElementRef, inject, type DoCheck, type OnDestroy } from '@angular/core';
import type { AbstractControl as AngularControl } from '@angular/forms';
import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { memberOf } from '../dom/tree.js';
import type { Node } from '../model/nodes/node.js';
import type { ControlLink } from './link.js';

/**
 * Keeps a `ControlLink` between an element's control and an Angular control. When either is replaced, it makes a new
 * link.
 */
@Directive({ host: { '(fp-state)': 'refresh()' } })
export abstract class Connector<Kind extends ControlLink> implements DoCheck, OnDestroy {
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected link?: Kind;
  #lastPolledState: unknown[] = [];
  #destroyed = false;

  protected abstract angularControl(): AngularControl | null | undefined;
  protected abstract createLink(angular: AngularControl, node: Node): Kind;

  /** The element's member. It is `undefined` during server rendering. */
  protected member(): Member | undefined {
    return memberOf(this.element);
  }

  /** Polls, because Angular emits no event when a control is replaced, or changed with `emitEvent: false`. */
  ngDoCheck(): void {
    const angular = this.angularControl();
    const state = [angular, angular?.errors, angular?.status, angular?.touched, angular?.dirty];
    if (state.some((part, index) => part !== this.#lastPolledState[index])) this.refreshSoon();
    this.#lastPolledState = state;
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.refreshSoon();
  }

  /**
   * Refreshes once Angular has checked the view. During the check, the element lacks some of its inputs, and the form's
   * state must not change.
   */
  protected refreshSoon(): void {
    // `ngModel` takes one microtask to give its control the first value.
    queueMicrotask(() => queueMicrotask(() => this.refresh()));
  }

  /** Links the element's control to Angular's current control, and copies what differs. */
  protected refresh(): void {
    catchUp(memberOf(this.element));
    const angular = this.#destroyed ? undefined : this.angularControl();
    const node = angular && this.member()?.node;
    if (this.link?.angular !== angular || this.link?.node !== node) {
      this.link?.close();
      this.link = node ? this.createLink(angular, node) : undefined;
      this.link?.open();
    }
    this.link?.update();
  }
}
