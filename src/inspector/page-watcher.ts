/** The mouse button going down, and each event which shows that it is up again. */
const POINTER_EVENTS = ['mousedown', 'mouseup', 'dragend', 'contextmenu', 'keydown'];
/** fieldpipe changes the two ARIA attributes when it shows or hides an error. */
const WATCHED_ATTRIBUTES = ['id', 'type', 'autocomplete', 'aria-invalid', 'aria-describedby'];

/**
 * Watches the page for changes that the model does not report. The inspected element may be added, upgraded or
 * replaced, or be given another control. An input may become a password, and an error may be shown.
 */
export class PageWatcher {
  /** The inspector does not redraw while this is true. If it grew, a button below it would move away in mid-click. */
  mouseIsDown = false;
  readonly #onChange: () => void;
  readonly #observer: MutationObserver;
  #roots: Node[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#observer = new MutationObserver(onChange);
  }

  /** Watches the documents and shadow roots that hold `elements`, and stops watching any others. */
  watch(elements: Element[]): void {
    this.#observer.disconnect();
    this.#addOrRemoveListeners('removeEventListener');
    this.#roots = [...new Set(elements.map((element) => Node.prototype.getRootNode.call(element)))];
    this.#addOrRemoveListeners('addEventListener');
    for (const root of this.#roots) {
      this.#observer.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: WATCHED_ATTRIBUTES,
      });
    }
    this.mouseIsDown &&= elements.length > 0;
  }

  #addOrRemoveListeners(method: 'addEventListener' | 'removeEventListener'): void {
    for (const root of this.#roots) {
      for (const type of ['fp-state', 'focusin', 'focusout']) root[method](type, this.#onChange, true);
      for (const type of POINTER_EVENTS) window[method](type, this.#onPointer, true);
    }
  }

  readonly #onPointer = (event: Event): void => {
    const wasDown = this.mouseIsDown;
    // Ignore a press on a `<select>`: no mouseup follows once its list has opened.
    this.mouseIsDown = event.type === 'mousedown' && !(event.composedPath()[0] as Element).matches?.('select,option');
    if (wasDown && !this.mouseIsDown) this.#onChange();
  };
}
