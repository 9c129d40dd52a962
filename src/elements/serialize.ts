import type { FieldElement } from './field-element.js';

/** Replaces each field's text in `data` with its serialized value. It does nothing while some text has no value. */
export function serializeInto(data: FormData, fields: FieldElement[]): void {
  /** By name and then by text, since rows may share a name. */
  const replacements = new Map<string, Map<string, unknown[]>>();
  for (const { binding } of fields) {
    if (!binding || binding.adapter.choice || binding.control.disabled) continue;
    const { control, inputs } = binding;
    if (control.uncommitted || control.value === undefined) return;
    const { name, value } = inputs[0];
    const byText = replacements.get(name) ?? new Map<string, unknown[]>();
    const values = byText.get(value) ?? [];
    values.push(control.toJSON());
    replacements.set(name, byText.set(value, values));
  }
  // `set` would collapse repeated names, so all entries are written again, in their order.
  const entries = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, text] of entries) {
    const values = replacements.get(name)?.get(text as string);
    if (!values?.length) data.append(name, text);
    else {
      for (const item of [values.shift() ?? ''].flat())
        data.append(name, typeof item === 'object' ? JSON.stringify(item) : String(item));
    }
  }
  data.set('fp-serialized', '1');
}
