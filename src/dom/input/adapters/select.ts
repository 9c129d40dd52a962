import type { Adapter, Input } from './adapter.js';
import { unconstrainedTextAdapter } from './text.js';

const optionsOf = ([select]: Input[]): HTMLOptionElement[] => [...(select as unknown as HTMLSelectElement).options];

/** Whether the browser would post this option. A disabled option, such as a placeholder, is not posted. */
const isPosted = (option: HTMLOptionElement): boolean => !option.disabled && !option.closest('optgroup[disabled]');

export const selectAdapter: Adapter = {
  choice: 'required.choice',
  read(inputs, initial) {
    const options = optionsOf(inputs);
    const first = inputs[0].size > 1 ? undefined : options.find(isPosted);
    const chosen = initial
      ? (options.findLast((option) => option.defaultSelected) ?? first)
      : options.find((option) => option.selected);
    return chosen && isPosted(chosen) ? chosen.value : '';
  },
  write: unconstrainedTextAdapter.write,
  neverTrim: true,
};

export const multiSelectAdapter: Adapter = {
  choice: 'required.choice',
  read: (inputs, initial) =>
    optionsOf(inputs)
      .filter((option) => (initial ? option.defaultSelected : option.selected) && isPosted(option))
      .map(({ value }) => value),
  write(inputs, view) {
    const values = new Set([view].flat().map(String));
    for (const option of optionsOf(inputs)) option.selected = view !== '' && values.has(option.value);
  },
};
