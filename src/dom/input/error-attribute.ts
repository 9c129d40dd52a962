import { formChangeCountOf } from '../../model/interaction.js';
import type { Node } from '../../model/nodes/node.js';
import { toError } from '../../shared/results.js';
import type { Member } from '../bind/member.js';
import type { Guard } from '../bind/root.js';
import { schedule } from '../scheduler.js';
import { visibleControlsOf } from '../tree.js';

/** Shows a field's `error` attribute as a server's error, and removes the attribute once that error has gone. */
export class ErrorAttributeSync {
  readonly #field: Member;
  readonly #node: Node;
  /** The message that was last passed to the control. */
  #shownMessage?: string;
  /** True from when an error is set until the next microtask. */
  #wasErrorJustSet = false;

  constructor(field: Member, node: Node) {
    this.#field = field;
    this.#node = node;
  }

  /**
   * Sets the error only in the `finish` phase. Any earlier, reading the input's text or binding the other fields would
   * clear it.
   */
  apply(): void {
    schedule('finish', this);
  }

  /** Sets the error again if it arrived just before the reset: React resets a form as it renders an action's errors. */
  afterReset(): void {
    if (this.#wasErrorJustSet) this.#shownMessage = undefined;
    this.finish();
  }

  /** The scheduler's `finish` phase: makes the `error` attribute the field's `server` error. */
  finish(): void {
    const [field, node] = [this.#field, this.#node];
    const message = field.attributes.error || undefined;
    if (message === this.#shownMessage || node !== field.shownNode) return;
    this.#shownMessage = message;
    node.errorStore.clearOutside((_, key) => key === 'server');
    if (!message) return;
    this.#wasErrorJustSet = true;
    queueMicrotask(() => (this.#wasErrorJustSet = false));
    // A person cannot correct a hidden input, so its error must not block the next submit.
    const transient = visibleControlsOf(field).every((control) => control.matches('[type=hidden]'));
    node.showErrors();
    node.errorStore.addOutside('server', {
      error: toError('server', { message }),
      transient,
      version: formChangeCountOf(node),
    });
    // Have the form list the error in its summary, so that a page which the server rendered with errors opens there.
    const guard = field.root?.guard;
    if (guard?.render) schedule('render', guard as Required<Guard>);
  }

  /**
   * Removes the attribute once the error is cleared. Then the page can set the same message again, and a cached copy of
   * the page does not show the old error.
   */
  changed(): void {
    const element = this.#field.element as HTMLElement & { error?: string };
    const { errors, disabled } = this.#node.control;
    if (!this.#shownMessage || this.#shownMessage !== element.error || errors.parse || errors.server || disabled)
      return;
    element.removeAttribute('error');
    element.error = this.#shownMessage = undefined;
  }
}
