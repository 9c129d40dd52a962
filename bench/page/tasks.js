// What is measured in any library. A task has `prepare` and `finish`, which are not timed, and `run`, which is.
// A library's `mount(host, fields, variant)` resolves to `{ caughtUp(input), valid(), unmount() }`.
import { check, enter, inputsIn, newHost, nextFrame, visibleText } from './checks.js';
import { fieldsOf, INITIAL, MESSAGES, TOO_SHORT } from './form.js';

export function mounting(library, size, variant) {
  const fields = fieldsOf(size);
  let host, form;
  return {
    prepare() {
      host = newHost();
    },
    async run() {
      form = await library.mount(host, fields, variant);
      check(form.valid(), 'the form starts valid');
    },
    verify() {
      const inputs = inputsIn(host);
      check(inputs.length === size && inputs[size - 1].value === INITIAL, 'every input is there, with its value');
      form.verify?.();
    },
    async finish() {
      await form.unmount();
      host.remove();
      host = form = undefined;
    },
  };
}

export async function firstKeys(library, size, variant) {
  const host = newHost();
  const form = await library.mount(host, fieldsOf(size), variant);
  await nextFrame();
  const input = inputsIn(host)[size / 2];
  const row = input.closest('fp-field, lion-input') ?? input.parentElement;
  input.focus();
  await nextFrame();
  check(input.matches(':focus'), 'the input has focus');

  let valid = true;
  return {
    async run(count) {
      for (let key = 0; key < count; key++) {
        valid = !valid;
        enter(input, valid ? INITIAL : TOO_SHORT);
        await form.caughtUp(input);
        check(form.valid() === valid, "a keystroke flips the form's validity");
      }
    },
    verify() {
      check(visibleText(row).includes(MESSAGES.minlength) !== valid, 'the message comes and goes with the error');
    },
  };
}

export async function keystroke(library, size, variant) {
  const task = await firstKeys(library, size, variant);
  // Reading the page costs too much to do at each timed key, so the wait is first shown to be long enough.
  for (let key = 0; key < 4; key++) {
    await task.run(1);
    task.verify();
  }
  return task;
}

/** A server's check of a valid post. The library's `validator(fields)` gives a function that resolves to a boolean. */
export async function request(library, size) {
  const fields = fieldsOf(size);
  const validate = library.validator(fields);
  const data = Object.fromEntries(fields.map(({ name }) => [name, INITIAL]));
  check(!(await validate({ ...data, [fields.at(-1).name]: TOO_SHORT })), 'a short text is refused');
  let valid;
  return {
    async run(count) {
      for (let post = 0; post < count; post++) valid = await validate(data);
    },
    verify: () => check(valid, 'the post passes'),
  };
}
