import type { Untyped } from '../../model/types.js';
import type { Adapter, Input } from './adapter.js';
import { checkbox, checkboxes, radios } from './checkable.js';
import { custom } from './custom.js';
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

const isCustom = (element: Element): boolean => !!(element.constructor as Untyped).formAssociated;

function isControl(element: Untyped): element is Input {
  if (isCustom(element))
    return !/^(button|submit|reset)$/.test(element.type) && ('value' in element || 'checked' in element);
  return /^(input|select|textarea)$/.test(element.localName) && !/^(button|submit|reset|image)$/.test(element.type);
}

/** The inputs that a field binds: the first control in it, and for a radio or a checkbox the rest of its set. */
export function findInputs(field: Element): Input[] {
  const controls = [...field.querySelectorAll('*')].filter(isControl);
  // Rails and ASP.NET put a hidden twin beside a checkbox or a select.
  const first = controls.find((input) => input.type !== 'hidden') ?? controls[0];
  if (!first) return [];
  const isSet = !isCustom(first) && (first.type === 'radio' || first.type === 'checkbox');
  return isSet ? controls.filter(({ type }) => type === first.type) : [first];
}

/** `holdsSet` says that the control's value is an array, which makes a lone checkbox a set of one. */
export function chooseAdapter(inputs: Input[], holdsSet: boolean): Adapter {
  const [first] = inputs;
  if (isCustom(first)) return custom;
  const adapter = BY_TYPE[first.type] ?? text;
  return adapter === checkbox && (holdsSet || inputs.length > 1 || first.name.endsWith('[]')) ? checkboxes : adapter;
}
