import { closestAcross } from '../util.js';
import type { Member } from './member.js';

/** The `lang` of `<html>` as the author last left it. */
let authored: string | undefined;

/** Google's translator, also in Chrome, adds a class, and Edge's marks the text that it replaced. */
const isTranslated = (): boolean => !!document.querySelector('html[class*=translated-],[_msttexthash]');

/** The language of the text around an element, which its messages follow. */
export function langOf(element: Element): string | undefined {
  return closestAcross(element, '[lang]')?.getAttribute('lang') || undefined;
}

/**
 * The locale in which an element's dates and numbers are written. A browser's translator changes the page's `lang`,
 * but the server still reads the post in the author's language.
 */
export function localeOf({ element, lang }: Member): string | undefined {
  const page = document.documentElement;
  if (authored === undefined || (page.lang !== authored && !isTranslated())) authored = page.lang;
  const isFromTranslator = page.lang !== authored && (closestAcross(element, '[lang]') ?? page) === page;
  return isFromTranslator ? authored || undefined : lang;
}
