import { plainTextToPost } from '../model/plain-text.js';
import { isField } from '../model/nodes/field.js';
import { nodeOf } from '../model/nodes/node.js';
import type { ValidatorContext } from '../model/types.js';

/** Applies a rule about text, such as `pattern`. Tests the value if it is a string, and otherwise the typed text. */
export function passesTextRule(
  test: (text: string) => boolean,
  value: unknown,
  view: unknown,
  { control }: ValidatorContext,
): boolean {
  if (typeof value === 'string' || value == null) return test(value ?? '');
  const node = nodeOf(control);
  const codec = isField(node) ? node.pipeline.codec : undefined;
  if (!codec || !isField(node)) return [view].flat().every((item) => test(String(item)));
  // Test each item of a list, and a number as plain digits, so that `1,234` passes the pattern `\d+`.
  if ((Array.isArray(value) || typeof value === 'number') && [value].flat().every((item) => test(String(item))))
    return true;
  const isText = typeof view === 'string';
  if (isText && (test(view) || test(plainTextToPost(node, view)))) return true;
  // A server that is sent the serialized value never sees the typed text, so it tests the formatted text instead.
  return (!isText || !!node.setting('serialized')) && test(codec.format(value, node.setting('locale')));
}
