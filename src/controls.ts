import { judgeReply } from './http/verdict.js';
import { features } from './model/features.js';
import { errorSetter } from './model/server-errors/set-errors.js';
import { FormArray as BareArray } from './model/controls/form-array.js';
import { FormControl as BareControl } from './model/controls/form-control.js';
import { FormGroup as BareGroup } from './model/controls/form-group.js';
import type { AnyControl, Controls } from './model/controls/infer.js';
import { markSaved } from './model/records/mark-saved.js';
import { changes, rawValue } from './model/records/read.js';
import type { AbstractControl } from './model/types.js';
import { schemaRule } from './model/validation/schema.js';
import type { Untyped } from './shared/types.js';

/**
 * The controls as `fieldpipe/core` exports them: the same classes as in `fieldpipe/lite`, with their optional parts
 * installed. Each call is marked pure, so that a bundler drops the parts of a class that the program does not use.
 */

function withValidatorFeatures<Class>(type: Class): Class {
  features.set('replies', { judgeReply });
  features.set('schemas', { schemaRule });
  return type;
}

function withContainerFeatures<Class>(type: Class): Class {
  features.set('records', { markSaved, changes, rawValue });
  features.set('server-errors', { errorSetter });
  return withValidatorFeatures(type);
}

/**
 * One input's text, the value that it means, and its errors. A committed edit runs the parsers, then the validators,
 * then all the async validators at once. A value that code sets runs the formatters and the validators. The state is
 * right on the line after a call, and no DOM is needed.
 *
 * `T` comes from the codec, the initial value or a type argument, and is otherwise `string`. An empty array needs its
 * type stated. A type argument converts nothing and checks nothing: only a codec or a parser turns text into a number.
 * If you give `T`, also give `true` for a required control, as in `FormControl<'a' | 'b', true>`.
 * That control still takes any text, until you add `pattern('a|b')`.
 *
 * When a parser, formatter, validator or listener throws, the console shows the error once, and the form stays usable.
 *
 * @example
 * ```ts
 * const age = new FormControl({ codec: number(), validators: [required(), min(18)] });
 * age.setViewValue('12');
 * age.value; // => 12
 * Object.keys(age.errors); // => ['min']
 * age.value = 30;
 * age.viewValue; // => '30'
 * age.status; // => 'valid'
 * ```
 */
export const FormControl = /* @__PURE__ */ withValidatorFeatures(BareControl);
export type FormControl<T = string, Required extends boolean = boolean, Json = unknown> = BareControl<
  T,
  Required,
  Json
>;

/**
 * Controls by name, whose values make one object. The group's state is derived from its children. Names are literal:
 * `a.b` and `__proto__` are ordinary keys.
 *
 * @example
 * ```ts
 * const person = new FormGroup({
 *   name: new FormControl({ validators: [required()] }),
 *   born: new FormControl({ codec: date() }),
 * });
 * person.valid; // => false
 * person.load({ name: 'Ada', born: '1985-12-10' });
 * person.controls.name.setViewValue('Ada L.');
 * person.changes; // => { name: 'Ada L.' }
 * person.toJSON(); // => { name: 'Ada L.', born: '1985-12-10' }
 * ```
 */
export const FormGroup = /* @__PURE__ */ withContainerFeatures(BareGroup);
export type FormGroup<C extends Controls = Untyped> = BareGroup<C>;

/**
 * A list of rows, each made by the same function. The function must return a new control each time. A row's text,
 * errors and flags follow the row when it moves. The array's own state is derived from its rows.
 *
 * @example
 * ```ts
 * const guests = new FormArray(() => new FormControl(), { value: ['Ann'], validators: [maxLength(2)] });
 * guests.push('Bo');
 * guests.move(1, 0);
 * guests.value; // => ['Bo', 'Ann']
 * guests.push('Cy');
 * guests.valid; // => false
 * ```
 */
export const FormArray = /* @__PURE__ */ withContainerFeatures(BareArray);
export type FormArray<Row extends AnyControl = AbstractControl> = BareArray<Row>;
