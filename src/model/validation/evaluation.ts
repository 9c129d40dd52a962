import { isFailure, type Verdict } from '../../shared/results.js';
import { membersOf } from '../../shared/values.js';
import type { Finding } from '../errors.js';
import type { ValidatorContext } from '../types.js';
import { AsyncRun, type Reads, type RunHost } from './async-run.js';
import type { RunnerHost } from './host.js';
import { judgeResult, reportAngularStyle } from './judge.js';
import { toFindings, toRule, type Rule, type RuleSet } from './rule.js';

/** A control's rules, and the checks that it already has. */
interface RuleSource extends RunHost {
  readonly runs?: ReadonlyMap<string, AsyncRun>;
  rules(collection: keyof RuleSet): RuleSet[typeof collection];
}

const blocks = (finding: Finding): boolean => !finding.warning;

/**
 * One pass over a control's validators. Runs the sync validators and, if none fails, lists the async runs that are
 * needed.
 */
export class Evaluation {
  findings?: Finding[];
  /** True if a `required()` applied in this pass, and is not a mere warning. */
  isRequired = false;
  /** The async runs that this value needs, keyed like `Runner.runs`. A run that the runner already has is reused. */
  needed?: Map<string, AsyncRun>;
  readonly #host: RunnerHost;
  readonly #source: RuleSource;
  readonly #context: ValidatorContext;
  readonly #reads: Reads;

  constructor(host: RunnerHost, source: RuleSource, context: ValidatorContext, reads: Reads) {
    this.#host = host;
    this.#source = source;
    this.#context = context;
    this.#reads = reads;
  }

  run(): void {
    if (this.#host.trace) this.#host.trace.verdicts = new Map();
    this.#apply('validators');
    if (this.findings?.some(blocks)) return;
    // An async schema may be listed in `validators`. The async validators wait until that schema has passed.
    for (const run of this.needed?.values() ?? []) if (!run.findings || run.findings.some(blocks)) return;
    this.#apply('asyncValidators');
  }

  #apply(collection: keyof RuleSet): void {
    const host = this.#host;
    const validators = this.#source.rules(collection);
    if (!validators) return;
    const { skipsRules } = host;
    for (const key of Object.keys(validators)) {
      if (!validators[key]) continue;
      const rule = toRule(validators[key]);
      try {
        if ((skipsRules && !rule.onEmpty) || (rule.when && !rule.when(this.#context))) continue;
        if (collection === 'validators') this.#runSync(key, rule);
        else if (!rule.skipUnchanged || host.differs) this.#need(key, key, rule);
      } catch (cause) {
        this.#add(key, rule, this.#source.fault(key, cause, this.#reads));
      }
    }
  }

  #runSync(key: string, rule: Rule): void {
    const host = this.#host;
    // A schema that returned a promise has a run already. `Runner.runs` explains the space in its id.
    if (rule.schema && this.#source.runs?.has(`${key} `)) return this.#need(`${key} `, key, rule);
    this.isRequired ||= rule.name === 'required' && rule.severity !== 'warning';
    const value = host.argument('value');
    const result = rule.validate(value, host.argument('viewValue'), this.#context);
    if (result !== true && result !== value && !isFailure(result)) {
      const { validate, then, subscribe } = membersOf(result);
      if (validate) throw new TypeError(`"${key}" returned a validator. Call it, as in required().`);
      if (then || subscribe) {
        if (rule.schema) return this.#need(`${key} `, key, { ...rule, debounce: 0, validate: () => result });
        Promise.resolve(result).catch(() => {});
        throw new TypeError(`"${key}" returned a promise or an Observable. Move it to asyncValidators.`);
      }
      reportAngularStyle(this.#source, key, result);
    }
    const verdict = result === true ? undefined : judgeResult(result, value);
    host.trace?.verdicts?.set(key, verdict);
    if (verdict) this.#add(key, rule, verdict);
  }

  #add(key: string, rule: Rule, verdict: Verdict): void {
    const findings = toFindings(key, rule, verdict);
    this.findings = this.findings?.concat(findings) ?? findings;
  }

  #need(id: string, key: string, rule: Rule): void {
    const run = this.#source.runs?.get(id) ?? new AsyncRun(this.#source, key, rule);
    run.rule = rule;
    (this.needed ??= new Map()).set(id, run);
  }
}
