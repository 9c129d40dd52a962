import type { Adapter, Input } from './adapter.js';
import { plain } from './text.js';

const optionsOf = ([select]: Input[]): HTMLOptionElement[] => [...(select as unknown as HTMLSelectElement).options];

export const select: Adapter = {
  choice: 'required.choice',
  read(inputs, initial) {
    if (!initial) return inputs[0].value;
    const options = optionsOf(inputs);
    const first = inputs[0].size > 1 ? undefined : options.find((option) => !option.disabled);
    return (options.findLast((option) => option.defaultSelected) ?? first)?.value ?? '';
  },
  write: plain.write,
};

export const multiSelect: Adapter = {
  choice: 'required.choice',
  read: (inputs, initial) =>
    optionsOf(inputs)
      .filter((option) => (initial ? option.defaultSelected : option.selected))
      .map(({ value }) => value),
  write(inputs, view) {
    const values = new Set([view].flat().map(String));
    for (const option of optionsOf(inputs)) option.selected = view !== '' && values.has(option.value);
  },
};
