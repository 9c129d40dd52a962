import type { Issue } from '../../shared/types.js';
import { batch } from '../batch.js';
import { requireFeature } from '../features.js';
import { SUBMITTED, SUBMITTING } from '../flags.js';
import { issuesOf } from '../issues.js';
import { isField } from '../nodes/field.js';
import type { Node, Snapshot } from '../nodes/node.js';
import type { ScopeNode } from '../nodes/scope.js';
import { load } from '../records/write.js';
import type { ServerErrors } from '../server-errors.js';
import type { AsyncValidator, AsyncValidators, CommitOptions, Validator, Validators } from '../types.js';
import { BaseControl } from './base-control.js';
import type { JsonValue, RecordOf } from './infer.js';

export interface ContainerOptions<Value> extends CommitOptions {
  validators?: Validators<Value> | readonly Validator<Value>[];
  asyncValidators?: AsyncValidators<Value> | readonly AsyncValidator<Value>[];
}

/** What a page that edits records needs, beyond loading one. */
export interface Records {
  markSaved(node: Node, saved: unknown): void;
  changes(node: Node): unknown;
  rawValue(node: Node): unknown;
}

/** The members that a `FormGroup` and a `FormArray` share. Their types follow from `Shape`, the kind of control. */
export abstract class Container<Value, Shape> extends BaseControl<Value, Value> {
  /** @internal */
  declare readonly node: ScopeNode;

  get viewValue(): unknown {
    return this.node.capture('viewValue')();
  }

  /** A copy of `value`, with the disabled controls too. */
  get rawValue(): Value {
    return requireFeature('records').rawValue(this.node) as Value;
  }

  /** Whether a submit was tried since the last reset. */
  get submitted(): boolean {
    return !!(this.node.flags & SUBMITTED);
  }

  /** Whether the form is being sent by `send` or `respondWith`. */
  get submitting(): boolean {
    return !!(this.node.flags & SUBMITTING);
  }

  /** Every error here and below, in order. */
  get issues(): Issue[] {
    return issuesOf(this.node);
  }

  /** Replaces everything: what the record leaves out goes back to its default. The form is then unchanged. */
  load(record: RecordOf<Shape>): void {
    batch(() => load(this.node, record));
  }

  /**
   * Makes `saved` the initial value, and keeps each edit that was made since the form was sent.
   * Default: what the last submit sent, else the present value.
   */
  markSaved(saved?: RecordOf<Shape>): void {
    batch(() => requireFeature('records').markSaved(this.node, saved));
  }

  /** Replaces the server's errors. Each clears when its control is edited. */
  setErrors(errors: ServerErrors): void {
    requireFeature('server-errors').errorSetter(this.node)(errors);
  }

  /** Drops each uncommitted edit. */
  rollbackViewValue(): void {
    batch(() => this.node.walk((node) => isField(node) && node.showText(node.text.committed)));
  }

  /** The serialized value, safe to post. */
  toJSON(): JsonValue<Shape> {
    return this.node.toJSON() as JsonValue<Shape>;
  }

  /** @internal The values are built only if they are read. */
  protected override stateWith(value: Snapshot, viewValue: Snapshot): Record<string, unknown> {
    return {
      get value() {
        return value();
      },
      get viewValue() {
        return viewValue();
      },
      submitted: this.submitted,
      submitting: this.submitting,
    };
  }
}
