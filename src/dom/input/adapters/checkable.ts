import type { Adapter, Input } from './adapter.js';

const isChecked = (input: Input, initial?: boolean): boolean =>
  initial ? input.hasAttribute('checked') : input.checked;

function checkedValues(inputs: readonly Input[], initial?: boolean): string[] {
  // A disabled box is not posted, so it does not count. But if all are disabled, the whole field is, and keeps its
  // value.
  const enabled = inputs.filter((input) => !input.matches(':disabled'));
  return (enabled.length ? enabled : inputs).filter((input) => isChecked(input, initial)).map(({ value }) => value);
}

function tickInputsWithValues(inputs: Input[], view: unknown): void {
  const values = new Set([view].flat().map(String));
  for (const input of inputs) input.checked = view !== '' && values.has(input.value);
}

export const singleCheckboxAdapter: Adapter = {
  choice: 'required.checkbox',
  read: ([input], initial) => isChecked(input, initial),
  write([input], view) {
    input.checked = !!view;
  },
};

export const checkboxSetAdapter: Adapter = {
  choice: 'required.choice',
  read: checkedValues,
  write: tickInputsWithValues,
  neverTrim: true,
};

export const radioSetAdapter: Adapter = {
  choice: 'required.choice',
  read: (inputs, initial) => checkedValues(inputs, initial).at(-1) ?? '',
  write: tickInputsWithValues,
  isChosen: (inputs) => checkedValues(inputs).length > 0,
  neverTrim: true,
};
