/** The name of a member that holds errors, and is no part of their paths. */
export const ERRORS = /(errors?|issues|violations|^invalidparams|^modelstate)$/i;

/** Whether it is the `type` of RFC 9457's problem details, such as `about:blank` or `/problems/sold-out`. */
export const isProblemType = (type: unknown): boolean => typeof type === 'string' && /^(\w+:|\/)\S+$/.test(type);
