import { remote } from 'fieldpipe';
import { reservationForm } from './definition.js';

const form = document.querySelector('fp-form')!;
const done = document.querySelector('#done')!;

form.group = reservationForm({
  isDateAvailable: remote('/api/date/available'),
  isOpen: remote('/api/date/open'),
});

// `send` posts the form, and shows a refusal at its field. This runs after a success.
form.addEventListener('fp-sent', ({ body }) => {
  const { message, day } = body as { message: string; day: string };
  form.load({});
  done.textContent = message;
  document.querySelector('#taken')!.append(Object.assign(document.createElement('li'), { textContent: day }));
});
form.addEventListener('input', () => done.replaceChildren());
