import { asPropertyBag } from '../../../shared/values.js';
import { features } from '../../features.js';
import { memberTags } from '../../tree.js';
import { byId, formProperty } from '../../util.js';
import type { Adapter, Input } from './adapter.js';
import { singleCheckboxAdapter, checkboxSetAdapter, radioSetAdapter } from './checkable.js';
import { customControlAdapter, customSwitchAdapter, isSwitch } from './custom.js';
import { fileAdapter } from './files.js';
import { multiSelectAdapter, selectAdapter } from './select.js';
import { dateAdapter, numberAdapter, timeTextAdapter } from './stepped.js';
import { unconstrainedTextAdapter, textAdapter } from './text.js';

const ADAPTERS_BY_TYPE: Record<string, Adapter> = {
  checkbox: singleCheckboxAdapter,
  radio: radioSetAdapter,
  'select-one': selectAdapter,
  'select-multiple': multiSelectAdapter,
  file: fileAdapter,
  number: numberAdapter,
  range: numberAdapter,
  date: dateAdapter,
  time: timeTextAdapter,
  week: timeTextAdapter,
  month: timeTextAdapter,
  'datetime-local': timeTextAdapter,
  color: unconstrainedTextAdapter,
  hidden: unconstrainedTextAdapter,
};

/**
 * Whether a custom element has no visible native control among its children, and so posts by a hidden input, as Ionic's
 * checkbox does.
 */
const postsByHiddenInput = (element: Element): boolean =>
  'required' in element && isNamed(element) && !element.querySelector('input:not([type=hidden]),select,textarea');

/**
 * Whether `element` is another library's control: form-associated, or with a shadow root and an input's properties, as
 * Shoelace's are.
 */
export const isCustomControl = (element: Element): boolean =>
  !!(
    asPropertyBag(element.constructor).formAssociated ||
    (element.shadowRoot && ('checkValidity' in element || postsByHiddenInput(element)))
  );

export function isControl(element: Element): element is Input {
  const holdsValue = isCustomControl(element)
    ? 'value' in element || 'checked' in element
    : /^(input|select|textarea)$/.test(element.localName);
  return holdsValue && !/^(button|submit|reset|image)$/.test((element as Input).type);
}

/**
 * An input's `type`. A custom element may have none, so it gets `radio`, `checkbox` or `''` from its tag and
 * properties.
 */
export function inputTypeOf(input: Input): string {
  if (!isCustomControl(input)) return input.type;
  if (typeof input.checked === 'boolean' && /radio/.test(input.localName + input.type)) return 'radio';
  return isSwitch(input) && 'checked' in input ? 'checkbox' : '';
}

export const isNamed = (input: Element): boolean => !!input.getAttribute('name');

/** The controls inside `parent`. Those of a nested field, such as an "Other" text box among radios, are left out. */
function controlsIn(parent: Element, found: Input[] = []): Input[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const tag = child.localName;
    if (memberTags().has(tag)) continue;
    if (tag !== 'label' && isControl(child)) found.push(child);
    if (tag !== 'select' && tag !== 'input') controlsIn(child, found);
  }
  return found;
}

/** The inputs that a field binds: its one control, or a set of radios or of checkboxes. */
export function findInputs(field: Element): Input[] {
  const controls = controlsIn(field);
  if (controls.length < 2) return controls;
  // Ignore hidden inputs: Rails and ASP.NET put one of the same name beside a checkbox or a select.
  const shown = controls.filter((input) => input.type !== 'hidden');
  // Prefer a control with a name. A nameless one may be a widget's search box, or a "select all" checkbox.
  let first = shown.find(isNamed) ?? shown[0] ?? controls[0];
  // Django puts a "Clear" checkbox before a file input. The field binds the file input.
  if (first.type === 'checkbox') first = shown.find(({ type }) => type === 'file') ?? first;
  for (const feature of features.values()) first = feature.pickInput?.(controls, first, field) ?? first;
  const type = inputTypeOf(first);
  if (type !== 'radio' && type !== 'checkbox') return [first];
  const set = shown.filter((input) => inputTypeOf(input) === type && isNamed(input) === isNamed(first));
  // Vaadin's checkbox element contains a native checkbox. Count only the outer one.
  return set.filter((input, index) => !set[index - 1]?.contains(input));
}

/** The inputs that `for="id"` names: the control with that id, and for a radio or a checkbox, all of the same name. */
export function findInputsById(field: Element, id: string): Input[] {
  const input = byId(field, id);
  if (!input || !isControl(input)) return [];
  const { form, name } = input;
  const type = inputTypeOf(input);
  if (!name || (type !== 'radio' && type !== 'checkbox')) return [input];
  const others = form ? formProperty(form, 'elements') : (input.getRootNode() as Document).querySelectorAll('[name]');
  return ([...others] as Input[]).filter(
    (other) => other.name === name && other.form === form && inputTypeOf(other) === type,
  );
}

/**
 * Picks the adapter for a field's inputs. `valueIsArray` is true if the control's value is an array: then even a single
 * checkbox gives a list. `filledByWidget` is true if a person fills the input through a widget: then a hidden input is
 * validated like a text input.
 */
export function chooseAdapter(inputs: Input[], valueIsArray: boolean, filledByWidget: boolean): Adapter {
  const first = inputs[0];
  const adapter =
    filledByWidget && first.type === 'hidden' ? textAdapter : (ADAPTERS_BY_TYPE[inputTypeOf(first)] ?? textAdapter);
  if (adapter === singleCheckboxAdapter && (valueIsArray || inputs.length > 1 || first.name?.endsWith('[]')))
    return checkboxSetAdapter;
  return isCustomControl(first) && adapter !== radioSetAdapter
    ? isSwitch(first)
      ? customSwitchAdapter
      : customControlAdapter
    : adapter;
}
