import type { Untyped } from '../../shared/types.js';
import type { AbstractControl } from '../types.js';

/**
 * The types that TypeScript infers from a form's definition. They tell a group, an array and a field apart by the
 * properties `~controls`, `~row` and `~field`, which exist only in types.
 */

interface GroupOf<Children> {
  readonly '~controls': Children;
}

interface ArrayOf<Row> {
  readonly '~row': Row;
}

interface FieldOf<T, Required, Json> {
  readonly '~field': { value: T; required: Required; json: Json };
}

type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * Any control, as a constraint on type parameters. `value` is left out: with it, TypeScript would infer `any` for a
 * `new FormControl()` that is written inside a group.
 */
export type AnyControl = Pick<AbstractControl, 'settled' | 'commitViewValue'>;

export type Controls = Record<string, AnyControl>;

export type ValueOf<C> = C extends { readonly value: infer Value } ? Value : never;

export type GroupValue<C extends Controls> = { [Name in keyof C]: ValueOf<C[Name]> };

/** What may be assigned to a control's `value`: a group's may name only some of its children. */
export type ValuePatch<C> =
  C extends GroupOf<infer Children>
    ? { [Name in keyof Children]?: ValuePatch<Children[Name]> } | null
    : C extends ArrayOf<infer Row>
      ? readonly ValuePatch<Row>[] | null
      : ValueOf<C>;

/**
 * A control's value once it is valid. It is never `undefined`, and not `null` where the control has `required()`. A
 * `required()` with a `when`, or one that is only a warning, leaves `null` in the type.
 */
export type ValidValue<C> =
  C extends GroupOf<infer Children>
    ? { [Name in keyof Children]: ValidValue<Children[Name]> }
    : C extends ArrayOf<infer Row>
      ? ValidValue<Row>[]
      : C extends FieldOf<infer T, infer Required, unknown>
        ? T | Absent<Required>
        : Untyped;

/** `null`, unless the control is always required. */
type Absent<Required> = [Required] extends [true] ? never : null;

/** The JSON type of a value that has no codec: a `Date` becomes a string, and a file stays a file. */
type PlainJson<T> = T extends Date
  ? string
  : T extends Blob
    ? T
    : T extends object
      ? { [K in keyof T]: PlainJson<T[K]> }
      : T;

/** The JSON type of a field: what its codec's `serialize` returns, or `PlainJson` if that type is unknown. */
export type Serialized<T, Json> = IsAny<T> extends true ? T : unknown extends Json ? PlainJson<T> : Json;

type JsonOf<C, Valid> =
  C extends GroupOf<infer Children>
    ? IsAny<Children> extends true
      ? Children
      : { [Name in keyof Children]: JsonOf<Children[Name], Valid> }
    : C extends ArrayOf<infer Row>
      ? JsonOf<Row, Valid>[]
      : C extends FieldOf<infer T, infer Required, infer Json>
        ? Serialized<T, Json> | Absent<Valid extends true ? Required : false>
        : ValueOf<C>;

/** What a control's `toJSON()` gives. */
export type JsonValue<C> = JsonOf<C, false>;

/** What `toJSON()` gives once the control is valid, as in `event.json`. */
export type ValidJson<C> = JsonOf<C, true>;

/** What `load` and `markSaved` take: values or their JSON. Any part may be left out. */
export type RecordOf<C> =
  | null
  | undefined
  | (C extends GroupOf<infer Children>
      ? IsAny<Children> extends true
        ? object
        : { readonly [Name in keyof Children]?: RecordOf<Children[Name]> }
      : C extends ArrayOf<infer Row>
        ? readonly RecordOf<Row>[]
        : ValueOf<C> | JsonValue<C>);

/** The part of a value that differs from the initial one. */
export type Changes<C> =
  C extends GroupOf<infer Children> ? { [Name in keyof Children]?: Changes<Children[Name]> } : ValueOf<C>;

/** The control at a path below `C`. */
export type ControlAt<C, P extends readonly unknown[]> = P extends readonly [infer Name, ...infer Rest]
  ? C extends GroupOf<infer Children>
    ? string extends keyof Children
      ? AbstractControl | undefined
      : Name extends keyof Children
        ? ControlAt<Children[Name], Rest>
        : AbstractControl | undefined
    : C extends ArrayOf<infer Row>
      ? ControlAt<Row, Rest> | undefined
      : undefined
  : P extends readonly []
    ? C
    : AbstractControl | undefined;
