import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { schedule } from './scheduler.js';

/** A reactive controller that looks at the DOM in the scheduler's `scan` phase, whenever its element has changed. */
export abstract class ScheduledController<
  Host extends ReactiveElement = ReactiveElement,
> implements ReactiveController {
  /** True while `scan` runs lit's pending update, so that `hostUpdated` does not queue a second scan. */
  #isStartingScan = false;

  constructor(readonly element: Host) {
    element.addController(this);
  }

  /** Finds in the DOM what the element depends on, such as its inputs or its form. */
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

  /** Queues a `scan`, unless one is just beginning. */
  rescan(): void {
    if (!this.#isStartingScan) schedule('scan', this);
  }

  /** The scheduler's `scan` phase: runs lit's pending update, and then `scanPage`. */
  scan(): void {
    this.#isStartingScan = true;
    try {
      // Run lit's pending update now. The first one applies the properties that were set before the element was
      // defined.
      if (this.element.isConnected) (this.element as unknown as { performUpdate(): void }).performUpdate();
    } finally {
      this.#isStartingScan = false;
    }
    this.scanPage();
  }
}
