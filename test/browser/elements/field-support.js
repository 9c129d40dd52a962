import { executeServerCommand } from '@web/test-runner-commands';
import { messageIn, mountForm, nextTask } from '../../support/page.js';

/** For a test that needs Chromium's own protocol. */
export const itInChromium = navigator.userAgent.includes('Chrome/') ? it : it.skip;

export const cdp = (method, params) => executeServerCommand('cdp', { method, params });

/** Chooses real files, given as `{ name: size }`, in the page's file input. */
export async function chooseFiles(files) {
  await executeServerCommand('choose-files', { selector: 'input[type=file]', files });
  await nextTask();
}

/** A form with one field around `inside`. */
export async function mountField(inside, attributes = '', formAttributes = '') {
  const page = await mountForm(`<fp-field ${attributes}>${inside}</fp-field>`, formAttributes);
  return { ...page, input: page.$('[name=x]') ?? page.input, message: () => messageIn(page.field) };
}

export const keysOf = (field) => Object.keys(field.errors);

const STATES = 'pristine dirty untouched touched valid invalid pending disabled user-invalid submitted submitting';
export const statesOf = (element) => STATES.split(' ').filter((name) => element.matches(`:state(${name})`));

/** The elements that an input's `aria-describedby` names. */
export const describersOf = (input) =>
  (input.getAttribute('aria-describedby')?.split(' ') ?? []).map((id) => input.getRootNode().getElementById(id));

let count = 0;

/** A name that no other test has defined, for a tag, a validator or a codec. */
export const freshName = () => `test-${count++}`;

/** A small form-associated element. Like most, it reaches its verdict only when it renders. */
export const pinElement = () =>
  class extends HTMLElement {
    static formAssociated = true;
    #internals = this.attachInternals();
    #input = document.createElement('input');

    constructor() {
      super();
      this.attachShadow({ mode: 'open', delegatesFocus: true }).append(this.#input);
      this.#input.addEventListener('input', () => (this.value = this.#input.value));
      this.formResetCallback();
    }

    get value() {
      return this.#input.value;
    }
    set value(text) {
      this.#input.value = text;
      this.#internals.setFormValue(text);
      this.updateComplete = Promise.resolve().then(() =>
        this.#internals.setValidity({ customError: this.value === '0000' }, 'Choose a harder PIN'),
      );
    }
    get validity() {
      return this.#internals.validity;
    }
    get validationMessage() {
      return this.#internals.validationMessage;
    }

    formResetCallback() {
      this.value = this.getAttribute('value') ?? '';
    }
  };
