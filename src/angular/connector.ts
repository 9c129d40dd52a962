import { Directive, ElementRef, inject, type DoCheck, type OnDestroy } from '@angular/core';
import type { AbstractControl as AngularControl } from '@angular/forms';
import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { memberOf } from '../dom/tree.js';
import type { Node } from '../model/nodes/node.js';
import type { Link } from './link.js';

/** Keeps a link between an element's control and one of Angular's, as either is replaced. */
@Directive({ host: { '(fp-state)': 'refresh()' } })
export abstract class Connector<Kind extends Link> implements DoCheck, OnDestroy {
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected link?: Kind;
  #seen: unknown[] = [];
  #destroyed = false;

  protected abstract angularControl(): AngularControl | null | undefined;
  protected abstract createLink(angular: AngularControl, node: Node): Kind;

  /** On a server there is none. */
  protected member(): Member | undefined {
    return memberOf(this.element);
  }

  /** Angular tells no one of a new control, nor of a change that is made with `emitEvent: false`. */
  ngDoCheck(): void {
    const angular = this.angularControl();
    const state = [angular, angular?.errors, angular?.status, angular?.touched, angular?.dirty];
    if (state.some((part, index) => part !== this.#seen[index])) this.refreshSoon();
    this.#seen = state;
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.refreshSoon();
  }

  /** While Angular checks a view, the element lacks some of its inputs, and the form's state must not change. */
  protected refreshSoon(): void {
    // `ngModel` takes one microtask to give its control the first value.
    queueMicrotask(() => queueMicrotask(() => this.refresh()));
  }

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
