// No library: one listener, and a count of the invalid fields.
import { messageFor, plainForm } from '../page/form.js';

function show(input) {
  const message = messageFor(input.value);
  input.nextElementSibling.textContent = message ?? '';
  input.setAttribute('aria-invalid', !!message);
}

/** The variant `quiet` leaves errors until a submit. */
export function mount(host, fields, variant) {
  host.innerHTML = plainForm(fields);
  const form = host.firstElementChild;
  const invalid = new Set([...form.querySelectorAll('input')].filter(({ value }) => messageFor(value)));
  form.addEventListener('input', ({ target }) => {
    if (messageFor(target.value)) invalid.add(target);
    else invalid.delete(target);
    if (variant !== 'quiet') show(target);
  });
  form.addEventListener('submit', (event) => {
    if (!invalid.size) return;
    event.preventDefault();
    event.stopPropagation();
    invalid.forEach(show);
    form.querySelector('[aria-invalid=true]').focus();
  });
  return { caughtUp() {}, valid: () => !invalid.size, unmount() {} };
}
