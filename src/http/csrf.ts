import { splitName } from '../shared/names.js';
import { ASPNET_TOKEN } from './aspnet.js';

/** Maps the name of each framework's hidden CSRF input to the header in which that framework also accepts the token. */
const HEADER_BY_INPUT = new Map([
  ['csrfmiddlewaretoken', 'x-csrftoken'], // Django
  ['csrf_token', 'x-csrftoken'], // Flask-WTF
  ['authenticity_token', 'x-csrf-token'], // Rails
  ['_token', 'x-csrf-token'], // Laravel
  ['_csrf', 'x-csrf-token'], // Spring, Express
  ['_csrf_token', 'x-csrf-token'], // Phoenix
  ['_csrfToken', 'x-csrf-token'], // CakePHP
  [ASPNET_TOKEN, 'requestverificationtoken'],
]);

const HEADER_BY_COOKIE = new Map([
  ['csrftoken', 'x-csrftoken'],
  ['XSRF-TOKEN', 'x-xsrf-token'],
]);

/** Whether an input holds a CSRF token. Only the last part of the name counts, because Symfony's is `order[_token]`. */
export function isTokenField(name: string): boolean {
  return HEADER_BY_INPUT.has(splitName(name).at(-1)!);
}

function cookieTokenHeaders(page: Document): [string, string][] {
  try {
    return [...HEADER_BY_COOKIE].flatMap(([name, header]) => {
      const value = RegExp(`(?:^|; )${name}=([^;]+)`).exec(page.cookie)?.[1];
      return value ? [[header, decodeURIComponent(value)]] : [];
    });
  } catch {
    // Reading `document.cookie` throws in a sandboxed iframe.
    return [];
  }
}

/**
 * The CSRF tokens in the page's cookies, form and meta tags, as request headers. Send them only to the page's own
 * origin.
 */
export function tokenHeaders(
  page: Document,
  inputs: Iterable<{ name: string; value: string }>,
): Record<string, string> {
  const metaContent = (name: string): string | undefined =>
    page.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content || undefined;
  const headers = Object.fromEntries(cookieTokenHeaders(page));
  for (const { name, value } of inputs) {
    if (HEADER_BY_INPUT.has(name) && value) headers[HEADER_BY_INPUT.get(name)!] = value;
  }
  // Prefer the meta tag to the hidden input. In Rails, the input's token is valid only for the form's own action.
  const [rails, spring] = [metaContent('csrf-token'), metaContent('_csrf')];
  if (rails) headers['x-csrf-token'] = rails;
  if (spring) headers[metaContent('_csrf_header')?.toLowerCase() ?? 'x-csrf-token'] = spring;
  return headers;
}
