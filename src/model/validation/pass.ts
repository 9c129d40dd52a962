import { isFailure, type Verdict } from '../../shared/results.js';
import { asPropertyBag } from '../../shared/values.js';
import type { ValidatorFinding } from '../errors.js';
import type { Node } from '../nodes/node.js';
import type { ValidatorContext } from '../types.js';
import { AsyncRun, type DependencyReads } from './async-run.js';
import { verdictOfResult, reportAngularStyle } from './judge.js';
import { toFindings, toRule, type Rule, type RuleSet } from './rule.js';

const isBlocking = (finding: ValidatorFinding): boolean => !finding.warning;

/**
 * One pass over a control's validators. Runs the sync validators and, if none fails, lists the async runs that are
 * needed.
 */
export class ValidationPass {
  findings?: ValidatorFinding[];
  /** True if a `required()` applied in this pass, and is not a mere warning. */
  isRequired = false;
  /** The async runs that this value needs, keyed like `Runner.runs`. A run that the runner already has is reused. */
  needed?: Map<string, AsyncRun>;
  readonly #node: Node;
  readonly #context: ValidatorContext;
  readonly #valuesReadByGet: DependencyReads;

  constructor(node: Node, context: ValidatorContext, reads: DependencyReads) {
    this.#node = node;
    this.#context = context;
    this.#valuesReadByGet = reads;
  }

  /** Runs the validators, and then the async validators unless an error blocks them. */
  run(): void {
    if (this.#node.trace) this.#node.trace.verdicts = new Map();
    this.#runValidatorsOfKind('validators');
    if (this.findings?.some(isBlocking)) return;
    // An async schema may be listed in `validators`. The async validators wait until that schema has passed.
    for (const run of this.needed?.values() ?? []) if (!run.findings || run.findings.some(isBlocking)) return;
    this.#runValidatorsOfKind('asyncValidators');
  }

  #runValidatorsOfKind(collection: keyof RuleSet): void {
    const node = this.#node;
    const validators = node.runner.rules(collection);
    if (!validators) return;
    const { skipsRules } = node;
    for (const key of Object.keys(validators)) {
      if (!validators[key]) continue;
      const rule = toRule(validators[key]);
      try {
        if ((skipsRules && !rule.onEmpty) || (rule.when && !rule.when(this.#context))) continue;
        if (collection === 'validators') this.#runSync(key, rule);
        else if (!rule.skipUnchanged || node.differs) this.#keepOrCreateAsyncRun(key, key, rule);
      } catch (cause) {
        this.#addFindings(key, rule, node.runner.toFailure(key, cause, this.#valuesReadByGet));
      }
    }
  }

  #runSync(key: string, rule: Rule): void {
    const node = this.#node;
    // A schema that returned a promise has a run already. `Runner.runs` explains the space in its id.
    if (rule.schema && node.runner.runs?.has(`${key} `)) return this.#keepOrCreateAsyncRun(`${key} `, key, rule);
    this.isRequired ||= rule.name === 'required' && rule.severity !== 'warning';
    const value = node.argument('value');
    const result = rule.validate(value, node.argument('viewValue'), this.#context);
    if (result !== true && result !== value && !isFailure(result)) {
      const { validate, then, subscribe } = asPropertyBag(result);
      if (validate) throw new TypeError(`"${key}" returned a validator. Call it, as in required().`);
      if (then || subscribe) {
        if (rule.schema)
          return this.#keepOrCreateAsyncRun(`${key} `, key, { ...rule, debounce: 0, validate: () => result });
        Promise.resolve(result).catch(() => {});
        throw new TypeError(`"${key}" returned a promise or an Observable. Move it to asyncValidators.`);
      }
      reportAngularStyle(node.runner, key, result);
    }
    const verdict = result === true ? undefined : verdictOfResult(result, value);
    node.trace?.verdicts?.set(key, verdict);
    if (verdict) this.#addFindings(key, rule, verdict);
  }

  #addFindings(key: string, rule: Rule, verdict: Verdict): void {
    const findings = toFindings(key, rule, verdict);
    this.findings = this.findings?.concat(findings) ?? findings;
  }

  #keepOrCreateAsyncRun(id: string, key: string, rule: Rule): void {
    const run = this.#node.runner.runs?.get(id) ?? new AsyncRun(this.#node, key, rule);
    run.rule = rule;
    (this.needed ??= new Map()).set(id, run);
  }
}
