import { membersOf } from '../../../shared/values.js';
import { features } from '../../features.js';
import { seenTags } from '../../tree.js';
import { byId, formProperty } from '../../util.js';
import type { Adapter, Input } from './adapter.js';
import { checkbox, checkboxes, radios } from './checkable.js';
import { custom, customSwitch, isSwitch } from './custom.js';
import { files } from './files.js';
import { multiSelect, select } from './select.js';
import { calendar, numeric, temporal } from './stepped.js';
import { plain, text } from './text.js';

const BY_TYPE: Record<string, Adapter> = {
  checkbox,
  radio: radios,
  'select-one': select,
  'select-multiple': multiSelect,
  file: files,
  number: numeric,
  range: numeric,
  date: calendar,
  time: temporal,
  week: temporal,
  month: temporal,
  'datetime-local': temporal,
  color: plain,
  hidden: plain,
};

/** A control that posts through a hidden input of its own, as Ionic's checkbox does. */
const postsByTwin = (element: Element): boolean =>
  'required' in element && isNamed(element) && !element.querySelector('input:not([type=hidden]),select,textarea');

/** Another library's control. One that is not form-associated, as Shoelace's, hooks into its form by events. */
export const isCustom = (element: Element): boolean =>
  !!(
    membersOf(element.constructor).formAssociated ||
    (element.shadowRoot && ('checkValidity' in element || postsByTwin(element)))
  );

export function isControl(element: Element): element is Input {
  const holdsValue = isCustom(element)
    ? 'value' in element || 'checked' in element
    : /^(input|select|textarea)$/.test(element.localName);
  return holdsValue && !/^(button|submit|reset|image)$/.test((element as Input).type);
}

/** Another library's radios and checkboxes may have no `type`. */
export function typeOf(input: Input): string {
  if (!isCustom(input)) return input.type;
  if (typeof input.checked === 'boolean' && /radio/.test(input.localName + input.type)) return 'radio';
  return isSwitch(input) && 'checked' in input ? 'checkbox' : '';
}

export const isNamed = (input: Element): boolean => !!input.getAttribute('name');

/** The controls in `parent`, but not those of a field inside it, as one that a choice reveals. */
function controlsIn(parent: Element, found: Input[] = []): Input[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (seenTags().has(child.localName)) continue;
    if (isControl(child)) found.push(child);
    if (child.localName !== 'select') controlsIn(child, found);
  }
  return found;
}

/** The inputs that a field binds: its one control, or a set of radios or of checkboxes. */
export function findInputs(field: Element): Input[] {
  const controls = controlsIn(field);
  if (controls.length < 2) return controls;
  // Rails and ASP.NET put a hidden twin beside a checkbox or a select.
  const shown = controls.filter((input) => input.type !== 'hidden');
  // One without a name is a widget's search box, or a box that selects all.
  let first = shown.find(isNamed) ?? shown[0] ?? controls[0];
  // Django puts a box that clears the file before a file input.
  if (first.type === 'checkbox') first = shown.find(({ type }) => type === 'file') ?? first;
  for (const feature of features.values()) first = feature.pickInput?.(controls, first, field) ?? first;
  const type = typeOf(first);
  if (type !== 'radio' && type !== 'checkbox') return [first];
  const set = shown.filter((input) => typeOf(input) === type && isNamed(input) === isNamed(first));
  // Vaadin's checkbox holds a native one, and the two are one box.
  return set.filter((input, index) => !set[index - 1]?.contains(input));
}

/** The inputs that `for` names: the control with that id, and the others of its set. */
export function findInputsById(field: Element, id: string): Input[] {
  const input = byId(field, id);
  if (!input || !isControl(input)) return [];
  const { form, name } = input;
  const type = typeOf(input);
  if (!name || (type !== 'radio' && type !== 'checkbox')) return [input];
  const others = form ? formProperty(form, 'elements') : (input.getRootNode() as Document).querySelectorAll('[name]');
  return ([...others] as Input[]).filter(
    (other) => other.name === name && other.form === form && typeOf(other) === type,
  );
}

/**
 * `holdsSet` says that the control's value is an array, which makes a lone checkbox a set of one. `isSeen` says that a
 * person fills the input through a widget, so that its constraints count even if it is hidden.
 */
export function chooseAdapter(inputs: Input[], holdsSet: boolean, isSeen: boolean): Adapter {
  const first = inputs[0];
  const adapter = isSeen && first.type === 'hidden' ? text : (BY_TYPE[typeOf(first)] ?? text);
  if (adapter === checkbox && (holdsSet || inputs.length > 1 || first.name?.endsWith('[]'))) return checkboxes;
  return isCustom(first) && adapter !== radios ? (isSwitch(first) ? customSwitch : custom) : adapter;
}
