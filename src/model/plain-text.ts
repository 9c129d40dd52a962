import { isFailure } from '../shared/results.js';
import type { FieldNode } from './nodes/field.js';

/**
 * The text to post for what was typed: `1.234,50 €` gives `1234,5`. The text is trimmed, and loses the group separators
 * and signs that a server could misread. Anything that is not a string is returned as it is.
 */
export function plainTextToPost<View>(field: FieldNode, typed: View): View | string {
  if (typeof typed !== 'string') return typed;
  const { codec } = field.pipeline;
  const text = field.pipeline.trimmed(typed) as string;
  if (!text || !codec?.plain || field.setting('serialized')) return text;
  const locale = field.setting('locale');
  const value = codec.parse(text, locale);
  return value == null || isFailure(value) ? text : codec.plain(value, locale);
}
