import type { Member } from '../dom/bind/member.js';
import { announce } from '../dom/show/announcer.js';
import { focusFirst } from '../dom/show/focus.js';
import { closest, createElement, formProperty } from '../dom/util.js';
import { translate } from '../messages/wording.js';

/**
 * The class of a notice that this file made, as opposed to the author's. A cached copy of the page may contain an old
 * one.
 */
const GENERATED_CLASS = 'fp-draft';

/** By a notice's `data-fp`: the `data-fp` of its button, and the key of the message that is announced after a press. */
const BUTTON_BY_NOTICE = {
  draft: { button: 'discard', done: 'discarded' },
  sent: { button: 'restore', done: undefined },
};

/**
 * A line with one button at the top of the form. It says that a draft was restored, or offers to restore one. It never
 * takes focus.
 */
export class Notice {
  readonly #form: Member;
  readonly #kind: keyof typeof BUTTON_BY_NOTICE;
  #shownElement?: HTMLElement;
  #shownMessageKey?: string;

  constructor(form: Member, kind: keyof typeof BUTTON_BY_NOTICE, onPress: () => void) {
    const { element } = (this.#form = form);
    const { button, done } = BUTTON_BY_NOTICE[(this.#kind = kind)];
    for (const old of element.querySelectorAll<HTMLElement>(`[data-fp=${kind}]`)) removeOrHide(old);
    element.addEventListener('click', (event) => {
      if (!closest(event.target as Element, `[data-fp=${button}]`)) return;
      event.preventDefault();
      onPress();
      // The pressed button has been hidden or removed, so focus needs a new place.
      focusFirst(element);
      if (done) announce(element, this.#translate(done));
    });
  }

  get isShown(): boolean {
    return !!this.#shownElement;
  }

  /** Shows the notice. Returns its text for announcing, or `undefined` if it was showing this message already. */
  show(message: string): string | undefined {
    const { element, form } = this.#form;
    if (this.#shownElement?.isConnected && message === this.#shownMessageKey) return undefined;
    this.hide();
    let notice = element.querySelector<HTMLElement>(`[data-fp=${this.#kind}]`);
    if (!notice) {
      const action = BUTTON_BY_NOTICE[this.#kind].button;
      const button = createElement('button', { type: 'button', 'data-fp': action }, this.#translate(action));
      notice = createElement(
        'p',
        { class: GENERATED_CLASS, 'data-fp': this.#kind },
        `${this.#translate(message)} `,
        button,
      );
      if (form && element.contains(form)) formProperty(form, 'prepend')(notice);
      else element.prepend(notice);
    }
    this.#shownMessageKey = message;
    (this.#shownElement = notice).hidden = false;
    return notice.textContent!.trim();
  }

  hide(): void {
    if (this.#shownElement) removeOrHide(this.#shownElement);
    this.#shownElement = undefined;
  }

  #translate(key: string): string {
    return translate([`draft.${key}`], {}, this.#form.node.setting('lang'))!;
  }
}

function removeOrHide(notice: HTMLElement): void {
  if (notice.classList.contains(GENERATED_CLASS)) notice.remove();
  else notice.hidden = true;
}
