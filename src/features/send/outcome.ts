import { MAX_SUBMIT_REPLY_BYTES, refusalIn } from '../../http/refusal.js';
import { decodeByCharset, parseBody, readBytes, contentTypeOf } from '../../http/reply.js';
import { asPropertyBag } from '../../shared/values.js';
import { errorsIn, parsePage } from './reply-page.js';

/** What the server's reply means for the form. If `to`, `errors` and `doubt` are all absent, the form was saved. */
export interface Outcome {
  /** The address that the server redirected to. */
  to?: URL;
  /** The server's errors, in whatever shape it sent them. */
  errors?: unknown;
  /** Set if it is unknown whether the form was saved: the reason, for the console. */
  doubt?: string;
  /** The JSON or the text of a successful reply. */
  body?: unknown;
  page?: Document;
}

const REMOVE_SEND_ATTRIBUTE_ADVICE = 'Drop "send" and let the browser post, or answer with JSON.';

interface ReplyBody {
  /** The body as `parseBody` gives it, which is the form that `refusalIn` reads. */
  parsed: unknown;
  /** The parsed JSON, or the raw text if the body is not JSON. */
  body: unknown;
  isPage: boolean;
  page?: Document;
}

/** Reads and parses a reply's body. Throws if the body is too long, or does not end in time. */
export async function readReplyBody(response: Response, signal: AbortSignal): Promise<ReplyBody> {
  const type = contentTypeOf(response);
  // Read a clone, as the author's code may read the body too.
  const bytes = await readBytes(response.clone(), signal, MAX_SUBMIT_REPLY_BYTES);
  const meta = type.includes('html') && /<meta[^>]*charset[^>]*/i.exec(decodeByCharset(bytes.slice(0, 1024), ''));
  const text = decodeByCharset(bytes, `${type} ${meta}`);
  const parsed = parseBody(text, type);
  const isText = text.trim() !== 'null' && (parsed === null || asPropertyBag(parsed).message === text.trim());
  const isPage = isText && (/html|json/.test(type) || /^\s*<(?!\?xml)/.test(text));
  return { parsed, body: isText ? text : parsed, isPage, page: isPage ? parsePage(text) : undefined };
}

/**
 * Works out from the reply what became of a form that was sent to `action`. `namesField` tells whether given errors are
 * about one of the form's fields.
 */
export async function outcomeOf(
  response: Response,
  action: URL,
  signal: AbortSignal,
  namesField: (errors: unknown) => boolean,
): Promise<Outcome> {
  const { status, url, ok, redirected } = response;
  // Is this a redirect to follow? Not if it ended in 201, which answers the post itself after a 307 or 308. But yes for
  // 406, which only means that the next page has no JSON version.
  const to = redirected && status !== 201 && (ok || status === 406) ? new URL(url + action.hash) : undefined;
  // After a redirect back to this page, read the reply: it may hold errors that the server shows only once.
  const isThisPage = url === location.href.split('#')[0];
  if (to && !(ok && (isThisPage || contentTypeOf(response).includes('json')))) return { to };

  const { parsed, body, isPage, page }: ReplyBody = await readReplyBody(response, signal).catch((cause) => {
    if (ok && (isThisPage || !to)) throw cause;
    return { parsed: null, body: null, isPage: false };
  });
  const rendered = page && status < 500 ? errorsIn(page) : [];
  if (rendered.length) return { errors: rendered, page };
  const refusal = refusalIn({ status, body: parsed }, true);
  // A 406 does not prove a failure: Rails saves the record first, and only then finds that it cannot answer with JSON.
  if (status === 406 && !namesField(parsed)) return { doubt: `The reply is a 406. ${REMOVE_SEND_ATTRIBUTE_ADVICE}` };
  // An error page after a redirect is ambiguous: either a 307 passed the post on and it failed, or the form was saved
  // and only the next page failed.
  if (refusal && redirected && isPage)
    return { doubt: `A redirect ended in a ${status} page. ${REMOVE_SEND_ATTRIBUTE_ADVICE}`, page };
  if (refusal) return { errors: refusal.errors || [], page };
  if (to?.pathname === `${action.pathname}/` && !isPage) {
    return { doubt: `The server may have dropped the post as it redirected. Make the action ${to.pathname}.` };
  }
  // Follow the redirect, unless the reply is a page that could not be parsed, and so may hold errors.
  if (to && (page || !isPage)) return { to };
  return isPage ? { doubt: `The reply is a page. ${REMOVE_SEND_ATTRIBUTE_ADVICE}`, page } : { body };
}
