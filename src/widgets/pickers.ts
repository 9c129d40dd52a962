import { connectWidget, type Disconnect } from './connect.js';

interface Flatpickr {
  input: HTMLInputElement;
  setDate(date: Date | string, triggerChange: boolean): void;
}

/**
 * Connects a flatpickr calendar.
 *
 * The calendar then shows a loaded record and a reset. Give the field the picker's `format`.
 *
 * @example
 * ```ts
 * declare const flatpickr: any; // From its script tag
 *
 * connectFlatpickr(flatpickr(document.querySelector('#day'), { altInput: true }));
 * ```
 */
export function connectFlatpickr(picker: Flatpickr): Disconnect {
  return connectWidget(picker.input, {
    write: (text, value) => picker.setDate(value instanceof Date ? value : text, false),
  });
}

interface Pikaday {
  setDate(date: Date | string | null, preventOnSelect: boolean): void;
}

/**
 * Connects a Pikaday calendar.
 *
 * The calendar then shows a loaded record and a reset. Without `as="date"` on the field, the text has to be one that
 * `Date.parse` reads.
 *
 * @example
 * ```ts
 * declare const Pikaday: any; // From its script tag
 *
 * const input = document.querySelector('input')!;
 * connectPikaday(new Pikaday({ field: input }), input);
 * ```
 */
export function connectPikaday(picker: Pikaday, input: HTMLInputElement): Disconnect {
  return connectWidget(input, {
    write: (text, value) => picker.setDate(value instanceof Date ? value : text || null, true),
  });
}

interface AirDatepicker {
  $el: HTMLElement;
  selectDate(date: Date, options: { silent: boolean }): unknown;
  setViewDate(date: Date): void;
  clear(options: { silent: boolean }): void;
}

/**
 * Connects an Air Datepicker calendar.
 *
 * The calendar then shows a loaded record and a reset. This picker reads no text, so its field needs `as="date"`.
 *
 * @example
 * ```ts
 * declare const AirDatepicker: any; // From its script tag
 *
 * connectAirDatepicker(new AirDatepicker(document.querySelector('#day')));
 * ```
 */
export function connectAirDatepicker(picker: AirDatepicker): Disconnect {
  return connectWidget(picker.$el, {
    write(text, value) {
      if (!text) picker.clear({ silent: true });
      if (!(value instanceof Date)) return;
      picker.selectDate(value, { silent: true });
      picker.setViewDate(value);
    },
  });
}
