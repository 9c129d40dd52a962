import type { Member } from '../../dom/bind/member.js';
import { runEarly, type Phase } from '../../dom/scheduler.js';
import { memberAt, memberOf, membersIn, seenTags } from '../../dom/tree.js';
import { report } from '../../shared/faults.js';
import { BUTTONS } from './buttons.js';

/** A template of plain inputs gets a group around them that takes no room, and so does each row rendered beside it. */
function wrapRows({ content, parentElement }: HTMLTemplateElement, arrayTag: string, tags: string): void {
  const inputs = content.querySelectorAll('[name]');
  // `tags[__index__]` is a whole row.
  const isField = inputs.length === 1 && /(\[|__)\]?$/.test(inputs[0].getAttribute('name')!);
  function wrap(first: ChildNode, ...others: ChildNode[]): void {
    // In the template's own document, where it is not upgraded.
    const wrapper = first.ownerDocument!.createElement(arrayTag.replace(/array$/, isField ? 'field' : 'group'));
    wrapper.style.display = 'contents';
    first.before(wrapper);
    wrapper.append(first, ...others);
  }
  for (const row of [...parentElement!.children]) {
    const isRow = row.localName === content.firstElementChild!.localName && row.querySelector('[name]');
    if (isRow && !row.querySelector(`:is(${tags}):not([data-fp-auto])`)) wrap(row);
  }
  wrap(content.firstChild!, ...[...content.childNodes].slice(1));
}

/** The `<template>` of an array's rows, and the place where they go. */
export class RowTemplate {
  /** What the rows were last in. */
  #home?: Element | null;

  /** Alpine renders its own templates. One that is not a child counts only in an array that has our buttons. */
  static of(array: Member): RowTemplate | undefined {
    const { element } = array;
    const template = [...element.querySelectorAll<HTMLTemplateElement>('template:not([x-for],[x-if])')].find(
      (each) =>
        each.parentNode === element ||
        (memberAt(each) === array && [element, each.content].some((part) => part.querySelector('[data-fp]'))),
    );
    if (!template) return undefined;
    const tags = ['fp-field', 'fp-group', ...seenTags()].join();
    if (!template.content.querySelector(tags) && template.content.querySelector('[name]')) {
      // With no model and no button of ours, such a template is for the page's own script.
      if (!array.modelFirst && ![element, template.content].some((part) => part.querySelector(BUTTONS)))
        return undefined;
      wrapRows(template, element.localName, tags);
    }
    const members = template.content.querySelectorAll(`:is(${tags}):not(:is(${tags}) *)`);
    if (members.length === 1 && template.content.childElementCount === 1) return new RowTemplate(template, members[0]);
    report(element, "A row's <template> must hold one element. Put an <fp-group> around its fields.", element);
    return undefined;
  }

  private constructor(
    readonly element: HTMLTemplateElement,
    /** The row's field or group in the template. */
    private readonly member: Element,
  ) {}

  copy(): Element {
    const row = this.element.content.firstElementChild!.cloneNode(true) as Element;
    // For each submit button that joins a form, Chromium looks through all of the form's controls.
    for (const button of row.querySelectorAll(`button:is(${BUTTONS})`)) button.setAttribute('type', 'button');
    return row;
  }

  /** The whole row, which may be more than its field or group. */
  rowAround(element: Element): Element {
    for (let inner = this.member; inner.parentElement; inner = inner.parentElement) element = element.parentElement!;
    return element;
  }

  putAfter(last: Element | undefined, row: Element): void {
    const { element } = this;
    if (last) last.after(row);
    else if (this.#home?.isConnected && this.#home !== element.parentNode) this.#home.append(row);
    else element.before(row);
  }

  remove(row: Element): void {
    this.#home = row.parentElement;
    row.remove();
  }

  /** Gives the inputs of a row that is out of the page their default text. Any other would be taken for the server's. */
  clear(row: Element): void {
    const form = row.ownerDocument.createElement('form');
    form.append(row);
    HTMLFormElement.prototype.reset.call(form);
  }
}

const runNow = (phase: Phase, tasks: readonly object[]): void =>
  tasks.forEach((task) => runEarly(phase, task as Record<Phase, () => void>));

/**
 * Binds a row that has just been put in the page, ahead of all else that is waiting. So `push` returns the row's real
 * control, and a record can be loaded into it. `take` is given the row's own member, before that shows a control.
 */
export function bindNow<Taken>(row: Element, array: Member, take: (member: Member) => Taken): Taken {
  const members = (): Member[] => [memberOf(row) ?? [], membersIn(row)].flat();
  runNow('scan', members());
  const taken = take(members()[0]);
  let form = array;
  while (form.parent) form = form.parent;
  for (const behaviour of form.behaviours) behaviour.rowAdded?.(members()[0]);
  // That may have given the row more fields.
  runNow('scan', members());
  runNow(
    'arrange',
    members().flatMap(({ asContainer }) => asContainer ?? []),
  );
  runNow('apply', members());
  runNow('finish', members());
  return taken;
}
