// With the savings that it offers: uncontrolled inputs, a subscription for each field's own error, and the form's
// validity read outside React. So a key renders one field, and never the form.
import { createElement as h, useReducer } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createFormControl, useForm, useFormState } from 'react-hook-form';
import { INITIAL, MESSAGES } from '../page/form.js';

const RULES = { required: MESSAGES.required, minLength: { value: 3, message: MESSAGES.minlength } };

function Message({ control, name }) {
  const error = useFormState({ control, name, exact: true }).errors[name];
  return error ? h('div', null, error.message) : null;
}

function Form({ formControl, fields }) {
  const { register, control } = useForm({ formControl });
  const row = ({ name, label }) =>
    h(
      'div',
      { key: name },
      h('label', { htmlFor: name }, label),
      h('input', { id: name, ...register(name, RULES) }),
      h(Message, { control, name }),
    );
  return h('form', { noValidate: true }, fields.map(row), h('button', null, 'Send'));
}

export async function mount(host, fields) {
  const defaultValues = Object.fromEntries(fields.map(({ name }) => [name, INITIAL]));
  const { formControl, subscribe } = createFormControl({ mode: 'onChange', defaultValues });
  let valid = false;
  let flipped;
  subscribe({
    formState: { isValid: true },
    callback({ isValid }) {
      if (isValid === undefined || isValid === valid) return;
      valid = isValid;
      flipped?.();
    },
  });

  let render;
  function Flush() {
    [, render] = useReducer((count) => count + 1, 0);
  }
  async function caughtUp() {
    await new Promise((resolve) => (flipped = resolve));
    // React would render in a later task, and idle time is not script time. One sync update takes the others with it.
    flushSync(render);
  }

  const root = createRoot(host);
  flushSync(() => root.render([h(Form, { key: 0, formControl, fields }), h(Flush, { key: 1 })]));
  if (!valid) await caughtUp();
  return { caughtUp, valid: () => valid, unmount: () => root.unmount() };
}
