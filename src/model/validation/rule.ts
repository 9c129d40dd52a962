import { toError, type Invalid, type Verdict } from '../../shared/results.js';
import type { Finding } from '../errors.js';
import { requireFeature } from '../features.js';
import type { AsyncValidator, AsyncValidatorObject, StandardSchema, Validator } from '../types.js';

/** A validator of any form, as an object. */
export interface Rule extends AsyncValidatorObject {
  /** It may answer with a promise, even among the sync validators. */
  schema?: boolean;
}

/** A control's validators, by error key. */
export interface RuleSet {
  validators?: Record<string, Validator | undefined>;
  asyncValidators?: Record<string, AsyncValidator | undefined>;
}

/** A schema's failure: each part lands on its own control, under the schema's key unless it names another. */
export interface SchemaFailure extends Invalid {
  parts?: { on?: Finding['on']; key?: string; failure: Invalid }[];
}

/** In place of `required` or `true`, which an empty field would otherwise pass. */
const NO_VALIDATOR: Rule = {
  onEmpty: true,
  validate() {
    throw new TypeError('It is no validator yet. Call it, as in required().');
  },
};

export function toRule(validator: Validator | AsyncValidator): Rule {
  // ArkType's schemas are functions, so this comes first.
  if ((validator as StandardSchema)['~standard']) {
    const validate: Rule['validate'] = (...input) =>
      requireFeature('schemas')
        .schemaRule(validator as StandardSchema)
        .validate(...input);
    return { schema: true, onEmpty: true, validate };
  }
  const rule = typeof validator === 'function' ? { validate: validator } : (validator as Rule);
  return !rule.validate || (validator as { isFactory?: boolean }).isFactory ? NO_VALIDATOR : rule;
}

export function toFindings(key: string, rule: Rule, verdict: Verdict): Finding[] {
  if (!verdict) return [];
  const { kind, parts = [{ failure: verdict }] }: SchemaFailure = verdict;
  const warning = rule.severity === 'warning' || (kind === 'unavailable' && rule.whenUnavailable === 'allow');
  return parts.map((part) => {
    const { failure } = part;
    const params = rule.params ? { ...failure.params, ...rule.params } : failure.params;
    // The rule's message replaces a built-in one or a schema's, but not one that this very result gave.
    const own = kind === 'invalid' && rule.message && (failure.entry || rule.schema || !failure.message);
    const error = toError(kind, own ? { message: rule.message, params, cause: failure.cause } : { ...failure, params });
    return { on: part.on, key: part.key ?? key, error, warning };
  });
}
