import { membersOf } from '../shared/values.js';

/** What a server answered, whichever client asked. */
export interface Reply {
  status: number;
  /** Parsed JSON, or plain text as `{ message }`. No body is `undefined`, and one that says nothing is `null`. */
  body: unknown;
  redirected?: unknown;
}

export const MAX_CHECK_BYTES = 65_536;

export const typeOf = (response: Response): string => response.headers.get('content-type') ?? '';

/** Reads a body, and gives up on one that is too long or no longer wanted. */
export async function readBytes(
  response: Response,
  signal: AbortSignal,
  limit = MAX_CHECK_BYTES,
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
    // Not awaited: cancelling a cloned body ends only once its twin is cancelled too.
    response.body?.cancel().catch(() => {});
  }
  return new Blob(chunks).arrayBuffer();
}

/** Reads bytes in the first `charset=` that `type` names, or else as UTF-8. */
export function decode(bytes: ArrayBuffer, type: string): string {
  try {
    return new TextDecoder(/charset=["']?([\w-]+)/i.exec(type)?.[1]).decode(bytes);
  } catch {
    return decode(bytes, '');
  }
}

export function parseBody(text: string, type: string): unknown {
  const body = text.trim();
  try {
    // Many servers send JSON under another type, so the type is not asked first.
    return body ? JSON.parse(body) : undefined;
  } catch {
    return /^text\/plain/i.test(type) && body[0] !== '<' ? { message: body } : null;
  }
}

export async function readResponse(response: Response, signal: AbortSignal, limit?: number): Promise<Reply> {
  const { status, redirected } = response;
  const type = typeOf(response);
  return { status, redirected, body: parseBody(decode(await readBytes(response, signal, limit), type), type) };
}

/** Where axios and AngularJS, rxjs, Angular and jQuery keep the body that they have read. */
const BODY_KEYS = ['data', 'response', 'body', 'error', 'responseJSON', 'responseText'];

/** Takes a reply that an HTTP client has already read. */
export function fromClient(given: unknown): Reply {
  const reply = membersOf(given);
  const status = reply.status as number;
  const headers = reply.headers ?? reply.responseHeaders;
  const header = (name: string): unknown =>
    typeof headers === 'function' ? headers(name) : ((headers as Headers)?.get?.(name) ?? membersOf(headers)[name]);
  let body = reply[BODY_KEYS.find((key) => key in reply)!];
  if (typeof body === 'string') {
    // Text may be a JSON string that was parsed, or a body that could not be.
    const type = String(header('content-type') ?? 'json');
    if (!type.includes('json') || /^\s*([<{[]|$)/.test(body)) body = parseBody(body, type);
  }
  // Some clients give `null` both for no body and for one that is not JSON.
  if (body === null && (status === 204 || Number(header('content-length') ?? 1) === 0)) body = undefined;
  // Node's http client tells of a redirect. A browser's does not, but its login page is HTML.
  return { status, body, redirected: membersOf(membersOf(reply.request)._redirectable)._redirectCount };
}
