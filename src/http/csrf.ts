import { splitName } from '../shared/names.js';
import { ASPNET_TOKEN } from './aspnet.js';

/** The hidden field of each framework, and the header in which that framework also takes its token. */
const FIELDS = new Map([
  ['csrfmiddlewaretoken', 'x-csrftoken'], // Django
  ['csrf_token', 'x-csrftoken'], // Flask-WTF
  ['authenticity_token', 'x-csrf-token'], // Rails
  ['_token', 'x-csrf-token'], // Laravel
  ['_csrf', 'x-csrf-token'], // Spring, Express
  ['_csrf_token', 'x-csrf-token'], // Phoenix
  ['_csrfToken', 'x-csrf-token'], // CakePHP
  [ASPNET_TOKEN, 'requestverificationtoken'],
]);

const COOKIES = new Map([
  ['csrftoken', 'x-csrftoken'],
  ['XSRF-TOKEN', 'x-xsrf-token'],
]);

/** Symfony's is `order[_token]`. */
export function isTokenField(name: string): boolean {
  return FIELDS.has(splitName(name).at(-1)!);
}

function cookiesOf(page: Document): [string, string][] {
  try {
    return [...COOKIES].flatMap(([name, header]) => {
      const value = RegExp(`(?:^|; )${name}=([^;]+)`).exec(page.cookie)?.[1];
      return value ? [[header, decodeURIComponent(value)]] : [];
    });
  } catch {
    // A sandboxed page may not read its cookies.
    return [];
  }
}

/** The tokens that a page and its form hold now, as headers. They are for the page's own origin alone. */
export function tokenHeaders(
  page: Document,
  inputs: Iterable<{ name: string; value: string }>,
): Record<string, string> {
  const meta = (name: string): string | undefined =>
    page.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content || undefined;
  const headers = Object.fromEntries(cookiesOf(page));
  for (const { name, value } of inputs) {
    if (FIELDS.has(name) && value) headers[FIELDS.get(name)!] = value;
  }
  // Rails' field is good for its form's action alone, and its meta tag for any.
  const [rails, spring] = [meta('csrf-token'), meta('_csrf')];
  if (rails) headers['x-csrf-token'] = rails;
  if (spring) headers[meta('_csrf_header')?.toLowerCase() ?? 'x-csrf-token'] = spring;
  return headers;
}
