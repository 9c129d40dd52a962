import { create } from '../../dom/util.js';
import { warn } from '../../shared/faults.js';
import { Numbering } from './numbering.js';

const REMOVED = 'data-fp-removed';

function inputIn(scope: ParentNode, name: string): HTMLInputElement | undefined {
  // Rails puts a hidden twin before a checkbox.
  return [...scope.querySelectorAll<HTMLInputElement>(`[name="${CSS.escape(name)}"]`)].at(-1);
}

const hiddenInput = ({ name, value }: { name: string; value: string }): HTMLElement =>
  create('input', { type: 'hidden', name, value });

/** What a row's inputs hold, other than its `ORDER`, as a text to compare. */
const contentOf = (row: ParentNode): string =>
  Array.from(
    row.querySelectorAll<HTMLInputElement>(':is(input,select,textarea)[name]:not([name$=-ORDER])'),
    ({ value, checked }) => [value, checked],
  ).join();

/** By template, what ends the listeners of the last `postOrder`. */
const orderings = new WeakMap<Element, AbortController>();

/** What Django's formsets and Rails' nested attributes need of the rows that are posted. Other rows need nothing. */
export class Formset {
  /** The number for a row that is added at the end. */
  #next = 0;
  #numbering!: Numbering;
  readonly #template: HTMLTemplateElement;
  readonly #home: Element;
  /** What each name has before the row's number: `items-`, or `order[items_attributes][`. */
  #stem = '';
  readonly #total?: HTMLInputElement;
  readonly #initial: number;

  constructor(template: HTMLTemplateElement) {
    const form = template.closest('form') ?? (template.getRootNode() as ParentNode);
    this.#template = template;
    this.#home = template.parentElement!;
    this.#readTemplate();
    this.#total = inputIn(form, `${this.#stem}TOTAL_FORMS`);
    this.#initial = Number(inputIn(form, `${this.#stem}INITIAL_FORMS`)?.value ?? 0);
  }

  /** Takes in a row that the server rendered. Returns false for one that was removed before the server refused the form. */
  adopt(row: Element): boolean {
    const next = row.nextElementSibling;
    // Rails renders a row's id just after the row, where a move would leave it behind.
    if (next?.getAttribute('name') === this.#nameIn(row, '][id]')) row.append(next);
    const flag = this.#flagOf(row);
    const isFlagged = flag?.type === 'checkbox' ? flag.checked : /^(1|on|true)$/i.test(`${flag?.value}`);
    // With no button of ours, the flag is a checkbox that the person may want to untick.
    if (!isFlagged || !row.querySelector('[data-fp=remove]')) return true;
    this.postRemoval(row);
    row.remove();
    return false;
  }

  /** A saved row without its flag would look removed, and stay on the server. */
  canRemove(row: Element): boolean {
    this.#readTemplate();
    const can = !this.#isSaved(row) || !!this.#flagOf(row);
    if (!can) warn(row, 'A saved row cannot be removed. Render its DELETE or _destroy input in it.');
    return can;
  }

  /** Whether the server has the row, and keeps it unless it is told not to. */
  #isSaved(row: Element): boolean {
    if (this.#total) return this.#numberOf(row) < this.#initial;
    return this.#stem.endsWith('_attributes][') && !!inputIn(row, this.#nameIn(row, '][id]'))?.value;
  }

  /** The input that asks the server to delete the row. */
  #flagOf(row: Element): HTMLInputElement | undefined {
    return inputIn(row, this.#nameIn(row, this.#total ? '-DELETE' : '][_destroy]'));
  }

  /** Puts in what is still posted for a removed row: its hidden inputs, and the flag. */
  postRemoval(row: Element): Element | undefined {
    const name = this.#isSaved(row) && this.#flagOf(row)?.name;
    if (!name) return undefined;
    const kept = [...row.querySelectorAll<HTMLInputElement>('input[type=hidden]')].filter((one) => one.name !== name);
    const inputs = [{ name, value: this.#total ? 'on' : '1' }, ...kept].map(hiddenInput);
    return this.#home.appendChild(create('span', { hidden: '', [REMOVED]: this.#stem }, ...inputs));
  }

  /** Numbers the rows in order. A removed row keeps its number, and Django wants its saved rows before the others. */
  number(rows: Element[]): void {
    const taken = new Set(
      Array.from(this.#home.querySelectorAll(`:scope > [${REMOVED}]`), (removal) => this.#numberOf(removal)),
    );
    const isLate = (row: Element): boolean => !!this.#total && !this.#isSaved(row);
    this.#next = 0;
    const numbers = [...rows.filter((row) => !isLate(row)), ...rows.filter(isLate)].map((row): [Element, number] => {
      while (taken.has(this.#next)) this.#next++;
      return [row, this.#next++];
    });
    for (const number of taken) this.#next = Math.max(this.#next, number + 1);
    this.#write(numbers);
  }

  /** Numbers one more row, without a look at the others. */
  numberLast(row: Element): void {
    this.#readTemplate();
    this.#write([[row, this.#next++]]);
  }

  /** Fills in the `ORDER` of Django's `can_order`. Django would validate a blank new row that had one, so that has none. */
  postOrder(rows: Element[]): void {
    const template = this.#template;
    const ordering = new AbortController();
    orderings.get(template)?.abort();
    orderings.set(template, ordering);
    rows.forEach((row, index) => {
      const order = inputIn(row, this.#nameIn(row, '-ORDER'));
      if (!order) return;
      const position = (order.value = String(index + 1));
      if (this.#isSaved(row)) return;
      const update = (event?: Partial<FormDataEvent>): void => {
        // A number that the person types is theirs.
        if (event?.target === order || (order.value && order.value !== position)) return;
        order.value = contentOf(row) === contentOf(template.content) ? '' : position;
        if (order.form) event?.formData?.set(order.name, order.value);
      };
      update();
      // The row may yet be filled in or emptied. Code does that with no `input` event.
      row.addEventListener('input', update, ordering);
      template.closest('form')?.addEventListener('formdata', update, ordering);
    });
  }

  /** An outer array rewrites the template when its own row gets another number. */
  #readTemplate(): void {
    const model = this.#template.content.firstElementChild!;
    this.#numbering = new Numbering(model);
    [this.#stem = ''] = this.#numbering.read(model);
  }

  #write(numbers: [Element, number][]): void {
    this.#numbering.write(numbers);
    if (this.#total) this.#total.value = String(this.#next);
  }

  #numberOf(row: Element): number {
    return this.#numbering.read(row)[1] ?? NaN;
  }

  #nameIn(row: Element, end: string): string {
    return this.#stem + this.#numberOf(row) + end;
  }
}
