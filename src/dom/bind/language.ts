import { closestAcrossShadows } from '../util.js';
import type { Member } from './member.js';

/** The `lang` of `<html>` as the page set it, ignoring any change by the browser's translator. */
let originalLang: string | undefined;

/**
 * Whether the browser has translated the page. Google's translator adds a class to `<html>`, and Edge's adds
 * `_msttexthash` attributes.
 */
const isTranslated = (): boolean => !!document.querySelector('html[class*=translated-],[_msttexthash]');

/** The language for an element's messages: the nearest `lang` attribute, also outside its shadow root. */
export function langOf(element: Element): string | undefined {
  return closestAcrossShadows(element, '[lang]')?.getAttribute('lang') || undefined;
}

/**
 * The locale in which an element's dates and numbers are written. Unlike `langOf`, it ignores a translator's change to
 * `<html lang>`, since the server still expects the original format.
 */
export function localeOf({ element, lang }: Member): string | undefined {
  const page = document.documentElement;
  if (originalLang === undefined || (page.lang !== originalLang && !isTranslated())) originalLang = page.lang;
  const isFromTranslator = page.lang !== originalLang && (closestAcrossShadows(element, '[lang]') ?? page) === page;
  return isFromTranslator ? originalLang || undefined : lang;
}
