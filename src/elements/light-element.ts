import { ReactiveElement } from '@lit/reactive-element';
import { renderNow } from '../dom/scheduler.js';
import { membersOf } from '../shared/values.js';

/** An element that leaves the author's children in the light DOM, and whose `updateComplete` waits for the scheduler. */
export abstract class LightElement extends ReactiveElement {
  /** For a binding that becomes `null`, Vue sets the property to `''` or `0`, and then removes the attribute. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    const own = membersOf(this);
    const isSetting = name === 'value' || (this.constructor as typeof LightElement).elementProperties.has(name);
    if (isSetting && !own[name]) own[name] = null;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    renderNow();
    return complete;
  }
}
