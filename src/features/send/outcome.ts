import { MAX_SUBMIT_BYTES, refusalIn } from '../../http/refusal.js';
import { decode, parseBody, readBytes, typeOf } from '../../http/reply.js';
import { membersOf } from '../../shared/values.js';
import { errorsIn, parsePage } from './reply-page.js';

/** What a reply says of the form. With none of `to`, `errors` and `doubt`, the form was saved. */
export interface Outcome {
  /** Where the server redirected. */
  to?: URL;
  /** What the server objects to, in its own shape. */
  errors?: unknown;
  /** Why it is not known whether the form was saved, for the console. */
  doubt?: string;
  /** The JSON or the text of a success. */
  body?: unknown;
  page?: Document;
}

const MEND = 'Drop "send" and let the browser post, or answer with JSON.';

interface Content {
  /** As `parseBody` gives it. */
  parsed: unknown;
  /** The JSON, or else the text. */
  body: unknown;
  isPage: boolean;
  page?: Document;
}

/** Throws if the body is too long, or does not end in time. */
export async function contentOf(response: Response, signal: AbortSignal): Promise<Content> {
  const type = typeOf(response);
  // A clone, as the author may want the body too.
  const bytes = await readBytes(response.clone(), signal, MAX_SUBMIT_BYTES);
  const meta = type.includes('html') && /<meta[^>]*charset[^>]*/i.exec(decode(bytes.slice(0, 1024), ''));
  const text = decode(bytes, `${type} ${meta}`);
  const parsed = parseBody(text, type);
  const isText = text.trim() !== 'null' && (parsed === null || membersOf(parsed).message === text.trim());
  const isPage = isText && (/html|json/.test(type) || /^\s*<(?!\?xml)/.test(text));
  return { parsed, body: isText ? text : parsed, isPage, page: isPage ? parsePage(text) : undefined };
}

/** What became of a form that was sent to `action`. `namesField` tells whether errors are about one of its fields. */
export async function outcomeOf(
  response: Response,
  action: URL,
  signal: AbortSignal,
  namesField: (errors: unknown) => boolean,
): Promise<Outcome> {
  const { status, url, ok, redirected } = response;
  // A 201 answers the post itself, so a 307 or a 308 passed that on. A 406 says that a page has no JSON to give.
  const to = redirected && status !== 201 && (ok || status === 406) ? new URL(url + action.hash) : undefined;
  // A server that redirects back to the form may have put its errors there, and will show them only once.
  const isBack = url === location.href.split('#')[0];
  if (to && !(ok && (isBack || typeOf(response).includes('json')))) return { to };

  const { parsed, body, isPage, page }: Content = await contentOf(response, signal).catch((cause) => {
    if (ok && (isBack || !to)) throw cause;
    return { parsed: null, body: null, isPage: false };
  });
  const rendered = page && status < 500 ? errorsIn(page) : [];
  if (rendered.length) return { errors: rendered, page };
  const refusal = refusalIn({ status, body: parsed }, true);
  // Rails saves a record, and only then finds that it has no JSON to answer with.
  if (status === 406 && !namesField(parsed)) return { doubt: `The reply is a 406. ${MEND}` };
  // `fetch` does not tell a 307, which passes the post on, from a 303 after a save, whose next page has failed.
  if (refusal && redirected && isPage) return { doubt: `A redirect ended in a ${status} page. ${MEND}`, page };
  if (refusal) return { errors: refusal.errors ?? [], page };
  if (to?.pathname === `${action.pathname}/` && !isPage) {
    return { doubt: `The server may have dropped the post as it redirected. Make the action ${to.pathname}.` };
  }
  // A page that could not be parsed may hold errors.
  if (to && (page || !isPage)) return { to };
  return isPage ? { doubt: `The reply is a page. ${MEND}`, page } : { body };
}
