import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { watchControlState, SelectorCache, type Stateful } from './frameworks/follow.js';

export type { SubmitEventOf } from './frameworks/props.js';

/**
 * Renders its host again when a control changes.
 *
 * It takes a control, a group or an array, and follows it only while the host is in the page. With `select`, the host
 * renders only when that result differs.
 *
 * Render rows with `repeat(array.controls, (row) => row.key, …)`. Keep `<fp-form>`, the `<form>` and its fields in one
 * shadow root. If you use `fieldpipe/styles.css`, put it there too.
 *
 * @example
 * ```ts
 * import { html, LitElement } from 'lit';
 *
 * class OrderForm extends LitElement {
 *   order = new FormGroup({ seats: new FormControl({ value: 2 }) });
 *   total = new FormController(this, this.order, ({ value }) => (value.seats ?? 0) * 20);
 *
 *   render() {
 *     return html`<fp-form .group=${this.order}><form><input name="seats" /> €${this.total.state}</form></fp-form>`;
 *   }
 * }
 * ```
 */
export class FormController<Control extends Stateful, Result = Control['state']> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #select?: (state: Control['state']) => Result;
  readonly #selectorCache = new SelectorCache<Result>();
  #control: Control;
  #lastRenderedState?: Result;
  #stopWatching?: () => void;

  constructor(host: ReactiveControllerHost, control: Control, select?: (state: Control['state']) => Result) {
    this.#host = host;
    this.#control = control;
    this.#select = select;
    host.addController(this);
  }

  /** The control that is followed. Assign another to follow that one. */
  get control(): Control {
    return this.#control;
  }
  set control(control: Control) {
    if (control === this.#control) return;
    this.#control = control;
    if (this.#stopWatching) this.hostConnected();
    this.#host.requestUpdate();
  }

  /** The control's `state`, or `select(state)`. */
  get state(): Result {
    return this.#selectorCache.of(this.#control.state, this.#select);
  }

  hostConnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = watchControlState(this.#control, () => {
      if (!Object.is(this.state, this.#lastRenderedState)) this.#host.requestUpdate();
    });
  }

  hostUpdate(): void {
    this.#lastRenderedState = this.state;
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }
}
