import { answerOf, isResponse, judgeClientReply, judgeResponse, messageOf, type Verdict } from './reply.js';
import { invalid, isFailure, unavailable } from './results.js';
import type { Untyped } from './types.js';

/** What a sync validator's result means. `value` is what it checked, which it may hand back. */
export function judgeResult(result: unknown, value: unknown): Verdict {
  if (result === true) return undefined;
  if (isFailure(result)) return result;
  if (!result) return invalid();
  if (typeof result === 'string') return invalid(result);
  return result !== value && answerOf(result) === false ? invalid(messageOf(result)) : undefined;
}

function isClientReply(result: Untyped): boolean {
  return typeof result?.status === 'number' && ('data' in result || 'xhr' in result);
}

/** What an async validator resolved with means. */
export function judgeResolved(result: Untyped, value: unknown, signal: AbortSignal): Verdict | Promise<Verdict> {
  if (result === false) return invalid();
  if (!result || result === value) return undefined;
  if (isResponse(result)) return judgeResponse(result, signal);
  return isClientReply(result) ? judgeClientReply(result) : judgeResult(result, value);
}

/** What an async validator rejected with means. `message` is the validator's own, which beats a thrown one. */
export function judgeRejected(reason: Untyped, signal: AbortSignal, message?: string): Verdict | Promise<Verdict> {
  if (isFailure(reason)) return reason;
  for (const reply of [reason, reason?.response]) {
    if (isResponse(reply)) return judgeResponse(reply, signal);
    // Angular's HttpErrorResponse has its body in `error`.
    if (isClientReply(reply) || reply?.name === 'HttpErrorResponse') return judgeClientReply(reply);
  }
  if (reason instanceof Error) {
    // Node's system errors, such as a refused connection, and older axios errors are built on a plain Error.
    const plain = reason.constructor === Error && !('syscall' in reason || 'isAxiosError' in reason);
    return plain ? { ...invalid(message ?? reason.message), cause: reason } : unavailable(reason);
  }
  return answerOf(reason) === true && reason.constructor === Object ? undefined : invalid(message ?? messageOf(reason));
}
