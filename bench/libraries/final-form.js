// With the savings that it offers: narrow subscriptions, `validateFields`, and validation paused while fields register.
import { createForm } from 'final-form';
import { INITIAL, messageFor, plainForm } from '../page/form.js';

export function mount(host, fields) {
  host.innerHTML = plainForm(fields);
  const form = createForm({
    onSubmit() {},
    initialValues: Object.fromEntries(fields.map(({ name }) => [name, INITIAL])),
  });

  function register(input) {
    const { name } = input;
    input.addEventListener('input', () => form.change(name, input.value));
    input.addEventListener('focus', () => form.focus(name));
    input.addEventListener('blur', () => form.blur(name));
    const draw = ({ value = '', error, modified }) => {
      if (input.value !== value) input.value = value;
      input.nextElementSibling.textContent = (modified && error) || '';
    };
    const subscription = { value: true, error: true, modified: true };
    form.registerField(name, draw, subscription, { getValidator: () => messageFor, validateFields: [] });
  }

  form.pauseValidation();
  form.batch(() => host.querySelectorAll('input').forEach(register));
  form.resumeValidation();
  let valid;
  form.subscribe((state) => (valid = state.valid), { valid: true });
  return { caughtUp() {}, valid: () => valid, unmount() {} };
}
