import { ReactiveElement } from '@lit/reactive-element';
import { ATTRIBUTES } from '../dom/attributes.js';
import { renderNow } from '../dom/scheduler.js';
import { asPropertyBag } from '../shared/values.js';

/**
 * The base of fieldpipe's elements. It leaves the author's children in the light DOM, and its `updateComplete` also
 * waits for fieldpipe's own rendering.
 */
export abstract class LightElement extends ReactiveElement {
  /**
   * Makes a setting such as `:max="null"` go away in Vue. Vue first sets the property to `''` or `0`, and then removes
   * the attribute, so the property is cleared here.
   */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    const own = asPropertyBag(this);
    const isSetting =
      name === 'value' || name in ATTRIBUTES || (this.constructor as typeof LightElement).elementProperties.has(name);
    if (isSetting && name in own && !own[name]) own[name] = null;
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
