import { versionOf } from '../../model/interaction.js';
import type { Node } from '../../model/nodes/node.js';
import { toError } from '../../shared/results.js';
import type { Member } from '../bind/member.js';
import type { Guard } from '../bind/root.js';
import { schedule } from '../scheduler.js';
import { controlsOf } from '../tree.js';

/** Shows a field's `error` attribute as a server's error, and removes the attribute once that error has gone. */
export class ErrorAttribute {
  readonly #field: Member;
  readonly #node: Node;
  #shown?: string;
  #isNew = false;

  constructor(field: Member, node: Node) {
    this.#field = field;
    this.#node = node;
  }

  /** Taking in text clears such an error, and binding changes the form's version, so this waits for both. */
  apply(): void {
    schedule('finish', this);
  }

  /** An error that came together with the reset outlasts it: React resets a form as it renders an action's result. */
  afterReset(): void {
    if (this.#isNew) this.#shown = undefined;
    this.finish();
  }

  finish(): void {
    const [field, node] = [this.#field, this.#node];
    const message = field.attributes.error || undefined;
    if (message === this.#shown || node !== field.shownNode) return;
    this.#shown = message;
    node.errorStore.clearOutside((_, key) => key === 'server');
    if (!message) return;
    this.#isNew = true;
    queueMicrotask(() => (this.#isNew = false));
    // No one could mend a hidden input.
    const transient = controlsOf(field).every((control) => control.matches('[type=hidden]'));
    node.showErrors();
    node.errorStore.addOutside('server', {
      error: toError('server', { message }),
      transient,
      version: versionOf(node),
    });
    // A page that a server rendered with errors opens on its summary.
    const guard = field.root?.guard;
    if (guard?.render) schedule('render', guard as Required<Guard>);
  }

  /** Once the error has gone, the same message may come again, and a copy of the page does not bring it back. */
  changed(): void {
    const element = this.#field.element as HTMLElement & { error?: string };
    const { errors, disabled } = this.#node.control;
    if (!this.#shown || this.#shown !== element.error || errors.parse || errors.server || disabled) return;
    element.removeAttribute('error');
    element.error = this.#shown = undefined;
  }
}
