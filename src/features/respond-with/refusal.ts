import { UNEXPLAINED_FAILURE } from '../../dom/submit/response.js';
import type { ShowRefusalReason } from '../../dom/submit/response.js';
import { MAX_SUBMIT_REPLY_BYTES, refusalIn } from '../../http/refusal.js';
import { replyFromClient, readResponse, contentTypeOf, type Reply } from '../../http/reply.js';
import type { Node } from '../../model/nodes/node.js';
import { isHttpClientReply, isFetchResponse } from '../../shared/answers.js';
import { warn } from '../../shared/faults.js';
import { asPropertyBag } from '../../shared/values.js';
import { errorSetter } from '../../model/server-errors/set-errors.js';

const BODY_TIMEOUT = 10_000;

async function replyOf(response: Response): Promise<Reply> {
  const { status, redirected, ok, bodyUsed } = response;
  const type = contentTypeOf(response);
  const unread = { status, redirected, body: undefined };
  if (bodyUsed || !(type.includes('json') || (!ok && type.startsWith('text/plain')))) return unread;
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), BODY_TIMEOUT);
  try {
    // Read a clone, as the author's code may read the body too.
    return await readResponse(response.clone(), abort.signal, MAX_SUBMIT_REPLY_BYTES);
  } catch {
    // Cancel the original body too, or the connection stays open.
    response.body?.cancel().catch(() => {});
    return unread;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Waits for the promise given to `respondWith`, and reads the server's reply. Resolves to a refusal, or to `undefined`
 * for a success.
 */
export async function refusalOf(group: Node, promise: Promise<unknown>): Promise<ShowRefusalReason | undefined> {
  const setErrors = errorSetter(group);
  let failed = false;
  const result = await promise.catch((reason: unknown) => {
    failed = true;
    // axios rejects the promise for an error status, and puts the reply in `response`.
    return isHttpClientReply(reason) && !isHttpClientReply(asPropertyBag(reason).response)
      ? reason
      : asPropertyBag(reason).response;
  });
  const isPlain = !isHttpClientReply(result);
  const reply = isPlain
    ? { status: 200, body: result }
    : isFetchResponse(result)
      ? await replyOf(result)
      : replyFromClient(result);
  const refusal = refusalIn(reply);
  if (refusal) return () => setErrors(refusal.errors, { isBody: true });
  if (failed) return UNEXPLAINED_FAILURE;
  if (
    reply.redirected ||
    (isFetchResponse(result) && contentTypeOf(result).includes('html') && result.headers.get('content-length') !== '0')
  ) {
    const advice = 'Send "Accept: application/json", or use <fp-form send>.';
    warn(group.control, `respondWith took a redirect or an HTML page as success, but it may be a refusal. ${advice}`);
  }
  return undefined;
}
