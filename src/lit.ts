import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { follow, Selection, type Stateful } from './frameworks/follow.js';

export type { SubmitEventOf } from './frameworks/props.js';

/** Renders its host again when a group, an array or a control changes. With `select`, only when that result does. */
export class FormController<Control extends Stateful, Result = Control['state']> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #select?: (state: Control['state']) => Result;
  readonly #selection = new Selection<Result>();
  #control: Control;
  #rendered?: Result;
  #stop?: () => void;

  constructor(host: ReactiveControllerHost, control: Control, select?: (state: Control['state']) => Result) {
    this.#host = host;
    this.#control = control;
    this.#select = select;
    host.addController(this);
  }

  /** What it follows. Assign another to follow that. */
  get control(): Control {
    return this.#control;
  }
  set control(control: Control) {
    if (control === this.#control) return;
    this.#control = control;
    if (this.#stop) this.hostConnected();
    this.#host.requestUpdate();
  }

  /** The control's `state`, or what `select` makes of it. */
  get state(): Result {
    return this.#selection.of(this.#control.state, this.#select);
  }

  hostConnected(): void {
    this.#stop?.();
    this.#stop = follow(this.#control, () => {
      if (!Object.is(this.state, this.#rendered)) this.#host.requestUpdate();
    });
  }

  hostUpdate(): void {
    this.#rendered = this.state;
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
