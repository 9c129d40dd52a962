import { addDays, startOfToday } from 'date-fns';
import { validateData, type ValidateDataOptions } from 'fieldpipe/core';
import type { Outcome, Page } from '../server/page.js';
import { dates, reservationForm, type Lookups } from './definition.js';

/** `inDays(2, 3)` gives the days two and three days from today, as text. */
const inDays = (...counts: number[]) => counts.map((count) => dates.format(addDays(startOfToday(), count)));

export function reservation(): Page {
  const booked: string[] = [];
  const taken = () => [...new Set([...inDays(2, 3, 7), ...booked])];
  const closed = () => inDays(5);

  const lookups: Lookups = {
    isDateAvailable: async (day) => !taken().includes(dates.format(day)) || 'That date is taken. Pick another',
    isOpen: async (day) => !closed().includes(dates.format(day)) || 'The cabin is closed that day. Pick another',
  };

  /** Makes the endpoint for one lookup. It runs the form's rules too, but lets the other lookup pass. */
  const check = (key: keyof Lookups) => async (value: unknown) => {
    const form = () => reservationForm({ isDateAvailable: () => true, isOpen: () => true, [key]: lookups[key] });
    const { valid, issues } = await validateData(form, { reservationStartDate: value }, { serialized: true });
    return { status: valid || issues[0].key === key ? 200 : 422, available: valid, message: issues[0]?.message };
  };

  async function book(data: unknown, options?: ValidateDataOptions): Promise<Outcome> {
    const { valid, value, json, issues } = await validateData(() => reservationForm(lookups), data, options);
    if (!valid) return { status: issues.some(({ key }) => key === 'isDateAvailable') ? 409 : 422, issues };
    const day = dates.format(value.reservationStartDate);
    // Someone else booked this day while the lookups ran. Validate again, to get the "taken" issue.
    if (booked.includes(day)) return book(data, options);
    booked.push(day);
    const booking = { ...json, day };
    return { status: 201, ...booking, message: `Reserved. The cabin is yours on ${day}.` };
  }

  return {
    path: '/',
    folder: 'reservation',
    title: 'Reservation',
    headline: 'One date, the whole pipeline',
    lead: 'The text is parsed, must be after today, and then goes through two server checks at once. Try a taken day, a typo, or Reserve while the checks still run.',
    sources: ['form.html', 'definition.ts', 'page.ts', 'server.ts'],
    inspect: 'start-field',
    checks: {
      '/api/date/available': { verdict: check('isDateAvailable') },
      '/api/date/open': { verdict: check('isOpen'), slowness: 2 },
    },
    action: '/api/reservations',
    submit: book,
    fill(document) {
      for (const [id, days] of Object.entries({ taken: taken(), closed: closed() })) {
        const items = days.map((day) => Object.assign(document.createElement('li'), { textContent: day }));
        document.getElementById(id)!.append(...items);
      }
    },
  };
}
