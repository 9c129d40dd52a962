export type { AbstractControl } from './model/abstract-control.js';
export { FormArray, type FormArrayOptions } from './model/form-array.js';
export { FormControl, type FormControlOptions } from './model/form-control.js';
export { FormGroup, type FormGroupOptions } from './model/form-group.js';
export { invalid, unavailable, type Invalid } from './model/results.js';
export type { CodecFactory, CodecOptions } from './model/definitions.js';
export type { ValidValue } from './model/infer.js';
export type { ServerErrors } from './model/server-errors.js';
export type {
  AsyncValidator,
  AsyncValidatorOptions,
  Codec,
  ControlState,
  ErrorKind,
  Errors,
  Formatter,
  Issue,
  Parser,
  Status,
  UpdateOn,
  ValidationError,
  Validator,
  ValidatorContext,
  ValidatorOptions,
} from './model/types.js';
export type { Catalog } from './model/wording.js';

export { defineAsyncValidator, defineValidator } from './validators/define.js';

export { date } from './codecs/date.js';
export { defineCodec } from './codecs/define.js';
export { list } from './codecs/list.js';
export { number } from './codecs/number.js';

export { defineMessages } from './messages/define.js';
