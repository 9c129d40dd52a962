import { translate } from '../../messages/wording.js';
import type { Node as ModelNode } from '../../model/nodes/node.js';
import type { Member } from '../bind/member.js';
import { controlsOf, memberAt } from '../tree.js';
import { byId, closest } from '../util.js';

/** What names a field to the user: its label, or for a set or a group, its legend. */
export function labelOf({ element, inputs, widget }: Member): Element | undefined {
  const [input] = inputs;
  if (inputs.length !== 1) {
    const legend = element.querySelector('legend') ?? closest(element, 'fieldset')?.querySelector('legend');
    if (legend || !input) return legend ?? undefined;
  }
  const id = input.getAttribute('aria-labelledby')?.match(/\S+/)?.[0];
  const named = id && byId(input, id);
  // `labels` searches the whole document, which is slow for a summary of many errors.
  const near = element.querySelector('label');
  if (named || inputs.length > 1) return named || undefined;
  if (near && (near.contains(input) || near.htmlFor === input.id)) return near;
  // A hidden input has no `labels`, and a widget may have pointed the label at its own control.
  const control = widget?.control as HTMLInputElement | undefined;
  const own = input.id ? (input.getRootNode() as Document).querySelector(`label[for="${CSS.escape(input.id)}"]`) : null;
  return (
    input.labels?.[0] ??
    own ??
    control?.labels?.[0] ??
    input.querySelector('[slot=label]') ??
    (control && near) ??
    undefined
  );
}

function wordsOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  const skipped = 'slotted' in node || node.matches('select,textarea,button,[hidden],[aria-hidden=true]');
  return skipped ? '' : Array.from(node.childNodes, wordsOf).join('');
}

/** A label's words, without those of the controls and messages in it, and without a closing colon or asterisk. */
export function textOf(label?: Element | null): string {
  return label
    ? Array.from(label.childNodes, wordsOf)
        .join('')
        .replace(/\s+/g, ' ')
        .replace(/[ :：*]+$/, '')
        .trim()
    : '';
}

export const rowName = (index: number, node: ModelNode): string =>
  translate(['rows.name'], { number: index + 1 }, node.setting('lang'))!;

/** What to call a field or a group away from its place. One in a row also says which row: by its legend, or its number. */
export function nameOf(member: Member): string {
  const label = member.kind === 'form' ? undefined : labelOf(member);
  const [control = member.element] = controlsOf(member);
  // Another library's element has its label as an attribute, or a checkbox as its text.
  const name =
    textOf(label) ||
    control.getAttribute('aria-label') ||
    control.getAttribute('label') ||
    ('checked' in control ? textOf(control) : '');
  let row: Member | undefined = member;
  while (row && typeof row.node.name !== 'number') row = row.parent;
  if (!row) return name;
  if (!name) return row === member ? rowName(row.node.name as number, row.node) : '';
  const legend = row.inputs.length ? null : row.element.querySelector('legend');
  if (legend === label) return name;
  // A legend inside a field names that field's set, not the row.
  return legend && memberAt(legend) === row
    ? `${textOf(legend)}, ${name}`
    : `${name} (${(row.node.name as number) + 1})`;
}
