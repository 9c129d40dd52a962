import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { replaceEntries, textInputBindings, uneditedText } from '../dom/submit/posted.js';
import { isAttributeOn } from '../dom/util.js';
import { INVARIANT_ENTRY_NAME, invariantEntries } from '../http/aspnet.js';

/**
 * Replaces each field's entry in `data` with its serialized value. Does nothing, and returns false, if any text is
 * uncommitted or does not parse.
 */
export function serializeInto(data: FormData, form: Member): boolean {
  const fields = textInputBindings(form);
  if (fields.some(({ node }) => node.text.uncommitted || node.value === undefined)) return false;
  replaceEntries(data, fields, ({ node, adapter }) => {
    // Unedited text is posted as it came, unless the author added a parser. So a number input's `1.50` does not become
    // `1.5`.
    const hasParser = node.pipeline.options.parsers?.some((parser) => parser !== adapter.codec?.parse);
    const posted = (!hasParser && uneditedText(node)) || (node.toJSON() ?? '');
    return [posted].flat().map((item) => (typeof item === 'object' ? JSON.stringify(item) : String(item)));
  });
  const codecs = fields.map(({ node, inputs }): [string, unknown] => [inputs[0].name, node.pipeline.codec]);
  for (const entry of invariantEntries(data, codecs, data.getAll(INVARIANT_ENTRY_NAME))) data.append(...entry);
  data.set('fp-serialized', '1');
  return true;
}

// Implements `<fp-form serialize>`.
defineFeature('serialize', {
  attach: (form) =>
    isAttributeOn(form.attributes.serialize)
      ? {
          post: (data, validated) => validated && isAttributeOn(form.attributes.serialize) && serializeInto(data, form),
        }
      : undefined,
});
