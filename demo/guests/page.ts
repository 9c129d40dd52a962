import 'fieldpipe';
import { guestList } from './definition.js';

const form = document.querySelector('fp-form')!;
const total = document.querySelector('output')!;
const done = document.querySelector('#done')!;
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

const list = guestList();
form.group = list;

list.state$.subscribe(() => {
  const sum = euros.format(list.value.guests.reduce((sum, { price }) => sum + (price ?? 0), 0));
  // A screen reader announces an <output> at each write, even of the same text.
  if (total.value !== sum) total.value = sum;
});

form.addEventListener('fp-sent', ({ body }) => {
  form.load({ guests: [{}] });
  done.textContent = (body as { message: string }).message;
});
form.addEventListener('input', () => done.replaceChildren());
