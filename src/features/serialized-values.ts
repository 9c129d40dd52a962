import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { inheritedAttribute } from '../dom/tree.js';
import { isAttributeOn } from '../dom/util.js';
import { markupDefaultsByField } from '../model/records/write.js';
import { warn } from '../shared/faults.js';
import { isFailure } from '../shared/results.js';
import { equalByJSON, equal } from '../shared/values.js';

/**
 * Reads an input's `value` attribute again, as a serialized value. The field first read it as typed text, and in German
 * that turns `1.234` into 1234. Without `serialized-values`, this only warns if the two numbers differ.
 */
function readValueAsSerialized(field: Member): void {
  const { binding } = field;
  if (!binding) return;
  const { node, inputs } = binding;
  const { pipeline, initial } = node;
  const { text } = initial;
  // Act only while the initial text is the attribute's. Any other text was typed, or has been converted here already.
  if (!text || text !== inputs[0].defaultValue || !pipeline.codec || node.setting('serialized')) return;
  node.configure({ serialized: true });
  let value = pipeline.parse(text);
  node.configure({ serialized: false });
  const isSerialized = isAttributeOn(inheritedAttribute(field, 'serializedValues'));
  // A number that the codec refuses, as for too many decimals, must show that error. As German text, `1.234` would
  // pass.
  if (isSerialized && isFailure(value) && typeof initial.value === 'number' && isFailure(pipeline.deserialize(+text)))
    value = +text;
  // Leave text that is not a serialized value: a server sends invalid text back just as it was typed.
  if (isFailure(value)) return;

  if (!isSerialized) {
    if (typeof initial.value !== 'number' || value === initial.value) return;
    const read = `The value "${text}" was read as typed text, which gives ${JSON.stringify(pipeline.serialize(initial.value))}.`;
    return warn(field.element, `${read} If the server rendered it serialized, add serialized-values to the <fp-form>.`);
  }
  const shown = pipeline.format(value);
  // If formatting rounds the value, as 1.005 to `1.01`, keep the value itself and not the text.
  const isExact = equalByJSON(pipeline.parse(shown), value);
  const untouched = node.control.pristine && equal(node.text.view, text);
  if (untouched && isExact) node.adoptText(shown);
  else if (untouched) node.setValue(value);
  node.setInitial(isExact ? { text: shown } : { given: value });
  markupDefaultsByField.set(node, node.initial);
  node.refresh();
}

// Implements `<fp-form serialized-values>`.
defineFeature('serialized-values', {
  attach(field) {
    const mayMatter =
      field.attributes.as ||
      isAttributeOn(inheritedAttribute(field, 'serializedValues') ?? inheritedAttribute(field, 'serialize'));
    const read = (): void => readValueAsSerialized(field);
    return field.kind === 'field' && mayMatter ? { apply: read, afterReset: read } : undefined;
  },
});
