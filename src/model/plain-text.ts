import { isFailure } from '../shared/results.js';
import type { FieldNode } from './nodes/field.js';

/** Typed text as it is posted: trimmed, and without marks that a server could misread. Other values are kept. */
export function plainText<View>(field: FieldNode, typed: View): View | string {
  if (typeof typed !== 'string') return typed;
  const { codec } = field.pipeline;
  const text = field.pipeline.trimmed(typed) as string;
  if (!text || !codec?.plain || field.setting('serialized')) return text;
  const locale = field.setting('locale');
  const value = codec.parse(text, locale);
  return value == null || isFailure(value) ? text : codec.plain(value, locale);
}
