import {
  condition,
  date,
  email,
  FormArray,
  FormControl,
  FormGroup,
  max,
  maxLength,
  min,
  minLength,
  number,
  pattern,
  required,
  showWhen,
  time,
  type AsyncValidator,
} from 'fieldpipe/core';

export const MAX_GUESTS = 6;

const day = (century: 'past' | 'future', earliest: string, latest: string, remote?: AsyncValidator<Date>) =>
  new FormControl({
    codec: date({ century }),
    validators: [required(), min(earliest), max(latest)],
    asyncValidators: remote && { remote },
  });

/** The rules of the two dates. They stand apart, since the check for a free room needs only these. */
export const stayDates = (hasRoom: AsyncValidator<Date>) => ({
  checkIn: day('future', 'today', 'today+18m'),
  checkOut: day('future', 'checkIn + 1', 'checkIn + 28', hasRoom),
});

const guest = () =>
  new FormGroup({
    name: new FormControl({ validators: [required()] }),
    born: day('past', 'today-120y', 'today'),
  });

/** The server's own rules. The page has its rules in markup, as it would with a server in another language. */
export const hotelForm = (hasRoom: AsyncValidator<Date>) =>
  new FormGroup({
    ...stayDates(hasRoom),
    arrival: new FormControl({
      codec: time(),
      validators: [required(), min('14:00'), max('23:00')],
    }),
    budget: new FormControl({ codec: number({ currency: 'EUR', decimals: 2 }), validators: [min(50)] }),
    guests: new FormArray(guest, { validators: [minLength(1), maxLength(MAX_GUESTS)] }),
    business: new FormControl({ value: false }),
    company: showWhen(
      'business',
      new FormGroup({ name: new FormControl({ validators: [required()] }), vat: new FormControl() }),
    ),
    phone: new FormControl({
      validators: [
        required({ when: condition('not email'), message: 'Enter a phone number or an email address' }),
        pattern(/^\+?[\d ()-]{6,20}$/, { message: 'Enter a phone number like +44 20 7946 0000' }),
      ],
    }),
    email: new FormControl({ validators: [email()] }),
    notes: new FormControl({ validators: [maxLength(200)] }),
  });
