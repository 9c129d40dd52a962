import type { Member } from '../dom/bind/member.js';
import { announce } from '../dom/show/announcer.js';
import { focusFirst } from '../dom/show/focus.js';
import { closest, create, formProperty } from '../dom/util.js';
import { translate } from '../messages/wording.js';

/** On the notices that are made here. A cached copy of the page may bring one along. */
const OURS = 'fp-draft';

/** A notice's `data-fp`, its button's, and the message that is said once that button has been pressed. */
const KINDS = {
  draft: { button: 'discard', done: 'discarded' },
  sent: { button: 'restore', done: undefined },
};

/** A line at the top of the form, with one button: it tells of a restored draft, or offers one. It never takes focus. */
export class Notice {
  readonly #form: Member;
  readonly #kind: keyof typeof KINDS;
  #shown?: HTMLElement;
  #message?: string;

  constructor(form: Member, kind: keyof typeof KINDS, onPress: () => void) {
    const { element } = (this.#form = form);
    const { button, done } = KINDS[(this.#kind = kind)];
    for (const old of element.querySelectorAll<HTMLElement>(`[data-fp=${kind}]`)) remove(old);
    element.addEventListener('click', (event) => {
      if (!closest(event.target as Element, `[data-fp=${button}]`)) return;
      event.preventDefault();
      onPress();
      // The button has gone from under the focus.
      focusFirst(element);
      if (done) announce(element, this.#word(done));
    });
  }

  get isShown(): boolean {
    return !!this.#shown;
  }

  /** Gives its text, if it was not there before. */
  show(message: string): string | undefined {
    const { element, form } = this.#form;
    if (this.#shown?.isConnected && message === this.#message) return undefined;
    this.hide();
    let notice = element.querySelector<HTMLElement>(`[data-fp=${this.#kind}]`);
    if (!notice) {
      const action = KINDS[this.#kind].button;
      const button = create('button', { type: 'button', 'data-fp': action }, this.#word(action));
      notice = create('p', { class: OURS, 'data-fp': this.#kind }, `${this.#word(message)} `, button);
      if (form && element.contains(form)) formProperty(form, 'prepend')(notice);
      else element.prepend(notice);
    }
    this.#message = message;
    (this.#shown = notice).hidden = false;
    return notice.textContent!.trim();
  }

  hide(): void {
    if (this.#shown) remove(this.#shown);
    this.#shown = undefined;
  }

  #word(key: string): string {
    return translate([`draft.${key}`], {}, this.#form.node.setting('lang'))!;
  }
}

function remove(notice: HTMLElement): void {
  if (notice.classList.contains(OURS)) notice.remove();
  else notice.hidden = true;
}
