import { toError, type Invalid, type Verdict } from '../../shared/results.js';
import type { ValidatorFinding } from '../errors.js';
import { requireFeature } from '../features.js';
import type { AsyncValidator, AsyncValidatorObject, StandardSchema, Validator } from '../types.js';

/** A validator in the one form that the runner uses. `toRule` converts functions and schemas to it. */
export interface Rule extends AsyncValidatorObject {
  /** True for a Standard Schema, which may return a promise even when it is listed in `validators`. */
  schema?: boolean;
}

/** A control's validators, by error key. */
export interface RuleSet {
  validators?: Record<string, Validator | undefined>;
  asyncValidators?: Record<string, AsyncValidator | undefined>;
}

/**
 * A schema's failure, with one part for each issue. `on` is the control that shows the issue, and `key` its error key.
 */
export interface InvalidWithParts extends Invalid {
  parts?: { on?: ValidatorFinding['on']; key?: string; failure: Invalid }[];
}

/**
 * Replaces a mistake such as `required` without its brackets. Throws even on an empty field, so that the mistake is
 * seen.
 */
const MISUSED_VALIDATOR: Rule = {
  onEmpty: true,
  validate() {
    throw new TypeError('It is no validator yet. Call it, as in required().');
  },
};

export function toRule(validator: Validator | AsyncValidator): Rule {
  // Test for a schema before testing for a function, because ArkType's schemas are functions.
  if ((validator as StandardSchema)['~standard']) {
    const validate: Rule['validate'] = (...input) =>
      requireFeature('schemas')
        .schemaRule(validator as StandardSchema)
        .validate(...input);
    return { schema: true, onEmpty: true, validate };
  }
  const rule = typeof validator === 'function' ? { validate: validator } : (validator as Rule);
  return !rule.validate || (validator as { isFactory?: boolean }).isFactory ? MISUSED_VALIDATOR : rule;
}

/** Turns a validator's verdict into errors or warnings, applying the options `message`, `params` and `severity`. */
export function toFindings(key: string, rule: Rule, verdict: Verdict): ValidatorFinding[] {
  if (!verdict) return [];
  const { kind, parts = [{ failure: verdict }] }: InvalidWithParts = verdict;
  const warning = rule.severity === 'warning' || (kind === 'unavailable' && rule.whenUnavailable === 'allow');
  return parts.map((part) => {
    const { failure } = part;
    const params = rule.params ? { ...failure.params, ...rule.params } : failure.params;
    // The `message` option replaces a built-in message and a schema's, but not a message that the validator returned.
    const usesRuleMessage = kind === 'invalid' && rule.message && (failure.entry || rule.schema || !failure.message);
    const error = toError(
      kind,
      usesRuleMessage ? { message: rule.message, params, cause: failure.cause } : { ...failure, params },
    );
    return { on: part.on, key: part.key ?? key, error, warning };
  });
}
