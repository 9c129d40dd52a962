import {
  date,
  email,
  FormControl,
  invalid,
  list,
  minLength,
  number,
  remote,
  required,
  type ControlState,
  type Status,
  type ValidatorContext,
  type ValidValue,
} from 'fieldpipe/core';
import type { Observable } from 'rxjs';
import { typeOf } from './exact.js';

type Maybe<T> = T | null | undefined;
declare function validValue<C>(control: C): ValidValue<C>;

// With nothing to go by, the value is text.
typeOf(new FormControl().value).is<Maybe<string>>();
typeOf(new FormControl({}).value).is<Maybe<string>>();
typeOf(new FormControl({ value: null }).value).is<Maybe<string>>();
typeOf(new FormControl({ validators: { required: required() } }).value).is<Maybe<string>>();

// The codec gives the type.
typeOf(new FormControl({ codec: date() }).value).is<Maybe<Date>>();
typeOf(new FormControl({ value: null, codec: date() }).value).is<Maybe<Date>>();
typeOf(new FormControl({ value: 1, codec: number() }).value).is<Maybe<number>>();
typeOf(new FormControl({ value: [], codec: list() }).value).is<Maybe<string[]>>();
// @ts-expect-error The initial value is not of the codec's type.
new FormControl({ value: 'tomorrow', codec: date() });

// So does a type argument.
typeOf(new FormControl<'tea' | 'coffee'>({ value: 'tea' }).value).is<Maybe<'tea' | 'coffee'>>();
typeOf(new FormControl<number>({ parsers: [Number] }).value).is<Maybe<number>>();
// @ts-expect-error The codec is not of the stated type.
new FormControl<number>({ codec: date() });

// So does the initial value, widened.
typeOf(new FormControl({ value: '' }).value).is<Maybe<string>>();
typeOf(new FormControl({ value: 2 }).value).is<Maybe<number>>();
typeOf(new FormControl({ value: false }).value).is<Maybe<boolean>>();
typeOf(new FormControl({ value: ['a'] }).value).is<Maybe<string[]>>();
typeOf(new FormControl({ value: [] as File[] }).value).is<Maybe<File[]>>();

// Validators and listeners are typed by the control.
const start = new FormControl({
  value: null,
  codec: date({ format: 'dd-MM-yyyy' }),
  validators: {
    required: required(),
    plain: (day, _text, context) => typeOf(day).is<Date>() && typeOf(context).is<ValidatorContext>(),
    object: { validate: (day) => typeOf(day).is<Date>(), when: ({ get }) => get('other') },
  },
  asyncValidators: {
    remote: remote('/api/date/available'),
    plain: async (day) => typeOf(day).is<Date>() || invalid('Taken'),
    object: { validate: async (day) => typeOf(day).is<Date>(), debounce: 100 },
  },
  viewChangeListeners: [(day) => typeOf(day).is<Maybe<Date>>()],
  updateOn: 'blur',
});
start.validators.later = (day) => typeOf(day).is<Date>();
start.asyncValidators.later = async (day) => typeOf(day).is<Date>();
delete start.validators.later;
new FormControl({ validators: { plain: (text) => typeOf(text).is<string>() } });
new FormControl({ value: null, validators: { plain: (text) => typeOf(text).is<string>() } });
new FormControl({ value: 0, validators: { plain: (count) => typeOf(count).is<number>() } });
new FormControl({ value: [] as string[], validators: { plain: (tags) => typeOf(tags).is<string[]>() } });
// @ts-expect-error A validator for text does not fit a date.
new FormControl({ codec: date(), validators: { long: (text: string) => text.length > 2 } });
// @ts-expect-error An async validator has to return something.
new FormControl({ asyncValidators: { forgetful: () => {} } });
// @ts-expect-error There is no such moment.
new FormControl({ updateOn: 'change' });

typeOf(start.status).is<Status>();
typeOf(start.state).is<ControlState<Maybe<Date>>>();
typeOf(start.value$).is<Observable<Maybe<Date>>>();
typeOf(start.validate()).is<Promise<boolean>>();
start.value = null;
// @ts-expect-error The value is a date.
start.value = '27-03-2031';
// @ts-expect-error So is the initial value.
start.reset(5);
// @ts-expect-error State is read only.
start.state.valid = true;
// @ts-expect-error Internal members are left out of the declarations.
start.node;

// Only a plain required() rules out null.
typeOf(validValue(start)).is<Date>();
typeOf(validValue(new FormControl())).is<string | null>();
typeOf(validValue(new FormControl({ validators: { short: minLength(2) } }))).is<string | null>();
typeOf(validValue(new FormControl({ validators: { own: (text) => text > 'a' } }))).is<string | null>();
typeOf(validValue(new FormControl({ validators: { any: required(), short: minLength(2) } }))).is<string>();
typeOf(validValue(new FormControl({ validators: { r: required({ message: 'Say who' }) } }))).is<string>();
typeOf(validValue(new FormControl({ validators: { r: required({ when: () => true }) } }))).is<string | null>();
typeOf(validValue(new FormControl({ validators: { r: required({ severity: 'warning' }) } }))).is<string | null>();
typeOf(validValue(new FormControl({ value: ['a'], validators: { r: required() } }))).is<string[]>();

// TypeScript infers no second type argument once the first is given.
typeOf(validValue(new FormControl<number>({ validators: { r: required() } }))).is<number | null>();
typeOf(validValue(new FormControl<number, true>({ validators: { r: required() } }))).is<number>();

const anyDate: FormControl<Date> = start;
typeOf(anyDate.value).is<Maybe<Date>>();

// A list infers as an object does.
const isOpen = (day: Date) => day.getDay() !== 1;
typeOf(validValue(new FormControl({ validators: [required(), minLength(2)] }))).is<string>();
typeOf(validValue(new FormControl({ codec: date(), validators: [isOpen, required()] }))).is<Date>();
typeOf(validValue(new FormControl({ validators: [minLength(2)] }))).is<string | null>();
typeOf(validValue(new FormControl({ validators: [required({ when: () => true })] }))).is<string | null>();
new FormControl({
  codec: number(),
  validators: [
    function even(count) {
      return typeOf(count).is<number>();
    },
  ],
  asyncValidators: [remote('/check', { updateOn: 'blur' })],
});
start.validators = [isOpen];
// @ts-expect-error A validator for a date does not fit text.
new FormControl({ value: '', validators: [isOpen] });

// @ts-expect-error It has to be called.
new FormControl({ validators: { required } });
// @ts-expect-error So it has in a list.
new FormControl({ codec: date(), validators: [required] });
// @ts-expect-error And so has this.
new FormControl({ validators: [email] });
// @ts-expect-error A codec has to be called too.
new FormControl({ codec: number });
