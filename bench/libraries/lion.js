import '@lion/ui/define/lion-form.js';
import '@lion/ui/define/lion-input.js';
import { MinLength, Required } from '@lion/ui/form-core.js';
import { html, render } from 'lit';
import { INITIAL, MESSAGES } from '../page/form.js';

const onceDirty = (_type, { dirty }) => dirty;

function row({ name, label }) {
  const validators = [
    new Required(undefined, { getMessage: () => MESSAGES.required }),
    new MinLength(3, { getMessage: () => MESSAGES.minlength }),
  ];
  return html`<lion-input
    name=${name}
    label=${label}
    .modelValue=${INITIAL}
    .validators=${validators}
    .feedbackCondition=${onceDirty}
  ></lion-input>`;
}

export async function mount(host, fields) {
  render(
    html`<lion-form
      ><form>${fields.map(row)}<button>Send</button></form></lion-form
    >`,
    host,
  );
  const form = host.firstElementChild;
  await form.registrationComplete;
  await Promise.all([form, ...form.formElements].map(({ updateComplete }) => updateComplete));
  return {
    async caughtUp(input) {
      const field = input.parentElement;
      while (!(await field.updateComplete));
      await field.feedbackComplete;
      await field.querySelector('[slot=feedback]').updateComplete;
    },
    valid: () => !form.hasFeedbackFor.includes('error'),
    unmount() {},
  };
}
