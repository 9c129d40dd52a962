import { FormControl, FormGroup, minLength, required, validateData } from 'fieldpipe';
import { check } from '../page/checks.js';
import { INITIAL } from '../page/form.js';

const labelled = ({ name, label }) =>
  `<label for="${name}">${label}</label><input id="${name}" name="${name}" value="${INITIAL}" required minlength="3">`;

async function mountAuto(host, fields) {
  const rows = fields.map((field) => `<div>${labelled(field)}</div>`).join('');
  host.innerHTML = `<fp-form auto show-errors="dirty"><form>${rows}<button>Send</button></form></fp-form>`;
  const form = host.firstElementChild;
  await form.updateComplete;
  return {
    valid: () => form.valid,
    verify: () => check(Object.keys(form.value).length === fields.length, 'every input has a control'),
    unmount() {},
  };
}

/** `variant` adds a subscriber or a rule across two fields, or is `quiet`, which leaves errors until a submit. */
export async function mount(host, fields, variant) {
  if (variant === 'auto') return mountAuto(host, fields);
  const [typed, next] = fields.slice(fields.length / 2).map(({ name }) => name);
  const row = ({ name, label }) =>
    `<fp-field${variant === 'sameAs' && name === next ? ` same-as="${typed}"` : ''}>` +
    `${labelled({ name, label })}<fp-messages></fp-messages></fp-field>`;
  host.innerHTML =
    `<fp-form show-errors="${variant === 'quiet' ? 'submit' : 'dirty'}">` +
    `<form>${fields.map(row).join('')}<button>Send</button></form></fp-form>`;
  const form = host.firstElementChild;
  await form.updateComplete;

  let valid = () => form.valid;
  if (variant === 'subscriber') {
    let latest;
    form.group.state$.subscribe((state) => (latest = state));
    valid = () => latest.valid;
  } else if (variant === 'groupRule') {
    form.group.validators.notShorter = (value) => value[typed].length >= value[next].length;
    await form.updateComplete;
  }
  return { caughtUp: (input) => input.parentElement.updateComplete, valid, unmount() {} };
}

export function definition(fields) {
  const control = () => new FormControl({ validators: { required: required(), minlength: minLength(3) } });
  return () => new FormGroup(Object.fromEntries(fields.map(({ name }) => [name, control()])));
}

export function validator(fields) {
  const makeGroup = definition(fields);
  return async (data) => (await validateData(makeGroup, data)).valid;
}
