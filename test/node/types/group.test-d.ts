import {
  date,
  FormArray,
  FormControl,
  FormGroup,
  minLength,
  number,
  required,
  sameAs,
  validateData,
  type AbstractControl,
  type Issue,
  type ValidValue,
} from 'fieldpipe/core';
import { typeOf } from './exact.js';

type Maybe<T> = T | null | undefined;

const makeBooking = () =>
  new FormGroup(
    {
      name: new FormControl({ validators: { required: required() } }),
      again: new FormControl({ value: null, validators: { same: sameAs('name') } }),
      terms: new FormControl({ value: false, validators: { required: required() } }),
      stay: new FormGroup(
        {
          from: new FormControl({ codec: date(), validators: { required: required() } }),
          to: new FormControl({ codec: date(), validators: { late: (day) => typeOf(day).is<Date>() } }),
        },
        { validators: { order: (stay) => typeOf(stay).is<{ from: Maybe<Date>; to: Maybe<Date> }>() } },
      ),
      guests: new FormArray(
        () => new FormGroup({ age: new FormControl({ codec: number(), validators: { required: required() } }) }),
        {
          value: [{ age: 30 }],
          validators: { some: minLength(1), adult: (guests) => typeOf(guests).is<{ age: Maybe<number> }[]>() },
        },
      ),
      notes: new FormArray(() => new FormControl()),
    },
    {
      validators: { rule: ({ stay }) => typeOf(stay.from).is<Maybe<Date>>() },
      asyncValidators: { check: async ({ name }) => typeOf(name).is<Maybe<string>>() },
    },
  );
const booking = makeBooking();

typeOf(booking.value).is<{
  name: Maybe<string>;
  again: Maybe<string>;
  terms: Maybe<boolean>;
  stay: { from: Maybe<Date>; to: Maybe<Date> };
  guests: { age: Maybe<number> }[];
  notes: Maybe<string>[];
}>();
booking.value$.subscribe((value) => typeOf(value.stay.to).is<Maybe<Date>>());
typeOf(booking.state.value.terms).is<Maybe<boolean>>();
typeOf(booking.issues).is<Issue[]>();

interface ValidBooking {
  name: string;
  again: string | null;
  terms: boolean;
  stay: { from: Date; to: Date | null };
  guests: { age: number }[];
  notes: (string | null)[];
}
declare const valid: ValidValue<typeof booking>;
typeOf(valid).is<ValidBooking>();

const result = await validateData(makeBooking, new FormData());
if (result.valid) typeOf(result.value).is<ValidBooking>();
// @ts-expect-error Until `valid` is checked, the name may be missing.
result.value.name.length;

// Controls are found with their types.
typeOf(booking.controls.stay.controls.from.value).is<Maybe<Date>>();
typeOf(booking.get('stay', 'from').value).is<Maybe<Date>>();
typeOf(booking.get('guests', 0, 'age')?.value).is<Maybe<number>>();
typeOf(booking.get('addedLater')).is<AbstractControl | undefined>();
typeOf(booking.controls.guests.push({ age: 4 }).controls.age.value).is<Maybe<number>>();
// @ts-expect-error There may be no such row.
booking.get('guests', 0).value;

// A value that is set may name only some of the children.
booking.value = { stay: { to: new Date() }, guests: [{}] };
booking.reset({ name: 'Ann' });
booking.reset(booking.value);
// @ts-expect-error There is no such child.
booking.value = { nmae: 'Ann' };
// @ts-expect-error The age is a number.
booking.controls.guests.push({ age: 'four' });
// @ts-expect-error A child is a control.
new FormGroup({ name: 'Ann' });
// @ts-expect-error An array takes a function that makes a row.
new FormArray(new FormControl());

// A control written in place is typed as one written apart.
const inline = new FormGroup({
  text: new FormControl(),
  count: new FormControl({ value: 1 }),
  tags: new FormControl({ value: [] as string[] }),
  short: new FormControl({ validators: { short: (text) => typeOf(text).is<string>() } }),
});
typeOf(inline.value).is<{ text: Maybe<string>; count: Maybe<number>; tags: Maybe<string[]>; short: Maybe<string> }>();

// Any group or array fits the bare type, and a bare group takes any child.
const anyGroup: FormGroup = booking;
const anyArray: FormArray = booking.controls.guests;
anyGroup.add('rows', anyArray);
typeOf(new FormGroup().get('name')).is<AbstractControl | undefined>();
