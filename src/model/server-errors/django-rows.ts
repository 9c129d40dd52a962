import type { FormsetRows } from '../../http/locate.js';
import type { Page } from '../page.js';

/** Finds the form's Django formsets by their `TOTAL_FORMS` inputs, and lists each formset's row numbers. */
export function formsetsIn(page?: Page): FormsetRows[] {
  const posted = new Map<string, string>();
  for (const { name, value, type, checked } of page?.inputs() ?? []) {
    if (checked || type !== 'checkbox') posted.set(name, value);
  }
  return [...posted].flatMap(([name, total]): FormsetRows[] => {
    const prefix = /^(.*-)TOTAL_FORMS$/.exec(name)?.[1];
    if (!prefix) return [];
    const all = Array.from({ length: +total }, (_, number) => number);
    const kept = all.filter((number) => !/^(1|on|true)$/i.test(`${posted.get(`${prefix}${number}-DELETE`)}`));
    return [{ prefix, numbers: [all, kept] }];
  });
}
