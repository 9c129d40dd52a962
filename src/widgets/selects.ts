import { connectWidget, joinDisconnects, type Disconnect } from './connect.js';

const selectedValuesOf = (select: HTMLSelectElement): string[] =>
  Array.from(select.selectedOptions, ({ value }) => value);

interface JQuerySelect extends ArrayLike<HTMLElement> {
  trigger(type: string): unknown;
}

/**
 * Connects a select2 list.
 *
 * The list then shows a loaded record and a reset. The jQuery object may hold several selects.
 *
 * @example
 * ```ts
 * declare const $: any; // jQuery, with select2
 *
 * connectSelect2($('#country').select2());
 * ```
 */
export function connectSelect2(selects: JQuerySelect): Disconnect {
  // With the `.select2` namespace, only select2 hears the event, and the page's own `change` listeners do not.
  const write = (): unknown => selects.trigger('change.select2');
  return joinDisconnects(...Array.from(selects, (select) => connectWidget(select, { write })));
}

interface TomSelect {
  input: HTMLInputElement | HTMLSelectElement;
  sync(): void;
}

/**
 * Connects a Tom Select list.
 *
 * The list then shows a loaded record and a reset. It may be on a select or an input.
 *
 * @example
 * ```ts
 * declare const TomSelect: any; // From its script tag
 *
 * connectTomSelect(new TomSelect('#country'));
 * ```
 */
export function connectTomSelect(select: TomSelect): Disconnect {
  return connectWidget(select.input, { write: () => select.sync() });
}

interface Choices {
  passedElement: { element: HTMLInputElement | HTMLSelectElement };
  config: { delimiter: string };
  removeActiveItems(): unknown;
  setChoiceByValue(values: string[]): unknown;
  setValue(values: string[]): unknown;
}

/**
 * Connects a Choices list.
 *
 * The list then shows a loaded record and a reset. It may be on a select or an input.
 *
 * @example
 * ```ts
 * declare const Choices: any; // From its script tag
 *
 * connectChoices(new Choices('#country'));
 * ```
 */
export function connectChoices(choices: Choices): Disconnect {
  const input = choices.passedElement.element;
  return connectWidget(input, {
    write(text) {
      const isSelect = input instanceof HTMLSelectElement;
      // Removing the items also clears the input, so read the values first.
      const values = isSelect ? selectedValuesOf(input) : text.split(choices.config.delimiter).filter(Boolean);
      choices.removeActiveItems();
      if (isSelect) choices.setChoiceByValue(values);
      else choices.setValue(values);
    },
  });
}
