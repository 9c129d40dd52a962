import type { Member } from '../bind/member.js';
import type { Submitter } from './hold.js';
import { targetOf } from './target.js';
import { listen } from '../util.js';
import { isArrayNode } from '../../model/nodes/array.js';

/**
 * How a submit ended: `saved` if the server confirmed it, and `sent` if the outcome is unknown, as after a redirect.
 */
export type SubmitResult = 'saved' | 'sent';

/**
 * Tracks whether a form's present content has gone to the server. `changed` cannot tell, as it stays true after a
 * submit. Drafts and `warn-unsaved` use this.
 */
export class Delivery {
  readonly #form: Member;
  /** The form's `#currentEditCounts()` at the last submit. */
  #editCountsAtSubmit?: string;
  #submitEvent?: SubmitEvent;
  /** The first `beforeunload` event since the last submit. */
  #unloadEvent?: Event;
  #result?: SubmitResult;

  constructor(form: Member) {
    this.#form = form;
    // The guard stops an invalid submit before it reaches this listener.
    listen(form.element, 'fp-submit submit', (event) => {
      const isNative = event.target === form.form;
      if (!isNative && event.target !== form.element) return;
      this.#editCountsAtSubmit = this.#currentEditCounts();
      this.#submitEvent = isNative ? (event as SubmitEvent) : undefined;
      this.#result = this.#unloadEvent = undefined;
    });
  }

  /** How the last submit ended. Gives `undefined` if that is not known, or the form has been edited since. */
  get result(): SubmitResult | undefined {
    return this.#result && this.#currentEditCounts() === this.#editCountsAtSubmit ? this.#result : undefined;
  }

  /** True while the browser itself is posting the form's present content, and the reply will replace this page. */
  get isPosting(): boolean {
    const submit = this.#submitEvent;
    if (!submit || submit.defaultPrevented || this.#currentEditCounts() !== this.#editCountsAtSubmit) return false;
    const target = targetOf(submit.target as HTMLFormElement, submit.submitter as Submitter);
    return /^_(self|top|parent)$/.test(`${target}`);
  }

  /** Records what is known of the last submit: that it was sent, that it was saved, or nothing. */
  record(result: SubmitResult | undefined): void {
    this.#result = result;
  }

  /**
   * Call this at each `beforeunload`. A second one after a submit means that the page stayed, as when the reply was a
   * download.
   */
  onUnload(event: Event): void {
    if ((this.#unloadEvent ??= event) !== event) this.#submitEvent = undefined;
  }

  /**
   * A string that changes with each edit and each change to rows. The value would not do: it changes when a page
   * disables its fields during a submit.
   */
  #currentEditCounts(): string {
    const counts = [this.#form.node.edits];
    this.#form.node.walk((node) => isArrayNode(node) && counts.push(node.layout));
    return counts.join();
  }
}
