import { addDays, differenceInCalendarDays, startOfToday } from 'date-fns';
import { date, FormGroup, number, validateData, type AsyncValidator, type ValidateDataOptions } from 'fieldpipe/core';
import type { Outcome, Page } from '../server/page.js';
import { hotelForm, MAX_GUESTS, stayDates } from './definition.js';

// This must match the form's `lang`: 3/5/2031 is 3 May in en-GB, and March 5 in en-US.
const locale = 'en-GB';
const { format: printDay } = date({ locale });
const { format: printEuros } = number({ locale, currency: 'EUR' });
const names = new Intl.ListFormat(locale);

const fullNights = () => [10, 11].map((count) => addDays(startOfToday(), count));

const hasRoom: AsyncValidator<Date> = async (checkOut, _text, { get }) => {
  const full = fullNights().find((night) => night >= (get('checkIn') ?? checkOut) && night < checkOut);
  return !full || `We are full on the night of ${printDay(full)}. Pick other dates`;
};

async function checkDates(checkOut: unknown, { checkIn }: Record<string, unknown>) {
  const form = () => new FormGroup(stayDates(hasRoom));
  const { issues } = await validateData(form, { checkIn, checkOut }, { locale, serialized: true });
  // Answer only about the check-out. The check-in's field shows its own errors.
  const issue = issues.find(({ path }) => path[0] === 'checkOut');
  return { available: !issue, message: issue?.message };
}

async function book(data: unknown, options?: ValidateDataOptions): Promise<Outcome> {
  const { valid, value, issues } = await validateData(() => hotelForm(hasRoom), data, { ...options, locale });
  if (!valid) return { status: 422, issues };
  const nights = differenceInCalendarDays(value.checkOut, value.checkIn);
  const sentences = [
    `Booked ${nights} ${nights === 1 ? 'night' : 'nights'} from ${printDay(value.checkIn)}, arriving at ${value.arrival}.`,
    `Guests: ${names.format(value.guests.map(({ name, born }) => `${name} (${born.getFullYear()})`))}.`,
    value.budget && `Budget: ${printEuros(value.budget)}.`,
    value.company && `${value.company.name} pays.`,
  ];
  return { status: 201, message: sentences.filter(Boolean).join(' ') };
}

/** Names the full nights. Also renders the guests' rows, so that the form works without JavaScript. */
function fill(document: Document, posted?: FormData) {
  const nights = names.format(fullNights().map((night) => printDay(night)));
  document.querySelector('#full')!.textContent = `We are full on the nights of ${nights}.`;

  const postedRows = [...(posted?.keys() ?? [])].filter((name) => name.endsWith('].name')).length;
  const change = posted?.get('change');
  const rows = Math.min(Math.max(postedRows + (change === 'add' ? 1 : change ? -1 : 0), 1), MAX_GUESTS);
  const template = document.querySelector('template')!;
  for (let index = 0; index < rows; index++) {
    template.insertAdjacentHTML('beforebegin', template.innerHTML.replaceAll('__index__', String(index)));
    template.previousElementSibling!.querySelector('[data-fp=number]')!.textContent = String(index + 1);
  }
}

export function hotel(): Page {
  return {
    path: '/hotel',
    folder: 'hotel',
    title: 'Hotel',
    headline: 'A whole booking form in markup',
    lead: 'This page has no script of its own. Type 3pm or €1,200, add a guest, or reload halfway through.',
    sources: ['form.html', 'page.ts', 'definition.ts', 'server.ts'],
    inspect: 'hotel',
    checks: { '/api/rooms/available': { verdict: checkDates } },
    action: '/api/stays',
    redirects: true,
    submit: book,
    fill,
  };
}
