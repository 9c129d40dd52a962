import { plainText } from '../model/plain-text.js';
import { isField } from '../model/nodes/field.js';
import { nodeOf } from '../model/nodes/node.js';
import type { ValidatorContext } from '../model/types.js';

/** Applies a rule about text: to the value when that is a string, else to the text that it was read from. */
export function textPasses(
  test: (text: string) => boolean,
  value: unknown,
  view: unknown,
  { control }: ValidatorContext,
): boolean {
  if (typeof value === 'string' || value == null) return test(value ?? '');
  const node = nodeOf(control);
  const codec = isField(node) ? node.pipeline.codec : undefined;
  if (!codec || !isField(node)) return [view].flat().every((item) => test(String(item)));
  // A list passes item by item, and a number without its group marks.
  if ((Array.isArray(value) || typeof value === 'number') && [value].flat().every((item) => test(String(item))))
    return true;
  const isText = typeof view === 'string';
  if (isText && (test(view) || test(plainText(node, view)))) return true;
  // A server that is sent the serialized value never sees the typed text, so the formatted text stands in for it.
  return (!isText || !!node.setting('serialized')) && test(codec.format(value, node.setting('locale')));
}
