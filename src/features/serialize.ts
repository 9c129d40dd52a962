import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { replaceEntries, typedFields, untouchedText } from '../dom/submit/posted.js';
import { isOn } from '../dom/util.js';
import { INVARIANT, invariantEntries } from '../http/aspnet.js';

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
  const codecs = fields.map(({ node, inputs }): [string, unknown] => [inputs[0].name, node.pipeline.codec]);
  for (const entry of invariantEntries(data, codecs, data.getAll(INVARIANT))) data.append(...entry);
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
