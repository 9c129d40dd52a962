import { date, FormControl, FormGroup, required, type AsyncValidator } from 'fieldpipe/core';

export const dates = date({ format: 'dd-MM-yyyy' });

export type Lookups = Record<'isDateAvailable' | 'isOpen', AsyncValidator<Date>>;

const afterToday = (day: Date) => day > new Date() || 'Pick a day after today';

/** The rules, for the page and the server. The page passes two requests, and the server its own lookups. */
export function reservationForm({ isDateAvailable, isOpen }: Lookups) {
  return new FormGroup({
    reservationStartDate: new FormControl({
      codec: dates,
      validators: [required({ message: 'Enter a start date' }), afterToday],
      asyncValidators: { isDateAvailable, isOpen },
    }),
  });
}
