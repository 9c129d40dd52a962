import { answerOf, isReply, messageOf } from '../../shared/answers.js';
import { report } from '../../shared/faults.js';
import { invalid, isFailure, unavailable, type Verdict } from '../../shared/results.js';
import { isPlainObject, membersOf } from '../../shared/values.js';
import { requireFeature } from '../features.js';

/** Reading a reply's body takes a while. */
export type LateVerdict = Verdict | Promise<Verdict>;

/** Angular's validators give `null` for a pass, and errors such as `{ taken: true }`. Here each means the opposite, as does `undefined`. */
export function reportAngularStyle(owner: object, key: string, result: unknown): void {
  const items = isPlainObject(result) && answerOf(result) === undefined ? Object.values(result) : [];
  const isErrors = items.length > 0 && items.every((item) => item === true || isPlainObject(item));
  if (result != null && !isErrors) return;
  const meaning = isErrors ? 'an object, which passes' : `${result}, which fails`;
  report(owner, `The validator "${key}" returned ${meaning}. Return true or false, or wrap it in fromAngular().`);
}

/** What a sync validator's result means. `value` is what it checked, which it may hand back. */
export function judgeResult(result: unknown, value: unknown): Verdict {
  if (isFailure(result)) return result;
  if (!result) return invalid();
  if (typeof result === 'string') return invalid(result);
  return result !== value && answerOf(result) === false ? invalid(messageOf(result)) : undefined;
}

/** What an async validator resolved with means. */
export function judgeResolved(result: unknown, value: unknown, signal: AbortSignal): LateVerdict {
  if (result === false) return invalid();
  if (!result || result === value) return undefined;
  if (isReply(result)) return requireFeature('replies').judgeReply(result, signal);
  const answer = answerOf(result);
  // These are a reply's body, so `{ valid: 'no' }` is no pass, and the text `true` is no message.
  const isBody = typeof result === 'object' ? 'valid' in result || 'available' in result : answer !== undefined;
  if (!isBody) return judgeResult(result, value);
  return answer ? undefined : answer === false ? invalid(messageOf(result)) : unavailable(result);
}

/** What an async validator rejected with means. `message` is the validator's own, which beats a thrown one. */
export function judgeRejected(reason: unknown, signal: AbortSignal, message?: string): LateVerdict {
  if (isFailure(reason)) return reason;
  const error = membersOf(reason);
  const reply = [reason, error.response].find(isReply);
  if (reply) return requireFeature('replies').judgeReply(reply, signal);
  // An error from a frame or a sandbox is no instance of this `Error`.
  if (reason instanceof Error || error.stack) {
    // Node's system errors, such as a refused connection, and older axios errors are built on a plain Error.
    const plain =
      error.constructor?.name === 'Error' && error.name === 'Error' && !error.syscall && !error.isAxiosError;
    return plain ? { ...invalid(message ?? (error.message as string)), cause: reason } : unavailable(reason);
  }
  return answerOf(reason) === true && typeof reason === 'object' ? undefined : invalid(message ?? messageOf(reason));
}
