import { UNEXPLAINED } from '../../dom/submit/response.js';
import type { Refusal } from '../../dom/submit/response.js';
import { MAX_SUBMIT_BYTES, refusalIn } from '../../http/refusal.js';
import { fromClient, readResponse, typeOf, type Reply } from '../../http/reply.js';
import type { Node } from '../../model/nodes/node.js';
import { isReply, isResponse } from '../../shared/answers.js';
import { warn } from '../../shared/faults.js';
import { membersOf } from '../../shared/values.js';
import { errorSetter } from '../../model/server-errors/set-errors.js';

const MAX_MILLISECONDS = 10_000;

async function replyOf(response: Response): Promise<Reply> {
  const { status, redirected, ok, bodyUsed } = response;
  const type = typeOf(response);
  const unread = { status, redirected, body: undefined };
  if (bodyUsed || !(type.includes('json') || (!ok && type.startsWith('text/plain')))) return unread;
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), MAX_MILLISECONDS);
  try {
    // A clone, as the author may want the body too.
    return await readResponse(response.clone(), abort.signal, MAX_SUBMIT_BYTES);
  } catch {
    // The request stays open until the original body is given up as well.
    response.body?.cancel().catch(() => {});
    return unread;
  } finally {
    clearTimeout(timer);
  }
}

/** What the promise given to `respondWith` says. A success gives nothing. */
export async function refusalOf(group: Node, promise: Promise<unknown>): Promise<Refusal | undefined> {
  const setErrors = errorSetter(group);
  let failed = false;
  const result = await promise.catch((reason: unknown) => {
    failed = true;
    // axios rejects a refusal, with the reply in `response`.
    return isReply(reason) && !isReply(membersOf(reason).response) ? reason : membersOf(reason).response;
  });
  const isPlain = !isReply(result);
  const reply = isPlain
    ? { status: 200, body: result }
    : isResponse(result)
      ? await replyOf(result)
      : fromClient(result);
  const refusal = refusalIn(reply);
  if (refusal) return () => setErrors(refusal.errors, { isBody: true });
  if (failed) return UNEXPLAINED;
  if (
    reply.redirected ||
    (isResponse(result) && typeOf(result).includes('html') && result.headers.get('content-length') !== '0')
  ) {
    const mend = 'Send "Accept: application/json", or use <fp-form send>.';
    warn(group.control, `respondWith took a redirect or an HTML page as success, but it may be a refusal. ${mend}`);
  }
  return undefined;
}
