import type { ValidatorFinding } from '../model/errors.js';
import { isField, type FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import type { StandardSchema } from '../model/types.js';
import type { Rule, RuleSet, InvalidWithParts } from '../model/validation/rule.js';
import { isFailure } from '../shared/results.js';
import type { ValidationError } from '../shared/types.js';
import { outcomeOfCheck, outcomeOfError, type Outcome } from './outcome.js';
import type { Preview } from './preview.js';

/** One line of a stage, such as one validator and its result. */
export interface Step {
  name?: string;
  outcome?: Outcome;
  value?: string;
  note?: string;
}

/** One part of the pipeline, such as "Parsers" or "Validators". */
export interface Stage {
  title: string;
  steps: Step[];
  /** A step of this stage failed, so the later stages did not run. */
  stopped?: boolean;
}

const RAN_BEFORE_INSPECTOR = 'ran before the inspector was attached';

/**
 * The browser hides `1e` in `<input type="number">` from scripts. The model then holds a failure in place of the text.
 */
const isUnreadable = isFailure;

/** Reads what the model did with a control's text. It calls no parser, validator or `when`. */
export class StageReader {
  readonly #node: Node;
  readonly #preview: Preview;
  /** The keys of the errors that a step already shows. The rest are listed as "Other errors". */
  readonly #listedErrorKeys = new Set<string>();
  #hasPipelineStopped = false;

  constructor(node: Node, preview: Preview) {
    this.#node = node;
    this.#preview = preview;
  }

  /** Describes each stage of the control's pipeline, in order. */
  read(): Stage[] {
    const node = this.#node;
    const stages: Stage[] = [];
    if (isField(node)) stages.push(this.#textStage(node), this.#parsersStage(node));
    stages.push(
      this.#validatorsStage('Validators', 'validators'),
      this.#validatorsStage('Async validators', 'asyncValidators'),
    );
    const others = this.#otherErrors();
    if (others.length) stages.push({ title: 'Other errors', steps: others });
    return [...stages, { title: 'Value', steps: [{ value: this.#preview.valueIn(node) }] }];
  }

  #textStage(node: FieldNode): Stage {
    const { source: text, view, uncommitted } = node.text;
    const { updateOn, debounce } = node.control;
    const show = (shown: unknown): Step =>
      isUnreadable(shown) ? { note: 'the browser does not reveal it' } : { value: this.#preview.of(node, shown) };
    const steps = [text === undefined ? show(node.argument('viewValue')) : show(text)];
    if (uncommitted) {
      const moment = updateOn === 'input' ? `after ${debounce} ms` : `on ${updateOn}`;
      steps.push({ ...show(view), name: 'uncommitted edit', outcome: 'waiting', note: `commits ${moment}` });
    } else if (typeof text === 'string' && typeof view === 'string' && text.trim() !== view.trim()) {
      steps.push({ ...show(view), name: 'formatted' });
    }
    return { title: 'Text', steps };
  }

  #parsersStage(node: FieldNode): Stage {
    const { value, pipeline } = node;
    const text = node.text.source;
    const { codec } = pipeline;
    const { parseError } = node.errorStore;
    const parsers = pipeline.options.parsers ?? [];
    const results = node.trace?.parsed;
    const failed = (): Step => this.#errorStep('parse', parseError!);
    const passed = (result: unknown): Step => ({ outcome: 'passed', value: this.#preview.of(node, result) });
    const skipped = (note: string): Step => ({ outcome: 'skipped', note });

    const stepAt = (index: number): Step => {
      if (text === undefined) return skipped(node.blank ? 'empty' : 'the value was set by code');
      if (isUnreadable(text)) return skipped('not reached');
      if (results) {
        if (index >= results.length) return skipped(parseError ? 'not reached' : 'empty');
        return parseError && isFailure(results[index]) ? failed() : passed(results[index]);
      }
      if (!parseError && node.blank) return skipped('empty');
      if (index < parsers.length - 1 || (parseError && index))
        return { outcome: 'not-seen', note: RAN_BEFORE_INSPECTOR };
      return parseError ? failed() : passed(value);
    };
    const steps = parsers.map((parser, index): Step => {
      const name = parser === codec?.parse ? 'codec' : parser.name || `parser ${index + 1}`;
      return { name, ...stepAt(index) };
    });
    if (parseError && !this.#listedErrorKeys.has('parse')) steps.push({ name: 'parse', ...failed() });
    return { title: 'Parsers', steps, stopped: (this.#hasPipelineStopped = !!parseError) };
  }

  #validatorsStage(title: string, collection: keyof RuleSet): Stage {
    const rules = Object.entries(this.#node.runner.rules(collection) ?? {}).filter(([, rule]) => rule);
    let stopped = false;
    const steps = rules.map(([key, validator]): Step => {
      // Do not read a schema's properties as a validator's options: an ArkType schema has many of its own.
      const rule: Partial<Rule> = (validator as StandardSchema)['~standard']
        ? { schema: true, onEmpty: true }
        : (validator as Rule);
      const step = collection === 'validators' ? this.#syncStep(key, rule) : this.#asyncStep(key, rule);
      const allowed = rule.severity === 'warning' || rule.whenUnavailable === 'allow';
      stopped ||= step.outcome === 'failed' || (!allowed && /unavailable|timed-out/.test(step.outcome!));
      return { name: key, ...step };
    });
    this.#hasPipelineStopped ||= stopped;
    return { title, steps, stopped };
  }

  #syncStep(key: string, rule: Partial<Rule>): Step {
    const node = this.#node;
    const verdicts: Map<string, InvalidWithParts | undefined> | undefined = node.trace?.verdicts;
    const skipped = this.#skippedStep(rule);
    // A schema among the sync validators may turn out to be async. The model keeps that run under `key` plus a space.
    const step = skipped ?? this.#stepOfRun(`${key} `);
    if (step) return step;

    const verdict = verdicts?.get(key);
    const warning = rule.severity === 'warning';
    if (verdict?.parts) {
      return this.#stepOfFindings(verdict.parts.map((part) => ({ key, ...part, error: part.failure, warning })));
    }
    const own = this.#ownError(key);
    // An error under this key need not be this validator's: the server or a group's schema may have set it.
    const threw = own?.kind === 'unavailable' && !verdicts?.has(key);
    if (own && (verdicts ? verdict || threw : own.kind !== 'server'))
      return this.#errorStep(key, own, own === node.errorStore.warnings[key]);
    if (verdicts) return verdicts.has(key) ? { outcome: 'passed' } : { outcome: 'skipped', note: 'when() is false' };
    const mayNotHavePassed = rule.when || (rule.schema && node.control.invalid);
    return mayNotHavePassed ? { outcome: 'not-seen', note: RAN_BEFORE_INSPECTOR } : { outcome: 'passed' };
  }

  #asyncStep(key: string, rule: Partial<Rule>): Step {
    const node = this.#node;
    const step = this.#stepOfRun(key) ?? this.#skippedStep(rule);
    if (step) return step;
    const awaitsSchema = [...(node.runner.runs ?? [])].some(([id, check]) => id !== check.key && !check.findings);
    if (awaitsSchema) return { outcome: 'skipped', note: 'not reached' };
    const own = this.#ownError(key);
    if (own?.kind === 'unavailable') return this.#errorStep(key, own);
    return { outcome: 'skipped', note: rule.skipUnchanged && !node.differs ? 'unchanged' : 'when() is false' };
  }

  #skippedStep(rule: Partial<Rule>): Step | undefined {
    const node = this.#node;
    const skipped = (note: string): Step => ({ outcome: 'skipped', note });
    if (node.disabled) return skipped('disabled');
    if (this.#hasPipelineStopped) return skipped('not reached');
    if (!node.validates) return skipped('read-only');
    return !rule.onEmpty && node.skipsRules ? skipped('empty') : undefined;
  }

  #stepOfRun(id: string): Step | undefined {
    const check = this.#node.runner.runs?.get(id);
    if (!check) return undefined;
    if (check.findings?.length) return this.#stepOfFindings(check.findings);
    const outcome = outcomeOfCheck(check);
    return { outcome, note: outcome === 'waiting' ? `debounce ${check.rule.debounce} ms` : undefined };
  }

  /**
   * The step for a failed check. A group's schema puts its errors on the fields, so its step names them: "in email".
   */
  #stepOfFindings(findings: ValidatorFinding[]): Step {
    const own = findings.filter(({ on }) => !on);
    const [step] = own.map(({ key, error, warning }) => this.#errorStep(key, error, warning));
    const names = new Set(findings.map(({ on = this.#node }) => String(on.name)));
    return step ?? { outcome: findings[0].warning ? 'warning' : 'failed', note: `in ${[...names].join(', ')}` };
  }

  #ownError(key: string): ValidationError | undefined {
    const { errors, warnings } = this.#node.errorStore;
    return [errors, warnings].find((found) => Object.hasOwn(found, key))?.[key];
  }

  #errorStep(key: string, error: ValidationError, warning?: boolean): Step {
    this.#listedErrorKeys.add(key);
    return { outcome: outcomeOfError(error, warning), note: this.#preview.message(this.#node, key, error) };
  }

  /** The errors that no validator of this control gave: a server's, those of `setValidity`, and a group's schema's. */
  #otherErrors(): Step[] {
    const { errors, warnings } = this.#node.errorStore;
    return [errors, warnings].flatMap((found) =>
      Object.entries(found)
        .filter(([key]) => !this.#listedErrorKeys.has(key))
        .map(([key, error]) => ({ name: key, ...this.#errorStep(key, error, found === warnings) })),
    );
  }
}
