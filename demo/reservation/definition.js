import { date, FormControl, FormGroup, required } from 'fieldpipe/core';

export const dates = date({ format: 'dd-MM-yyyy' });

/** The page and the server share these rules. Each brings its own way to look a day up. */
export function reservationForm({ isDateAvailable, isOpen }) {
  return new FormGroup({
    reservationStartDate: new FormControl({
      codec: dates,
      validators: {
        required: required({ message: 'Enter a start date' }),
        afterToday: (day) => day > new Date() || 'Pick a day after today',
      },
      asyncValidators: { isDateAvailable, isOpen },
    }),
  });
}
