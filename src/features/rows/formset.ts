import { createElement } from '../../dom/util.js';
import { warn } from '../../shared/faults.js';
import { RowNumberer } from './numbering.js';

const REMOVED_ROW_ATTRIBUTE = 'data-fp-removed';

function inputIn(scope: ParentNode, name: string): HTMLInputElement | undefined {
  // Take the last: Rails puts a hidden input of the same name before a checkbox.
  return [...scope.querySelectorAll<HTMLInputElement>(`[name="${CSS.escape(name)}"]`)].at(-1);
}

const hiddenInput = ({ name, value }: { name: string; value: string }): HTMLElement =>
  createElement('input', { type: 'hidden', name, value });

/** The values of a row's inputs, except `ORDER`, as one string to compare. */
const rowValuesAsText = (row: ParentNode): string =>
  Array.from(
    row.querySelectorAll<HTMLInputElement>(':is(input,select,textarea)[name]:not([name$=-ORDER])'),
    ({ value, checked }) => [value, checked],
  ).join();

/** For each template, the controller that removes the listeners which the last `postOrder` added. */
const orderListeners = new WeakMap<Element, AbortController>();

/**
 * Numbers the rows' input names, and keeps the extra inputs that Django's formsets and Rails' nested attributes expect,
 * such as `TOTAL_FORMS`, `DELETE` and `_destroy`.
 */
export class Formset {
  /** The number for a row that is added at the end. */
  #nextNumber = 0;
  #numbering!: RowNumberer;
  readonly #template: HTMLTemplateElement;
  readonly #rowContainer: Element;
  /** The part of each input's name before the row's number, such as `items-` or `order[items_attributes][`. */
  #namePrefix = '';
  /** Django's `TOTAL_FORMS` input. It is absent for any other server. */
  readonly #totalFormsInput?: HTMLInputElement;
  /** Django's `INITIAL_FORMS`: the number of rows that are saved on the server. */
  readonly #savedRowCount: number;

  constructor(template: HTMLTemplateElement) {
    const form = template.closest('form') ?? (template.getRootNode() as ParentNode);
    this.#template = template;
    this.#rowContainer = template.parentElement!;
    this.#readTemplate();
    this.#totalFormsInput = inputIn(form, `${this.#namePrefix}TOTAL_FORMS`);
    this.#savedRowCount = Number(inputIn(form, `${this.#namePrefix}INITIAL_FORMS`)?.value ?? 0);
  }

  /**
   * Prepares a row that the server rendered. If the row is flagged for deletion, as in a refused form that came back,
   * removes it and returns false.
   */
  adopt(row: Element): boolean {
    const next = row.nextElementSibling;
    // Rails renders a row's hidden id just after the row. Move it inside, so that it moves with the row.
    if (next?.getAttribute('name') === this.#nameIn(row, '][id]')) row.append(next);
    const deleteInput = this.#deleteInputOf(row);
    const isFlagged =
      deleteInput?.type === 'checkbox' ? deleteInput.checked : /^(1|on|true)$/i.test(`${deleteInput?.value}`);
    // If the row has no Remove button, keep it: its Delete checkbox is the person's to uncheck.
    if (!isFlagged || !row.querySelector('[data-fp=remove]')) return true;
    this.postRemoval(row);
    row.remove();
    return false;
  }

  /**
   * False, with a warning, for a saved row that has no `DELETE` or `_destroy` input. It would look removed, but stay on
   * the server.
   */
  canRemove(row: Element): boolean {
    this.#readTemplate();
    const can = !this.#isSaved(row) || !!this.#deleteInputOf(row);
    if (!can) warn(row, 'A saved row cannot be removed. Render its DELETE or _destroy input in it.');
    return can;
  }

  /** Whether the row is saved on the server, which then keeps it unless the post asks to delete it. */
  #isSaved(row: Element): boolean {
    if (this.#totalFormsInput) return this.#numberOf(row) < this.#savedRowCount;
    return this.#namePrefix.endsWith('_attributes][') && !!inputIn(row, this.#nameIn(row, '][id]'))?.value;
  }

  /** The input that asks the server to delete the row. */
  #deleteInputOf(row: Element): HTMLInputElement | undefined {
    return inputIn(row, this.#nameIn(row, this.#totalFormsInput ? '-DELETE' : '][_destroy]'));
  }

  /**
   * For a saved row that was removed, adds hidden inputs that post its ids and its delete flag. Returns the element
   * around them.
   */
  postRemoval(row: Element): Element | undefined {
    const name = this.#isSaved(row) && this.#deleteInputOf(row)?.name;
    if (!name) return undefined;
    const kept = [...row.querySelectorAll<HTMLInputElement>('input[type=hidden]')].filter((one) => one.name !== name);
    const inputs = [{ name, value: this.#totalFormsInput ? 'on' : '1' }, ...kept].map(hiddenInput);
    return this.#rowContainer.appendChild(
      createElement('span', { hidden: '', [REMOVED_ROW_ATTRIBUTE]: this.#namePrefix }, ...inputs),
    );
  }

  /**
   * Numbers the rows in order, skipping the numbers of removed rows that are still posted. For Django, saved rows get
   * the lowest numbers.
   */
  number(rows: Element[]): void {
    const taken = new Set(
      Array.from(this.#rowContainer.querySelectorAll(`:scope > [${REMOVED_ROW_ATTRIBUTE}]`), (removal) =>
        this.#numberOf(removal),
      ),
    );
    const isNewDjangoRow = (row: Element): boolean => !!this.#totalFormsInput && !this.#isSaved(row);
    this.#nextNumber = 0;
    const numbers = [...rows.filter((row) => !isNewDjangoRow(row)), ...rows.filter(isNewDjangoRow)].map(
      (row): [Element, number] => {
        while (taken.has(this.#nextNumber)) this.#nextNumber++;
        return [row, this.#nextNumber++];
      },
    );
    for (const number of taken) this.#nextNumber = Math.max(this.#nextNumber, number + 1);
    this.#writeNumbersAndTotal(numbers);
  }

  /** Gives a row that is added at the end the next number, without renumbering the others. */
  numberLast(row: Element): void {
    this.#readTemplate();
    this.#writeNumbersAndTotal([[row, this.#nextNumber++]]);
  }

  /**
   * Fills in each row's `ORDER` input, for Django's `can_order`. A blank new row gets none, or Django would take it as
   * filled in and validate it.
   */
  postOrder(rows: Element[]): void {
    const template = this.#template;
    const ordering = new AbortController();
    orderListeners.get(template)?.abort();
    orderListeners.set(template, ordering);
    rows.forEach((row, index) => {
      const order = inputIn(row, this.#nameIn(row, '-ORDER'));
      if (!order) return;
      const position = (order.value = String(index + 1));
      if (this.#isSaved(row)) return;
      const update = (event?: Partial<FormDataEvent>): void => {
        // Do not overwrite an `ORDER` that the person has typed.
        if (event?.target === order || (order.value && order.value !== position)) return;
        order.value = rowValuesAsText(row) === rowValuesAsText(template.content) ? '' : position;
        if (order.form) event?.formData?.set(order.name, order.value);
      };
      update();
      // Check again when the row is edited, and at `formdata`, since code can fill a row with no `input` event.
      row.addEventListener('input', update, ordering);
      template.closest('form')?.addEventListener('formdata', update, ordering);
    });
  }

  /**
   * Reads the name pattern from the template again. In a nested array it changes whenever the outer row is renumbered.
   */
  #readTemplate(): void {
    const templateRow = this.#template.content.firstElementChild!;
    this.#numbering = new RowNumberer(templateRow);
    [this.#namePrefix = ''] = this.#numbering.read(templateRow);
  }

  #writeNumbersAndTotal(numbers: [Element, number][]): void {
    this.#numbering.write(numbers);
    if (this.#totalFormsInput) this.#totalFormsInput.value = String(this.#nextNumber);
  }

  #numberOf(row: Element): number {
    return this.#numbering.read(row)[1] ?? NaN;
  }

  #nameIn(row: Element, end: string): string {
    return this.#namePrefix + this.#numberOf(row) + end;
  }
}
