import type { Member } from '../bind/member.js';
import type { Submitter } from './hold.js';
import { targetOf } from './target.js';
import { listen } from '../util.js';
import { isArray } from '../../model/nodes/array.js';

/** What is known of a submit: that it was saved, or only that it was sent. */
export type Result = 'saved' | 'sent';

/** Knows whether what a form holds has gone to the server, though the form may still be `changed`. */
export class Delivery {
  readonly #form: Member;
  /** What stood for the form's content at the last submit. */
  #sent?: string;
  #submit?: SubmitEvent;
  /** The `beforeunload` that this submit caused. */
  #unload?: Event;
  #result?: Result;

  constructor(form: Member) {
    this.#form = form;
    // A refused submit never gets this far.
    listen(form.element, 'fp-submit submit', (event) => {
      const isNative = event.target === form.form;
      if (!isNative && event.target !== form.element) return;
      this.#sent = this.#content();
      this.#submit = isNative ? (event as SubmitEvent) : undefined;
      this.#result = this.#unload = undefined;
    });
  }

  /** The reply's result, unless the form has been edited since it was sent. */
  get result(): Result | undefined {
    return this.#result && this.#content() === this.#sent ? this.#result : undefined;
  }

  /** The browser is posting the form's present content, and the reply will take this page's place. */
  get isPosting(): boolean {
    const submit = this.#submit;
    if (!submit || submit.defaultPrevented || this.#content() !== this.#sent) return false;
    const target = targetOf(submit.target as HTMLFormElement, submit.submitter as Submitter);
    return /^_(self|top|parent)$/.test(`${target}`);
  }

  confirm(result: Result | undefined): void {
    this.#result = result;
  }

  /** A second `beforeunload` means that the page outlasted its submit, as it does a download. */
  noteUnload(event: Event): void {
    if ((this.#unload ??= event) !== event) this.#submit = undefined;
  }

  /** Counts of edits and of changes to rows, and not the value: a page may disable its fields while it submits. */
  #content(): string {
    const counts = [this.#form.node.edits];
    this.#form.node.walk((node) => isArray(node) && counts.push(node.layout));
    return counts.join();
  }
}
