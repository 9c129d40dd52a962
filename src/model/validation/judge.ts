import { yesOrNoOf, isHttpClientReply, messageOf } from '../../shared/answers.js';
import { logErrorOnce } from '../../shared/faults.js';
import { invalid, isFailure, unavailable, type Verdict } from '../../shared/results.js';
import { isPlainObject, asPropertyBag } from '../../shared/values.js';
import { requireFeature } from '../features.js';

/** A verdict, or a promise of one while the body of an HTTP reply is being read. */
export type VerdictOrPromise = Verdict | Promise<Verdict>;

/**
 * Logs a validator that seems to be written for Angular, where `null` passes and `{ taken: true }` fails. Here `null`
 * and `undefined` fail, and an object passes.
 */
export function reportAngularStyle(owner: object, key: string, result: unknown): void {
  const items = isPlainObject(result) && yesOrNoOf(result) === undefined ? Object.values(result) : [];
  const looksLikeAngularErrors = items.length > 0 && items.every((item) => item === true || isPlainObject(item));
  if (result != null && !looksLikeAngularErrors) return;
  const meaning = looksLikeAngularErrors ? 'an object, which passes' : `${result}, which fails`;
  logErrorOnce(owner, `The validator "${key}" returned ${meaning}. Return true or false, or wrap it in fromAngular().`);
}

/**
 * Turns a sync validator's result into a failure, or `undefined` for a pass. A validator may return the `value` itself,
 * and a value such as `{ valid: false }` is then data, and no answer.
 */
export function verdictOfResult(result: unknown, value: unknown): Verdict {
  if (isFailure(result)) return result;
  if (!result) return invalid();
  if (typeof result === 'string') return invalid(result);
  return result !== value && yesOrNoOf(result) === false ? invalid(messageOf(result)) : undefined;
}

/** Turns the result of an async validator's promise into a failure, or `undefined` for a pass. */
export function verdictOfResolved(result: unknown, value: unknown, signal: AbortSignal): VerdictOrPromise {
  if (result === false) return invalid();
  if (!result || result === value) return undefined;
  if (isHttpClientReply(result)) return requireFeature('replies').judgeReply(result, signal);
  const answer = yesOrNoOf(result);
  // `{ valid }`, `{ available }` and `'true'` are a server's answers. So `{ valid: 'no' }` must not pass as any other
  // object would, and `'true'` must not be shown as a message.
  const isServerAnswer = typeof result === 'object' ? 'valid' in result || 'available' in result : answer !== undefined;
  if (!isServerAnswer) return verdictOfResult(result, value);
  return answer ? undefined : answer === false ? invalid(messageOf(result)) : unavailable(result);
}

/**
 * Turns the reason of a rejected promise into a verdict. The validator's `message` option wins over the reason's
 * message.
 */
export function verdictOfRejected(reason: unknown, signal: AbortSignal, message?: string): VerdictOrPromise {
  if (isFailure(reason)) return reason;
  const error = asPropertyBag(reason);
  const reply = [reason, error.response].find(isHttpClientReply);
  if (reply) return requireFeature('replies').judgeReply(reply, signal);
  // An error from an iframe or a sandbox fails `instanceof Error`, so test for `stack` too.
  if (reason instanceof Error || error.stack) {
    // A plain `new Error('Taken')` means that the value is invalid. But Node's network errors (`syscall`) and older
    // axios errors are plain Errors too, and mean that the check could not run.
    const isPlainError =
      error.constructor?.name === 'Error' && error.name === 'Error' && !error.syscall && !error.isAxiosError;
    return isPlainError ? { ...invalid(message ?? (error.message as string)), cause: reason } : unavailable(reason);
  }
  return yesOrNoOf(reason) === true && typeof reason === 'object' ? undefined : invalid(message ?? messageOf(reason));
}
