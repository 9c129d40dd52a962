import { follow, stepsBelow } from '../../dom/bind/by-path.js';
import type { Member } from '../../dom/bind/member.js';
import { containerFrom } from '../../dom/bind/placement.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { memberAt } from '../../dom/tree.js';
import type { Node } from '../../model/nodes/node.js';
import { find } from '../../model/nodes/tree.js';

/** Rails puts a hidden input of the same name before a checkbox, which says "not ticked". */
const isTwin = ({ type, name }: Input, container: Member): boolean =>
  type === 'hidden' &&
  !!container.element.querySelector(`:is(input,select)[name="${CSS.escape(name)}"]:not([type=hidden])`);

/** Whether an input's name stands for a control of the author's model. A hidden one gives way if that `isTaken` by a field. */
export function isInModel(input: Input, form: Member, isTaken: (node: Node) => boolean): boolean {
  const name = input.getAttribute('name');
  const around = memberAt(input);
  if (!name || !form.assigned || around?.kind === 'field') return false;
  const container = containerFrom(around) ?? form;
  const { node: scope, modelFirst, kind } = container;
  if (!modelFirst || isTwin(input, container)) return false;

  const steps = stepsBelow(scope, name);
  let isInNewRow = false;
  const found =
    (kind === 'form' ? find(scope, [name]) : undefined) ??
    follow(scope, steps, (array, index = 0) => {
      isInNewRow ||= !array.rows.length;
      return array.rows[index] ?? array.rows[0];
    }) ??
    (kind === 'group' ? find(scope, steps.slice(-1)) : undefined);
  return isInNewRow || (found?.kind === 'field' && !(input.type === 'hidden' && isTaken(found)));
}
