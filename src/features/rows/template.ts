import type { Member } from '../../dom/bind/member.js';
import { runNowIfQueued, type Phase } from '../../dom/scheduler.js';
import { closestMember, inheritedAttribute, memberOf, membersInsideElement, memberTags } from '../../dom/tree.js';
import { isAttributeOn } from '../../dom/util.js';
import type { ArrayNode } from '../../model/nodes/array.js';
import { nodeAt } from '../../model/nodes/tree.js';
import { logErrorOnce } from '../../shared/faults.js';
import { splitName } from '../../shared/names.js';
import { ROW_BUTTON_SELECTOR } from './buttons.js';

const ONE_ELEMENT_ADVICE = "A row's <template> must hold one element. Put an <fp-group> around its fields.";

/** Whether `auto` or the model binds a plain input of the template, which makes it one part of a row. */
const isPartOfRow = (input: Element, array: Member): boolean =>
  (isAttributeOn(inheritedAttribute(array, 'auto')) && !input.matches('[type=hidden]')) ||
  (array.modelFirst &&
    splitName(input.getAttribute('name')!).some((step) => nodeAt((array.node as ArrayNode).createRow(), [step])));

/**
 * For a template with plain inputs, wraps its content in an `<fp-group>` or `<fp-field>` with `display: contents`. Rows
 * that the server rendered beside the template are wrapped too.
 */
function wrapRows({ content, parentElement }: HTMLTemplateElement, arrayTag: string, tags: string): void {
  const inputs = content.querySelectorAll('[name]');
  // A single input with a name such as `tags[__index__]` is the whole row, so it gets a field and not a group.
  const isField = inputs.length === 1 && /(\[|__)\]?$/.test(inputs[0].getAttribute('name')!);
  function wrap(...nodes: ChildNode[]): void {
    // Create the wrapper in the node's own document, so that inside a template it is not upgraded.
    const wrapper = nodes[0].ownerDocument!.createElement(arrayTag.replace(/array$/, isField ? 'field' : 'group'));
    wrapper.style.display = 'contents';
    nodes[0].before(wrapper);
    wrapper.append(...nodes);
  }
  for (const row of [...parentElement!.children]) {
    const isRow = row.localName === content.firstElementChild!.localName && row.querySelector('[name]');
    if (isRow && (content.querySelector(tags) || !row.querySelector(`:is(${tags}):not([data-fp-auto])`))) wrap(row);
  }
  wrap(...content.childNodes);
}

/** An array's `<template>`: makes new rows from it, and knows where in the page they go. */
export class RowTemplate {
  /** The parent of the row that was last removed, such as a `<tbody>`. If no rows are left, the next one goes there. */
  #lastRowParent?: Element | null;
  /** The row's field or group in the template. */
  readonly #member: Element;

  /**
   * Finds an array's row template. Alpine's `x-for` and `x-if` are skipped. A template that is not a direct child
   * counts only if the array uses `data-fp` buttons.
   */
  static of(array: Member): RowTemplate | undefined {
    const { element } = array;
    const template = [...element.querySelectorAll<HTMLTemplateElement>('template:not([x-for],[x-if])')].find(
      (each) =>
        each.parentNode === element ||
        (closestMember(each) === array && [element, each.content].some((part) => part.querySelector('[data-fp]'))),
    );
    if (!template) return undefined;
    const tags = ['fp-field', 'fp-group', ...memberTags()].join();
    const { content } = template;
    const findMembers = (): NodeListOf<Element> => content.querySelectorAll(`:is(${tags}):not(:is(${tags}) *)`);
    const [first, second] = findMembers();
    // A single field, group or array is the whole row, unless one of these inputs beside it is bound too.
    const inputs = content.querySelectorAll(
      `:is(input,select,textarea,[name*=__])[name]:not([data-fp-ignore], ${tags}, :is(${tags}) *)`,
    );
    if (first ? [...inputs].some((input) => second || isPartOfRow(input, array)) : content.querySelector('[name]')) {
      // With no model and no `data-fp` button, a template of plain inputs is for the page's own script. Leave it alone.
      if (!first && !array.modelFirst && ![element, content].some((part) => part.querySelector(ROW_BUTTON_SELECTOR)))
        return undefined;
      // Inside a wrapper, a group with no name would be left out of the row's value.
      if (first?.matches('fp-group:not([name])')) logErrorOnce(element, ONE_ELEMENT_ADVICE, element);
      else wrapRows(template, element.localName, tags);
      // The fields of the wrapped rows must find their new parents before the array reads its rows.
      runQueuedTasksNow('scan', membersInsideElement(element));
    }
    const members = findMembers();
    if (members.length === 1 && content.childElementCount === 1) return new RowTemplate(template, members[0]);
    logErrorOnce(element, ONE_ELEMENT_ADVICE, element);
    return undefined;
  }

  private constructor(
    readonly element: HTMLTemplateElement,
    member: Element,
  ) {
    this.#member = member;
  }

  /** Makes a new row's element from the template. */
  copy(): Element {
    const row = this.element.content.firstElementChild!.cloneNode(true) as Element;
    // Set the type before inserting: for each submit button that joins a form, Chromium searches all the form's
    // controls.
    for (const button of row.querySelectorAll(`button:is(${ROW_BUTTON_SELECTOR})`))
      button.setAttribute('type', 'button');
    return row;
  }

  /** Given a row's field or group, returns the row's outermost element, such as the `<tr>` around it. */
  rowAround(element: Element): Element {
    for (let inner = this.#member; inner.parentElement; inner = inner.parentElement) element = element.parentElement!;
    return element;
  }

  putAfter(last: Element | undefined, row: Element): void {
    const { element } = this;
    if (last) last.after(row);
    else if (this.#lastRowParent?.isConnected && this.#lastRowParent !== element.parentNode)
      this.#lastRowParent.append(row);
    else element.before(row);
  }

  remove(row: Element): void {
    this.#lastRowParent = row.parentElement;
    row.remove();
  }

  /**
   * Resets the inputs of a detached row before it is reused. Text left in them would be taken for the row's initial
   * value.
   */
  clear(row: Element): void {
    const form = row.ownerDocument.createElement('form');
    form.append(row);
    HTMLFormElement.prototype.reset.call(form);
  }
}

const runQueuedTasksNow = (phase: Phase, tasks: readonly object[]): void =>
  tasks.forEach((task) => runNowIfQueued(phase, task as Record<Phase, () => void>));

/**
 * Binds a row that was just put in the page, without waiting for the scheduler. So `push()` returns the row's real
 * control, and a record can be loaded into it. `take` is called with the row's member, before that member is bound.
 */
export function bindRowNow<Taken>(row: Element, array: Member, take: (member: Member) => Taken): Taken {
  const members = (): Member[] => [memberOf(row) ?? [], membersInsideElement(row)].flat();
  runQueuedTasksNow('scan', members());
  const taken = take(members()[0]);
  let form = array;
  while (form.parent) form = form.parent;
  for (const behaviour of form.behaviours) behaviour.rowAdded?.(members()[0]);
  // Scan again, since `auto` may just have added fields to the row.
  runQueuedTasksNow('scan', members());
  runQueuedTasksNow(
    'arrange',
    members().flatMap(({ asContainer }) => asContainer ?? []),
  );
  runQueuedTasksNow('apply', members());
  runQueuedTasksNow('finish', members());
  return taken;
}
