import { translate } from '../../messages/wording.js';
import type { Node as ModelNode } from '../../model/nodes/node.js';
import type { Member } from '../bind/member.js';
import { visibleControlsOf, closestMember } from '../tree.js';
import { byId, closest } from '../util.js';

/**
 * The element that names a member for the user: a field's label, or the legend of a group or of a set of radios or
 * checkboxes.
 */
export function labelOf({ element, inputs, widget, kind }: Member): Element | undefined {
  const [input] = inputs;
  if (inputs.length !== 1) {
    // An array is not named by a legend in one of its rows.
    const inside = element.querySelector('legend');
    const legend =
      (kind === 'array' && closestMember(inside)?.element !== element ? null : inside) ??
      closest(element, 'fieldset')?.querySelector('legend');
    if (legend || !input) return legend ?? undefined;
  }
  const id = input.getAttribute('aria-labelledby')?.match(/\S+/)?.[0];
  const labelledBy = id && byId(input, id);
  // Try a label inside the field first: `input.labels` searches the whole document, which is slow for many errors.
  const innerLabel = element.querySelector('label');
  if (labelledBy || inputs.length > 1) return labelledBy || undefined;
  if (innerLabel && (innerLabel.contains(input) || innerLabel.htmlFor === input.id)) return innerLabel;
  // A hidden input has no `labels`, and a widget may have pointed the label at its own control.
  const control = widget?.control as HTMLInputElement | undefined;
  const labelFor = input.id
    ? (input.getRootNode() as Document).querySelector(`label[for="${CSS.escape(input.id)}"]`)
    : null;
  return (
    input.labels?.[0] ??
    labelFor ??
    control?.labels?.[0] ??
    input.querySelector('[slot=label]') ??
    (control && innerLabel) ??
    undefined
  );
}

function labelTextIn(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  const skipped = 'slotted' in node || node.matches('select,textarea,button,[hidden],[aria-hidden=true]');
  return skipped ? '' : Array.from(node.childNodes, labelTextIn).join('');
}

/** A label's text, without the text of controls and messages inside it, and without a final colon or asterisk. */
export function labelText(label?: Element | null): string {
  return label
    ? Array.from(label.childNodes, labelTextIn)
        .join('')
        .replace(/\s+/g, ' ')
        .replace(/[ :：*]+$/, '')
        .trim()
    : '';
}

export const rowName = (index: number, node: ModelNode): string =>
  translate(['rows.name'], { number: index + 1 }, node.setting('lang'))!;

/**
 * The name of a field or a group in a summary or an announcement. Inside a row it includes the row's legend or number,
 * as in "Guest 2, Name" or "Name (2)".
 */
export function displayNameOf(member: Member): string {
  const label = member.kind === 'form' ? undefined : labelOf(member);
  const [control = member.element] = visibleControlsOf(member);
  // Another library's element may have a `label` attribute, and its checkbox may have the label as its content.
  const name =
    labelText(label) ||
    control.getAttribute('aria-label') ||
    control.getAttribute('label') ||
    ('checked' in control ? labelText(control) : '');
  let row: Member | undefined = member;
  while (row && typeof row.node.name !== 'number') row = row.parent;
  if (!row) return name;
  if (!name) return row === member ? rowName(row.node.name as number, row.node) : '';
  const legend = row.inputs.length ? null : row.element.querySelector('legend');
  if (legend === label) return name;
  // Use the legend only if it is the row's own. A legend inside a field names that field's radios or checkboxes.
  return legend && closestMember(legend) === row
    ? `${labelText(legend)}, ${name}`
    : `${name} (${(row.node.name as number) + 1})`;
}
