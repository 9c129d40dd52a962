import { answerOf, isResponse, messageOf } from '../shared/answers.js';
import { invalid, unavailable, type Verdict } from '../shared/results.js';
import { membersOf } from '../shared/values.js';
import { ERRORS, isProblemType } from './envelope.js';
import { fromClient, MAX_CHECK_BYTES, readResponse, type Reply } from './reply.js';

/** Django and Rails list their messages by field, with nothing around them. */
function messageLists(body: Record<string, unknown>): unknown[] {
  // RFC 9457, 3.2: problem details may have any other members, and those that a client does not know are ignored.
  const isProblem = isProblemType(body.type) || (body.status && typeof body.title === 'string');
  return Object.keys(body).map((name) => Array.isArray(body[name]) && (!isProblem || ERRORS.test(name)) && body[name]);
}

/** What a reply says about the value that was checked. */
export function verdictOf({ status, body, redirected }: Reply, cause: unknown): Verdict {
  const answer = answerOf(body);
  const message = messageOf(body);
  if (redirected) return unavailable(cause);
  if (status >= 200 && status < 300) {
    // A 202 has only taken the request in.
    if (answer || (body === undefined && status !== 202)) return undefined;
    if (answer === false || typeof body === 'string') return invalid(message);
  }
  if (status === 409) return invalid(answer ? undefined : message);
  if ((status === 400 || status === 422) && !answer) {
    const said = message ?? answer ?? messageOf({ errors: messageLists(membersOf(body)) });
    if (said !== undefined) return invalid(said || undefined);
  }
  return unavailable(cause);
}

/** The same for a `Response`, or for an HTTP client's reply. */
export function judgeReply(given: unknown, signal: AbortSignal): Verdict | Promise<Verdict> {
  if (isResponse(given)) return readResponse(given, signal).then((reply) => verdictOf(reply, given));
  const reply = fromClient(given);
  return JSON.stringify(reply.body)?.length > MAX_CHECK_BYTES ? unavailable(given) : verdictOf(reply, given);
}
