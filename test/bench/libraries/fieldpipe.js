import 'fieldpipe';
import { INITIAL } from '../page/form.js';

/** `variant` adds a subscriber or a rule across two fields, or is `quiet`, which leaves errors until a submit. */
export async function mount(host, fields, variant) {
  const [typed, next] = fields.slice(fields.length / 2).map(({ name }) => name);
  const row = ({ name, label }) =>
    `<fp-field${variant === 'sameAs' && name === next ? ` same-as="${typed}"` : ''}>` +
    `<label for="${name}">${label}</label>` +
    `<input id="${name}" name="${name}" value="${INITIAL}" required minlength="3">` +
    '<fp-messages></fp-messages></fp-field>';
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
