import { addDays, format } from 'date-fns';

/** The day `count` days from today, as a person types it. */
export const typed = (count) => format(addDays(new Date(), count), 'dd-MM-yyyy');

/** The same day, as it is serialized. */
export const serialized = (count) => format(addDays(new Date(), count), 'yyyy-MM-dd');
