/**
 * Matches the key of a property that only wraps errors, such as `errors` or `violations`. The key is no part of a
 * field's path.
 */
export const ERROR_WRAPPER_KEY = /(errors?|issues|violations|^invalidparams|^modelstate)$/i;

/** Whether a body's `type` marks it as problem details (RFC 9457), as `about:blank` and `/problems/sold-out` do. */
export const isProblemDetailsType = (type: unknown): boolean => typeof type === 'string' && /^(\w+:|\/)\S+$/.test(type);
