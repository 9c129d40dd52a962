import { asPropertyBag } from '../shared/values.js';
import type { Reply } from './reply.js';

/** The most that is read of the reply to a submit. It is enough for an error on each field of the largest form. */
export const MAX_SUBMIT_REPLY_BYTES = 4_000_000;

/**
 * Whether a list called `issues` or `errors` in a 2xx reply is saved data, such as a project's issues, and not a
 * refusal.
 */
function isRecordData(list: unknown, inRecord: boolean): boolean {
  if (!Array.isArray(list)) return false;
  const { id, message, detail, msg, path, field, pointer, source } = asPropertyBag(list[0]);
  const hasMessage = typeof list[0] === 'string' || message || detail || msg;
  return !(path || field || pointer || source) && (inRecord || !!id || !hasMessage);
}

/**
 * Returns the errors in the reply to a submit, or `undefined` if the submit succeeded. With `strict`, a 2xx reply such
 * as `{ success: false }` is also a refusal.
 */
export function refusalIn({ status, body }: Reply, strict = false): { errors: unknown } | undefined {
  const properties = asPropertyBag(body);
  const inRecord = 'id' in properties;
  const errorList = [properties.issues, properties.errors].find(
    (list, isErrors) =>
      list &&
      Object.keys(list).length &&
      (status >= 300 ||
        !isRecordData(list, inRecord) ||
        (isErrors && !inRecord && !asPropertyBag(asPropertyBag(list)[0]).id)),
  );
  // The message of a 500 is meant for developers, so show only a list of errors. A 503's message is meant for the
  // person.
  if (status >= 500 && status !== 503) return { errors: { errors: errorList } };
  if (status < 200 || status >= 300) return { errors: body };
  if (status === 201) return undefined;
  if (errorList) return { errors: { errors: errorList } };
  const saysNo = [body, properties.success, properties.ok, properties.valid].includes(false);
  const failed = saysNo || properties.error || properties.status === 'error' || properties.status === 'fail';
  return strict && failed && !inRecord ? { errors: body } : undefined;
}
