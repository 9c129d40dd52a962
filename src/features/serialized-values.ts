import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { inherited } from '../dom/tree.js';
import { isOn } from '../dom/util.js';
import { pageDefaults } from '../model/records/write.js';
import { warn } from '../shared/faults.js';
import { isFailure } from '../shared/results.js';
import { alike, equal } from '../shared/values.js';

/** Reads the `value` attribute, which a field has just taken as typed text, as a serialized value. */
function readRendered(field: Member): void {
  const { binding } = field;
  if (!binding) return;
  const { node, inputs } = binding;
  const { pipeline, initial } = node;
  const { text } = initial;
  // Text other than the attribute's is the person's, or is what this has shown, as in a copy of the page.
  if (!text || text !== inputs[0].defaultValue || !pipeline.codec || node.setting('serialized')) return;
  node.configure({ serialized: true });
  const value = pipeline.parse(text);
  node.configure({ serialized: false });
  // A server gives back as it came the text that it could not read.
  if (isFailure(value)) return;

  if (!isOn(inherited(field, 'serializedValues'))) {
    if (typeof initial.value !== 'number' || value === initial.value) return;
    const read = `The value "${text}" was read as typed text, which gives ${JSON.stringify(pipeline.serialize(initial.value))}.`;
    return warn(field.element, `${read} If the server rendered it serialized, add serialized-values to the <fp-form>.`);
  }
  const shown = pipeline.format(value);
  // A format may round, and then only the value itself will do.
  const isExact = alike(pipeline.parse(shown), value);
  const untouched = node.control.pristine && equal(node.text.view, text);
  if (untouched && isExact) node.adoptText(shown);
  else if (untouched) node.setValue(value);
  node.setInitial(isExact ? { text: shown } : { given: value });
  pageDefaults.set(node, node.initial);
  node.refresh();
}

// `<fp-form serialized-values>`
defineFeature('serialized-values', {
  attach(field) {
    const mayMatter =
      field.attributes.as || isOn(inherited(field, 'serializedValues') ?? inherited(field, 'serialize'));
    const read = (): void => readRendered(field);
    return field.kind === 'field' && mayMatter ? { apply: read, afterReset: read } : undefined;
  },
});
