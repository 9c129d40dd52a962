import { closest, formProperty } from '../../dom/util.js';

/** Reads the errors and the new CSRF tokens from an HTML page that the server sent in reply to `send`. */

/** Where Django, Rails, Bootstrap, ASP.NET and fieldpipe itself put a rendered error. */
const ERROR_SELECTOR = `.errorlist li, #error_explanation li, .invalid-feedback, .alert-danger li, .field-validation-error,
  .validation-summary-errors li, fp-field[error], [data-fp-error]`;
const NAMED_CONTROL_SELECTOR = ':is(input, select, textarea)[name]:not([type=hidden])';

const errorMessageOf = (element: Element): string =>
  (element.getAttribute('error') ?? element.getAttribute('data-fp-error') ?? element.textContent).trim();

/**
 * The named, visible controls in `element`. Called through the prototype, as an input's name can hide a form's method.
 */
const controlsIn = (element: Element): HTMLInputElement[] =>
  [...Element.prototype.querySelectorAll.call(element, NAMED_CONTROL_SELECTOR)] as HTMLInputElement[];

/** The name of the control that a rendered error belongs to: the only control in the nearest box around the error. */
function fieldNameOfError(error: Element): string | undefined {
  if (error.closest('.nonfield, #error_explanation, .alert-danger, .validation-summary-errors')) return undefined;
  if (error.matches(NAMED_CONTROL_SELECTOR)) return error.getAttribute('name')!;
  let around: Element | null = error;
  while (around && !(around instanceof HTMLFormElement) && !controlsIn(around).length) {
    // Django's `as_p` puts a field's errors just before its paragraph.
    const next: Element | null = around.nextElementSibling;
    around = around.matches('.errorlist') && next instanceof HTMLParagraphElement ? next : around.parentElement;
  }
  const names = new Set(around && controlsIn(around).map(({ name }) => name));
  return names.size === 1 ? [...names][0] : undefined;
}

/**
 * Parses HTML without running or loading anything. Gives `undefined` if Trusted Types forbid `DOMParser` and there is
 * no `parseHTML`.
 */
export function parsePage(html: string): Document | undefined {
  // Trusted Types allow `Document.parseHTML`. With an empty sanitizer, it removes only what could run a script.
  const { parseHTML } = Document as { parseHTML?(html: string, options: object): Document };
  try {
    return parseHTML?.(html, { sanitizer: {} }) ?? new DOMParser().parseFromString(html, 'text/html');
  } catch {
    return undefined;
  }
}

/** The errors that a server has rendered, as text. */
export function errorsIn(page: Document): { path?: string; message: string }[] {
  // Skip text that the present page has too: that is a permanent hint, such as Bootstrap's `.invalid-feedback`, and not
  // a new error.
  const known = new Set(Array.from(document.querySelectorAll(ERROR_SELECTOR), errorMessageOf)).add('');
  return (
    [...page.querySelectorAll(ERROR_SELECTOR)]
      .filter((error) => !known.has(errorMessageOf(error)))
      // ASP.NET names the field in `data-valmsg-for`.
      .map((error) => ({
        path: error.getAttribute('data-valmsg-for') ?? fieldNameOfError(error),
        message: errorMessageOf(error),
      }))
  );
}

function formActionOf(element: Element): string | null {
  const form = closest<HTMLFormElement>(element, 'form');
  return form && formProperty(form, 'getAttribute')('action');
}

/**
 * Copies the CSRF tokens from the reply's page into the form and the `<meta>` tags, since a token may be valid for only
 * one post.
 */
export function copyCsrfTokens(form: HTMLFormElement, page: Document): void {
  for (const token of [...formProperty(form, 'elements'), ...document.querySelectorAll('meta')] as HTMLInputElement[]) {
    const { name, localName, type } = token;
    const attribute = localName === 'meta' ? 'content' : type === 'hidden' && 'value';
    if (!attribute || !/csrf|token|nonce/i.test(name)) continue;
    const all = [...page.querySelectorAll(`${localName}[name="${CSS.escape(name)}"]`)];
    // Rails and Symfony give each of a page's forms a token of its own.
    const own = all.filter((each) => formActionOf(each) === formActionOf(token));
    const [value, other] = new Set((own.length ? own : all).map((each) => each.getAttribute(attribute)));
    if (value && !other) token.setAttribute(attribute, value);
  }
}
