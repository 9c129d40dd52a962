import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { schedule } from './scheduler.js';

/** A reactive controller that looks at the DOM in the scheduler's `scan` phase, whenever its element has changed. */
export abstract class ScheduledController<
  Host extends ReactiveElement = ReactiveElement,
> implements ReactiveController {
  /** The element is updating just before a scan, so it need not ask for another. */
  #aboutToScan = false;

  constructor(readonly element: Host) {
    element.addController(this);
  }

  protected abstract scanPage(): void;

  hostConnected(): void {
    this.rescan();
  }

  hostDisconnected(): void {
    this.rescan();
  }

  hostUpdated(): void {
    this.rescan();
  }

  rescan(): void {
    if (!this.#aboutToScan) schedule('scan', this);
  }

  scan(): void {
    this.#aboutToScan = true;
    try {
      // Lit's first update takes in the properties that were set before the element was defined.
      if (this.element.isConnected) (this.element as unknown as { performUpdate(): void }).performUpdate();
    } finally {
      this.#aboutToScan = false;
    }
    this.scanPage();
  }
}
