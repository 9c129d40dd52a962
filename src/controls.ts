import { judgeReply } from './http/verdict.js';
import { defineFeature } from './model/features.js';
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

function withValidatorParts<Class>(type: Class): Class {
  defineFeature('replies', { judgeReply });
  defineFeature('schemas', { schemaRule });
  return type;
}

function withContainerParts<Class>(type: Class): Class {
  defineFeature('records', { markSaved, changes, rawValue });
  defineFeature('server-errors', { errorSetter });
  return withValidatorParts(type);
}

/** One input's text, value and state. */
export const FormControl = /* @__PURE__ */ withValidatorParts(BareControl);
export type FormControl<T = string, Required extends boolean = boolean, Json = unknown> = BareControl<
  T,
  Required,
  Json
>;

/** Controls by name. */
export const FormGroup = /* @__PURE__ */ withContainerParts(BareGroup);
export type FormGroup<C extends Controls = Untyped> = BareGroup<C>;

/** Rows of one kind. */
export const FormArray = /* @__PURE__ */ withContainerParts(BareArray);
export type FormArray<Row extends AnyControl = AbstractControl> = BareArray<Row>;
