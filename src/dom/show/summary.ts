import { translate } from '../../messages/wording.js';
import type { Node } from '../../model/nodes/node.js';
import { equal } from '../../shared/values.js';
import type { Member } from '../bind/member.js';
import { ScheduledController } from '../scheduled-controller.js';
import { schedule } from '../scheduler.js';
import { closestMember } from '../tree.js';
import { createElement, createFullWidthBlock, shadowOf } from '../util.js';
import type { NamedProblem } from './problems.js';

/**
 * The summary's list items for one control. Each entry watches only its own control, so an edit does not redraw the
 * whole list.
 */
class SummaryEntry {
  #listItems: HTMLElement[] = [];
  /** An empty text node that marks the entry's position in the list, even while it has no items. */
  readonly anchor = new Text();
  readonly unwatch: () => void;
  readonly #problem: NamedProblem;
  readonly #onChange: () => void;
  #renderedMessages: string[] = [];

  constructor(problem: NamedProblem, onChange: () => void) {
    this.#problem = problem;
    this.#onChange = onChange;
    this.unwatch = problem.node!.watch(() => schedule('render', this));
  }

  /** The scheduler's `render` phase: shows one link for each of the problem's messages. */
  render(): void {
    const texts = this.anchor.parentNode ? this.#problem.texts() : [];
    if (equal(texts, this.#renderedMessages)) return;
    for (const item of this.#listItems) item.remove();
    this.#listItems = texts.map((text) => createElement('li', { part: 'item' }, this.#createErrorLink(text)));
    this.anchor.before(...this.#listItems);
    this.#onChange();
    this.#renderedMessages = texts;
  }

  #createErrorLink(text: string): HTMLElement | string {
    const input = this.#problem.controls?.[0];
    if (!input) return text;
    const link = createElement('a', { part: 'link', href: `#${input.id}` }, text);
    link.addEventListener('click', (event) => {
      event.preventDefault();
      this.#problem.focus?.();
    });
    return link;
  }
}

/** The reactive controller of an `<fp-summary>`: finds its form, and lists the problems that it is given. */
export class Summary extends ScheduledController {
  #form?: Member;
  readonly #entries = new Map<Node, SummaryEntry>();
  #summaryBoxElement?: HTMLElement;
  #title?: HTMLElement;

  /** Finds the `<fp-form>` whose problems this summary lists. */
  protected scanPage(): void {
    let form = this.element.isConnected ? closestMember(this.element) : undefined;
    while (form && form.kind !== 'form') form = closestMember(form.element.parentElement);
    shadowOf(this.element);
    if (form !== this.#form) {
      if (this.#form?.feedback.summary === this) this.#form.feedback.summary = undefined;
      this.list([]);
    }
    this.#form = form;
    if (form) form.feedback.summary = this;
  }

  /** Whether the summary is showing the errors of `node`. */
  lists(node: Node): boolean {
    return this.#entries.has(node) && node.errorsShown;
  }

  /** Renders the title and the items again, since the language or a label may have changed. */
  refresh(): void {
    for (const entry of this.#entries.values()) schedule('render', entry);
    this.#title?.replaceChildren(translate(['summary'], {}, this.#form?.node.setting('lang'))!);
  }

  /** Replaces the summary's entries with one for each problem. */
  list(problems: readonly NamedProblem[]): void {
    for (const entry of this.#entries.values()) {
      entry.unwatch();
      entry.anchor.remove();
    }
    this.#entries.clear();
    this.#summaryBoxElement = void this.#summaryBoxElement?.remove();
    if (!problems.length) return;

    const list = createElement('ul', { id: 'list', part: 'list' });
    const heading = createElement(
      'h2',
      { id: 'title', part: 'title' },
      (this.#title = createElement('slot', { name: 'title' })),
    );
    // Not `role="alert"`: focus already has the summary read out, and an alert would repeat it, also at each change.
    const attributes = {
      part: 'summary',
      role: 'group',
      tabindex: '-1',
      'aria-labelledby': 'title',
      'aria-describedby': 'list',
    };
    const box = (this.#summaryBoxElement = createFullWidthBlock(attributes, heading, list));
    const onChange = (): void => {
      if (box !== this.#summaryBoxElement) return;
      if (!list.firstElementChild) box.remove();
      else if (!box.parentNode) shadowOf(this.element).append(box);
    };
    for (const problem of problems) {
      const entry = new SummaryEntry(problem, onChange);
      this.#entries.set(problem.node!, entry);
      list.append(entry.anchor);
    }
    this.refresh();
  }

  /** Returns whether the summary could take focus. */
  takeFocus(): boolean {
    this.#summaryBoxElement?.focus();
    return !!shadowOf(this.element).activeElement;
  }
}
