import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { flush, schedule, unschedule } from './scheduler.js';

function flushed(complete: boolean): boolean {
  flush();
  return complete;
}

/** A lit element that leaves its work to the scheduler, which `updateComplete` also waits for. */
export abstract class ScheduledElement extends ReactiveElement {
  override connectedCallback(): void {
    super.connectedCallback();
    schedule('scan', this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    schedule('scan', this);
  }

  /** @internal */
  scan(): void {
    // This takes in the properties that were set before the element was defined.
    if (this.isConnected) this.performUpdate();
    unschedule('scan', this);
  }

  /** The author's children stay in the light DOM. An element that renders makes its shadow root when it needs one. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    schedule('scan', this);
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return super.getUpdateComplete().then(flushed);
  }

  /** @internal */
  protected shadow(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }
}
