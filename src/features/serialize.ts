import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { replaceEntries, typedFields, untouchedText } from '../dom/submit/posted.js';
import { isOn } from '../dom/util.js';
import { ASPNET_TOKEN, INVARIANT } from '../http/aspnet.js';

/** Replaces each field's text with its serialized value. It does nothing while some text has no value. */
export function serializeInto(data: FormData, form: Member): boolean {
  const fields = typedFields(form);
  if (fields.some(({ node }) => node.text.uncommitted || node.value === undefined)) return false;
  replaceEntries(data, fields, ({ node, adapter }) => {
    // Only a parser of the author's asks for another form of the text. A number input's `1.50` is serialized already.
    const hasParser = node.pipeline.options.parsers?.some((parser) => parser !== adapter.codec?.parse);
    const posted = (!hasParser && untouchedText(node)) || (node.toJSON() ?? '');
    return [posted].flat().map((item) => (typeof item === 'object' ? JSON.stringify(item) : String(item)));
  });
  if (data.has(ASPNET_TOKEN)) {
    const listed = new Set(data.getAll(INVARIANT)).add('');
    for (const { node, inputs } of fields) {
      if (node.pipeline.codec && !listed.has(inputs[0].name)) data.append(INVARIANT, inputs[0].name);
    }
  }
  data.set('fp-serialized', '1');
  return true;
}

// `<fp-form serialize>`
defineFeature('serialize', {
  attach: (form) =>
    isOn(form.attributes.serialize)
      ? { post: (data, validated) => validated && isOn(form.attributes.serialize) && serializeInto(data, form) }
      : undefined,
});
