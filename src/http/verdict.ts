import { yesOrNoOf, isFetchResponse, messageOf } from '../shared/answers.js';
import { invalid, unavailable, type Verdict } from '../shared/results.js';
import { asPropertyBag } from '../shared/values.js';
import { ERROR_WRAPPER_KEY, isProblemDetailsType } from './envelope.js';
import { replyFromClient, MAX_CHECK_REPLY_BYTES, readResponse, type Reply } from './reply.js';

/** The lists in a body such as `{ email: ['Taken'] }`, which is how Django and Rails answer. */
function messageLists(body: Record<string, unknown>): unknown[] {
  // RFC 9457, 3.2 tells clients to ignore unknown properties of problem details, so read only those named like
  // `errors`.
  const isProblem = isProblemDetailsType(body.type) || (body.status && typeof body.title === 'string');
  return Object.keys(body).map(
    (name) => Array.isArray(body[name]) && (!isProblem || ERROR_WRAPPER_KEY.test(name)) && body[name],
  );
}

/**
 * Turns the reply to an async check into a pass, a failure or `unavailable`. The doc comment of `remote` lists the
 * rules.
 */
export function verdictOf({ status, body, redirected }: Reply, cause: unknown): Verdict {
  const answer = yesOrNoOf(body);
  const message = messageOf(body);
  if (redirected) return unavailable(cause);
  if (status >= 200 && status < 300) {
    // An empty 2xx passes, except 202 Accepted, which means that the server has not checked the value yet.
    if (answer || (body === undefined && status !== 202)) return undefined;
    if (answer === false || typeof body === 'string') return invalid(message);
  }
  if (status === 409) return invalid(answer ? undefined : message);
  if ((status === 400 || status === 422) && !answer) {
    const refusal = message ?? answer ?? messageOf({ errors: messageLists(asPropertyBag(body)) });
    if (refusal !== undefined) return invalid(refusal || undefined);
  }
  return unavailable(cause);
}

/** Applies `verdictOf` to a fetch `Response`, or to the reply object of an HTTP client such as axios. */
export function judgeReply(given: unknown, signal: AbortSignal): Verdict | Promise<Verdict> {
  if (isFetchResponse(given)) return readResponse(given, signal).then((reply) => verdictOf(reply, given));
  const reply = replyFromClient(given);
  return JSON.stringify(reply.body)?.length > MAX_CHECK_REPLY_BYTES ? unavailable(given) : verdictOf(reply, given);
}
