const loggedByOwner = new WeakMap<object, Set<string>>();

function logOnce(level: 'error' | 'warn', owner: object, message: string, details: unknown[]): void {
  const messages = loggedByOwner.get(owner) ?? new Set();
  if (messages.has(message)) return;
  loggedByOwner.set(owner, messages.add(message));
  console[level](`fieldpipe: ${message}`, ...details);
}

/** Logs a mistake in the developer's code with `console.error`. Each message is logged once for each `owner`. */
export function logErrorOnce(owner: object, message: string, ...details: unknown[]): void {
  logOnce('error', owner, message, details);
}

/**
 * Logs a probable mistake that does not break the form, once, with `console.warn`. `owner` is logged beside the
 * message.
 */
export function warn(owner: object, message: string): void {
  logOnce('warn', owner, message, [owner]);
}

/** Calls the author's code. If the code throws, logs "`what` threw." and returns `undefined`. */
export function runAndLogErrors<T>(owner: object, what: string, run: () => T): T | undefined {
  try {
    return run();
  } catch (cause) {
    logErrorOnce(owner, `${what} threw.`, cause);
    return undefined;
  }
}

/** The sentence that tells a developer which import adds a feature to `fieldpipe/lite`. */
export const importHint = (feature: string): string => `Add: import 'fieldpipe/features/${feature}'.`;
