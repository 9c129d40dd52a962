import { asPropertyBag } from '../shared/values.js';

/** A server's answer, in one form for `fetch`, axios and the other HTTP clients. */
export interface Reply {
  status: number;
  /**
   * The parsed JSON. Plain text becomes `{ message }`, an empty body `undefined`, and anything else, such as HTML,
   * `null`.
   */
  body: unknown;
  redirected?: unknown;
}

export const MAX_CHECK_REPLY_BYTES = 65_536;

export const contentTypeOf = (response: Response): string => response.headers.get('content-type') ?? '';

/** Reads a response's body. Throws once the body is over `limit` bytes, or `signal` aborts. */
export async function readBytes(
  response: Response,
  signal: AbortSignal,
  limit = MAX_CHECK_REPLY_BYTES,
): Promise<ArrayBuffer> {
  const chunks: BlobPart[] = [];
  let size = 0;
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    size += chunk.length;
    if (size > limit) throw new RangeError(`The reply is over ${limit} bytes.`);
    chunks.push(chunk);
  };
  try {
    await response.body?.pipeTo(new WritableStream({ write }), { signal, preventCancel: true });
  } finally {
    // Do not await this. For a cloned response, `cancel()` resolves only once the other clone is cancelled too.
    response.body?.cancel().catch(() => {});
  }
  return new Blob(chunks).arrayBuffer();
}

/** Decodes bytes in the `charset=` of the content type. With no charset, or an unknown one, decodes them as UTF-8. */
export function decodeByCharset(bytes: ArrayBuffer, type: string): string {
  try {
    return new TextDecoder(/charset=["']?([\w-]+)/i.exec(type)?.[1]).decode(bytes);
  } catch {
    return decodeByCharset(bytes, '');
  }
}

export function parseBody(text: string, type: string): unknown {
  const body = text.trim();
  try {
    // Try JSON whatever the content type says, because many servers send JSON under another type.
    return body ? JSON.parse(body) : undefined;
  } catch {
    return /^text\/plain/i.test(type) && body[0] !== '<' ? { message: body } : null;
  }
}

export async function readResponse(response: Response, signal: AbortSignal, limit?: number): Promise<Reply> {
  const { status, redirected } = response;
  const type = contentTypeOf(response);
  return { status, redirected, body: parseBody(decodeByCharset(await readBytes(response, signal, limit), type), type) };
}

/**
 * The property that holds the body: `data` in axios and AngularJS, `response` in rxjs, `body` or `error` in Angular,
 * and the last two in jQuery.
 */
const BODY_KEYS = ['data', 'response', 'body', 'error', 'responseJSON', 'responseText'];

/** Turns the reply object of an HTTP client, such as axios or jQuery, into a `Reply`. */
export function replyFromClient(given: unknown): Reply {
  const reply = asPropertyBag(given);
  const status = reply.status as number;
  const headers = reply.headers ?? reply.responseHeaders;
  const header = (name: string): unknown =>
    typeof headers === 'function' ? headers(name) : ((headers as Headers)?.get?.(name) ?? asPropertyBag(headers)[name]);
  let body = reply[BODY_KEYS.find((key) => key in reply)!];
  if (typeof body === 'string') {
    // A string is either a JSON string that the client has parsed, or raw text that the client left alone. Parse only
    // raw text.
    const type = String(header('content-type') ?? 'json');
    if (!type.includes('json') || /^\s*([<{[]|$)/.test(body)) body = parseBody(body, type);
  }
  // Some clients give `null` both for an empty body and for a body that is not JSON. The status and the length tell
  // which.
  if (body === null && (status === 204 || Number(header('content-length') ?? 1) === 0)) body = undefined;
  // axios in Node counts the redirects that it followed. In a browser it cannot, but a login page is HTML, and never
  // passes.
  return { status, body, redirected: asPropertyBag(asPropertyBag(reply.request)._redirectable)._redirectCount };
}
