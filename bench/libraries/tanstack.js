import { TanStackFormController } from '@tanstack/lit-form';
import { html, LitElement, nothing } from 'lit';
import { INITIAL, messageFor } from '../page/form.js';

const validators = { onChange: ({ value }) => messageFor(value) };

class TanStackForm extends LitElement {
  constructor(fields) {
    super();
    this.fields = fields;
    const defaultValues = Object.fromEntries(fields.map(({ name }) => [name, INITIAL]));
    this.form = new TanStackFormController(this, { defaultValues });
  }

  render() {
    const row = ({ name, label }) =>
      this.form.field(
        { name, validators },
        (field) =>
          html`<div>
            <label for=${name}>${label}</label>
            <input
              id=${name}
              name=${name}
              .value=${field.state.value}
              @input=${({ target }) => field.handleChange(target.value)}
              @blur=${() => field.handleBlur()}
            />
            ${field.state.meta.isValid ? nothing : html`<div>${field.state.meta.errors[0]}</div>`}
          </div>`,
      );
    return html`<form novalidate>${this.fields.map(row)}<button>Send</button></form>`;
  }
}
customElements.define('tanstack-form', TanStackForm);

export async function mount(host, fields) {
  const element = host.appendChild(new TanStackForm(fields));
  const caughtUp = async () => {
    while (!(await element.updateComplete));
  };
  await caughtUp();
  return { caughtUp, valid: () => element.form.api.state.isValid, unmount() {} };
}
