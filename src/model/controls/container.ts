import type { Issue } from '../../shared/types.js';
import { batch } from '../batch.js';
import { requireFeature } from '../features.js';
import { SUBMITTED, SUBMITTING } from '../flags.js';
import { issuesOf } from '../issues.js';
import { isField } from '../nodes/field.js';
import type { Node, Snapshot } from '../nodes/node.js';
import type { ContainerNode } from '../nodes/container.js';
import { load } from '../records/write.js';
import type { ServerErrors } from '../server-errors.js';
import type { AsyncValidator, AsyncValidators, CommitOptions, Validator, Validators } from '../types.js';
import { BaseControl } from './base-control.js';
import type { JsonValue, RecordOf } from './infer.js';

/** The options that a `FormGroup` and a `FormArray` share. */
export interface ContainerOptions<Value> extends CommitOptions {
  /**
   * Rules about the whole value, as a list or by error key. They run even while a child is empty or invalid. Their
   * errors belong to the group. To show an error at one field, give that field the rule, and read the others with
   * `context.get`.
   * On a page, the group's message shows at the end of its `<fp-group>` or `<fp-array>`.
   *
   * With over 50 controls below it, a group passes a Proxy that reads each child on demand. That keeps a rule across
   * two fields cheap, but `structuredClone` refuses a Proxy.
   */
  validators?: Validators<Value> | readonly Validator<Value>[];
  /** Async rules about the whole value. They start together, once all of `validators` pass. */
  asyncValidators?: AsyncValidators<Value> | readonly AsyncValidator<Value>[];
}

/** What a page that edits records needs, beyond loading one. */
export interface RecordsFeature {
  markSaved(node: Node, saved: unknown): void;
  changes(node: Node): unknown;
  rawValue(node: Node): unknown;
}

/**
 * What a `FormGroup` and a `FormArray` share. `Shape` describes the children, and gives the types of records and JSON.
 */
export abstract class Container<Value, Shape> extends BaseControl<Value, Value> {
  /** @internal */
  declare readonly node: ContainerNode;

  /** The text of the enabled children, in the same shape as `value`. */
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

  /** Whether the form is waiting for the server's reply. Only `send` and `respondWith` set this. */
  get submitting(): boolean {
    return !!(this.node.flags & SUBMITTING);
  }

  /**
   * Every error here and below, in order, each with its message. An issue's `path` leads into `value`, where a disabled
   * row leaves no gap.
   */
  get issues(): Issue[] {
    return issuesOf(this.node);
  }

  /**
   * Replaces the whole value with a record, given as values or JSON. The form is then pristine and unchanged, and
   * whatever was typed is gone.
   *
   * - A control that the record leaves out goes back to its default. That is its `value` option, or the input's own
   *   `value` if the markup made the control.
   * - An array gets new rows, with new keys. That deletes no saved row of a Django or Rails form, so show another
   *   record there by rendering it.
   * - A value that the codec cannot read is shown as text, with a `parse` error.
   */
  load(record: RecordOf<Shape>): void {
    batch(() => load(this.node, record));
  }

  /**
   * Makes the saved record the initial value, and loses no edit. `saved` defaults to what the last submit sent, or else
   * to the present value.
   *
   * - A field that was not edited since the submit takes the saved value, such as a new `id`.
   * - A field that was edited since keeps its text, and is `changed` if that differs from the saved value.
   * - A hidden section was not sent. If `saved` leaves it out, its text is `changed` once it shows again.
   * - Rows are matched as they were sent, even if they have moved since, or the server has sorted them. If the server
   *   changed the number of rows and the person edited the array meanwhile, the person's rows stay, and count as
   *   changed.
   * - With no submit through `<fp-form>`, it is not known what was sent, so every edited field keeps its value.
   */
  markSaved(saved?: RecordOf<Shape>): void {
    batch(() => requireFeature('records').markSaved(this.node, saved));
  }

  /**
   * Shows a server's errors, in place of its last ones. `send`, `respondWith` and `remote` read errors in the same way.
   *
   * These shapes are understood:
   * - Messages by name, flat or nested, as from Django, Rails, Laravel, ASP.NET, Phoenix and Zod:
   *   `{ email: ['Taken'], items: [{}, { qty: ['Too few'] }] }`
   * - A list of errors, as from `validateData`, FastAPI, Symfony, Spring and express-validator:
   *   `[{ path: ['items', 1, 'qty'], message: 'Too few' }]`
   * - Pointers, as in RFC 9457 and JSON:API: `[{ pointer: '#/items/1/qty', detail: 'Too few' }]`
   * - One message for the form: `{ message: 'Sold out', code: 'sold_out' }`
   *
   * Each shape may stand inside `errors`, `issues`, `violations`, `detail` or the like. A message beside such a
   * property is not shown. In problem details (RFC 9457), a property that names no field and holds no errors is
   * ignored.
   *
   * An error lands on the one field that fits its name:
   * - `email` and `Email` fit `email` and `user[email]`.
   * - `first_name` fits `firstName` and `first-name`.
   * - `items.1.qty` fits `items[1][qty]`, `items-1-qty` and `order[items_attributes][1][qty]`.
   * - `tags.0` fits `tags[]`.
   *
   * An error shows for the whole form if several fields fit, if none does, or if its input is hidden or disabled. So do
   * `non_field_errors`, `__all__` and `base`. So does an error in a list of rows, if the inputs' numbers have a gap
   * before it.
   *
   * For a Django formset, give `formset.errors` whole. It leaves out the deleted rows, and each error still finds its
   * row. If the list lacks other rows too, its errors show for the form. In Rails, once a saved row has moved or gone,
   * an error in that place or below it shows for the form. That is because Rails numbers the rows differently once it
   * has loaded the association. An error that the view renders into a field's `error` always shows on its row.
   *
   * Fastify, NestJS and hapi by default name the field only inside a sentence, which shows for the form. Answer with
   * the validator's own errors instead: Fastify's `validationError.validation`, those that NestJS gives an
   * `exceptionFactory`, or Joi's `details`. Rails numbers its rows' errors only with `index_errors: true`. In Django
   * Ninja, call the body's argument `payload` or `data`.
   *
   * An error on a field clears when that field is edited, and blocks the submit until something in the form is edited.
   * An error for the form, or of kind `unavailable`, never blocks a submit. Messages are shown as text. A control keeps
   * at most 100, and errors are read up to 32 levels deep.
   * `send` and `respondWith` read at most 4 MB of a reply.
   *
   * @example
   * ```ts
   * const form = new FormGroup({ firstName: new FormControl({ value: 'Ann' }) });
   * form.setErrors({ errors: { first_name: ['That name is taken'] } });
   * form.issues.map(({ path, message }) => [path, message]); // => [[['firstName'], 'That name is taken']]
   * ```
   */
  setErrors(errors: ServerErrors): void {
    requireFeature('server-errors').errorSetter(this.node)(errors);
  }

  /** Drops the uncommitted edit of every control below. */
  rollbackViewValue(): void {
    batch(() => this.node.walk((node) => isField(node) && node.showText(node.text.committed)));
  }

  /**
   * The serialized value, safe to post. Each codec serializes its own value. With no codec, a `Date` at local midnight
   * becomes its local day, such as `'2031-03-05'`.
   */
  toJSON(): JsonValue<Shape> {
    return this.node.toJSON() as JsonValue<Shape>;
  }

  /** @internal Uses getters, because building a large group's value is slow, and many subscribers never read it. */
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
