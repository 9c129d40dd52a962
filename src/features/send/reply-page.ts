import { closest, formProperty } from '../../dom/util.js';

/** What `send` takes from a page that a server answers with: its errors, and its new tokens. */

/** Where Django, Rails, Bootstrap, ASP.NET and fieldpipe itself put a rendered error. */
const ERRORS = `.errorlist li, #error_explanation li, .invalid-feedback, .alert-danger li, .field-validation-error,
  .validation-summary-errors li, fp-field[error], [data-fp-error]`;
const CONTROLS = ':is(input, select, textarea)[name]:not([type=hidden])';

const textOf = (element: Element): string =>
  (element.getAttribute('error') ?? element.getAttribute('data-fp-error') ?? element.textContent).trim();

/** A form's inputs may hide its own `querySelectorAll`. */
const controlsIn = (element: Element): HTMLInputElement[] =>
  [...Element.prototype.querySelectorAll.call(element, CONTROLS)] as HTMLInputElement[];

/** The name of the one control that an error stands with. */
function nameNear(error: Element): string | undefined {
  if (error.closest('.nonfield, #error_explanation, .alert-danger, .validation-summary-errors')) return undefined;
  if (error.matches(CONTROLS)) return error.getAttribute('name')!;
  let around: Element | null = error;
  while (around && !(around instanceof HTMLFormElement) && !controlsIn(around).length) {
    // Django's paragraphs have their errors before them.
    const next: Element | null = around.nextElementSibling;
    around = around.matches('.errorlist') && next instanceof HTMLParagraphElement ? next : around.parentElement;
  }
  const names = new Set(around && controlsIn(around).map(({ name }) => name));
  return names.size === 1 ? [...names][0] : undefined;
}

/** Nothing in the page runs or loads. Gives nothing where Trusted Types forbid the only parser that there is. */
export function parsePage(html: string): Document | undefined {
  // Trusted Types allow this newer parser. With no list of its own, it removes only what could run.
  const { parseHTML } = Document as { parseHTML?(html: string, options: object): Document };
  try {
    return parseHTML?.(html, { sanitizer: {} }) ?? new DOMParser().parseFromString(html, 'text/html');
  } catch {
    return undefined;
  }
}

/** The errors that a server has rendered, as text. */
export function errorsIn(page: Document): { path?: string; message: string }[] {
  // What the present page has as well is a hint, and no news.
  const known = new Set(Array.from(document.querySelectorAll(ERRORS), textOf)).add('');
  return (
    [...page.querySelectorAll(ERRORS)]
      .filter((error) => !known.has(textOf(error)))
      // ASP.NET names the field in `data-valmsg-for`.
      .map((error) => ({ path: error.getAttribute('data-valmsg-for') ?? nameNear(error), message: textOf(error) }))
  );
}

function actionAround(element: Element): string | null {
  const form = closest<HTMLFormElement>(element, 'form');
  return form && formProperty(form, 'getAttribute')('action');
}

/** A token may be good for one post alone, so the form and the `<meta>` tags take the tokens of the server's page. */
export function renewTokens(form: HTMLFormElement, page: Document): void {
  for (const token of [...formProperty(form, 'elements'), ...document.querySelectorAll('meta')] as HTMLInputElement[]) {
    const { name, localName, type } = token;
    const attribute = localName === 'meta' ? 'content' : type === 'hidden' && 'value';
    if (!attribute || !/csrf|token|nonce/i.test(name)) continue;
    const all = [...page.querySelectorAll(`${localName}[name="${CSS.escape(name)}"]`)];
    // Rails and Symfony give each of a page's forms a token of its own.
    const own = all.filter((each) => actionAround(each) === actionAround(token));
    const [value, other] = new Set((own.length ? own : all).map((each) => each.getAttribute(attribute)));
    if (value && !other) token.setAttribute(attribute, value);
  }
}
