import { ReactiveElement } from '@lit/reactive-element';
import { flush } from '../dom/scheduler.js';

/** An element that leaves the author's children in the light DOM, and whose `updateComplete` waits for the scheduler. */
export abstract class LightElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    flush();
    return complete;
  }
}
