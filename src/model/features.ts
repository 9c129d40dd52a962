import { importHint, logErrorOnce } from '../shared/faults.js';
import { shared } from '../shared/global.js';
import type { RecordsFeature } from './controls/container.js';
import type { ErrorSetter } from './server-errors.js';
import type { StandardSchema } from './types.js';
import type { VerdictOrPromise } from './validation/judge.js';
import type { Rule } from './validation/rule.js';

/**
 * A part of the library that `fieldpipe/lite` leaves out. These are what it may give the model; `dom/features.ts` has
 * more.
 */
export interface ModelFeature extends Partial<RecordsFeature> {
  errorSetter?: ErrorSetter;
  judgeReply?(reply: unknown, signal: AbortSignal): VerdictOrPromise;
  schemaRule?(schema: StandardSchema): Rule;
}

/** The features that have been imported, by name. */
export const features = /* @__PURE__ */ shared('features', () => new Map<string, ModelFeature>());

/** The feature of that name. If it has not been imported, this throws an error that says which import to add. */
export function requireFeature<Parts = Required<ModelFeature>>(name: string): Parts {
  if (features.has(name)) return features.get(name) as Parts;
  const message = `A feature is missing. ${importHint(name)}`;
  logErrorOnce(features, message);
  throw new TypeError(message);
}
