import { listen } from '../dom/util.js';
import { connectWidget, joinDisconnects, reportEdit, type Disconnect } from './connect.js';

interface IMask {
  value: string;
  readonly rawInputValue: string;
}

/**
 * Connects an IMask mask.
 *
 * A mask with nothing typed into it, such as `___-___`, is then empty, and is posted as empty.
 *
 * @example
 * ```ts
 * declare const IMask: any; // From its script tag
 *
 * const input = document.querySelector('input')!;
 * connectIMask(IMask(input, { mask: '000-000', lazy: false }), input);
 * ```
 */
export function connectIMask(mask: IMask, input: HTMLInputElement): Disconnect {
  return connectWidget(input, {
    read: () => (mask.rawInputValue ? input.value : ''),
    write: (text) => (mask.value = text),
  });
}

interface Inputmask {
  el: HTMLInputElement;
  unmaskedvalue(): unknown;
}

/**
 * Connects an Inputmask mask.
 *
 * A mask with nothing typed into it, such as `___-___`, is then empty, and is posted as empty.
 *
 * @example
 * ```ts
 * declare const Inputmask: any; // From its script tag
 *
 * connectInputmask(Inputmask('999-999').mask(document.querySelector('input')));
 * ```
 */
export function connectInputmask(mask: Inputmask): Disconnect {
  return connectWidget(mask.el, { read: () => (mask.unmaskedvalue() === '' ? '' : mask.el.value) });
}

interface Cleave {
  element: HTMLInputElement;
  properties: { prefix: string };
  setRawValue(text: string): void;
}

/**
 * Connects a Cleave.js mask.
 *
 * An input that holds only the prefix is then empty, and is posted as empty.
 *
 * @example
 * ```ts
 * declare const Cleave: any; // From its script tag
 *
 * connectCleave(new Cleave(document.querySelector('input'), { prefix: 'INV-' }));
 * ```
 */
export function connectCleave(cleave: Cleave): Disconnect {
  const input = cleave.element;
  return connectWidget(input, {
    read: () => (input.value === cleave.properties.prefix ? '' : input.value),
    write: (text) => cleave.setRawValue(text),
  });
}

interface IntlTelInput {
  getNumber(): string;
  setNumber(number: string): void;
}

/**
 * Connects an intl-tel-input phone input.
 *
 * The value is then the whole number, such as `+447400123456`. The library's utils must be loaded.
 *
 * @example
 * ```ts
 * declare const intlTelInput: any; // From its script tag, with utils
 *
 * const input = document.querySelector('input')!;
 * connectIntlTelInput(intlTelInput(input), input);
 * ```
 */
export function connectIntlTelInput(phone: IntlTelInput, input: HTMLInputElement): Disconnect {
  return joinDisconnects(
    listen(input, 'countrychange', () => input.value && reportEdit(input), false),
    connectWidget(input, { read: () => phone.getNumber() || input.value, write: (text) => phone.setNumber(text) }),
  );
}
