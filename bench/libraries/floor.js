// No library: one listener, and a count of the invalid fields.
import { messageFor, plainForm } from '../page/form.js';

export function mount(host, fields) {
  host.innerHTML = plainForm(fields);
  const form = host.firstElementChild;
  const invalid = new Set([...form.querySelectorAll('input')].filter(({ value }) => messageFor(value)));
  form.addEventListener('input', ({ target }) => {
    const message = messageFor(target.value);
    if (message) invalid.add(target);
    else invalid.delete(target);
    target.nextElementSibling.textContent = message ?? '';
    target.setAttribute('aria-invalid', !!message);
  });
  return { caughtUp() {}, valid: () => !invalid.size, unmount() {} };
}
