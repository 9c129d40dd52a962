// Tasks that work on the whole of a fieldpipe form.
import { validateData } from 'fieldpipe';
import { check, enter, inputsIn, newHost, visibleText } from './checks.js';
import { fieldsOf, INITIAL, MESSAGES, TOO_SHORT } from './form.js';

/** Each round has a new form, into whose every field `text` has been typed. */
function onWholeForm(library, size, { text, act, expect }) {
  let host, element, submits;
  return {
    async prepare() {
      await library.mount((host = newHost()), fieldsOf(size), 'quiet');
      element = host.firstElementChild;
      submits = 0;
      host.addEventListener('submit', (event) => {
        event.preventDefault();
        submits++;
      });
      for (const input of inputsIn(host)) enter(input, text);
      await element.updateComplete;
    },
    async run() {
      act(element);
      await element.updateComplete;
    },
    verify() {
      const input = inputsIn(host)[size - 1];
      expect({ element, submits, input, shown: visibleText(input.parentElement) });
    },
    finish: () => host.remove(),
  };
}

/** A form of so many rows. Under `auto`, their inputs have no fields in the markup. */
async function mountRows(size, attributes = '') {
  const tag = attributes.includes('auto') ? 'div' : 'fp-field';
  const row = (index) =>
    `<fp-group><${tag}><label for="name-${index}">Name</label>` +
    `<input id="name-${index}" name="guests[${index}][name]" value="${INITIAL}" required></${tag}>` +
    (attributes.includes('send') ? `<input name="guests[${index}][paid]" value="1234.5" data-fp-as="number">` : '') +
    '<button type="button" data-fp="remove">Remove</button></fp-group>';
  const host = newHost();
  host.innerHTML =
    `<fp-form lang="de" ${attributes}><form method="post" action="/save">` +
    `<fp-array name="guests"><template>${row('__index__')}</template>` +
    Array.from({ length: size }, (_, index) => row(index)).join('') +
    '<button type="button" data-fp="add">Add</button></fp-array></form></fp-form>';
  const form = host.firstElementChild;
  await form.updateComplete;
  return { host, form };
}

const send = (element) => element.parentElement.querySelector('form').requestSubmit();

export const operations = {
  submit: (library, size) =>
    onWholeForm(library, size, {
      text: 'abcd',
      act: send,
      expect: ({ submits }) => check(submits === 1, 'the form is submitted once'),
    }),

  refusedSubmit: (library, size) =>
    onWholeForm(library, size, {
      text: TOO_SHORT,
      act: send,
      expect: ({ submits, shown }) => check(!submits && shown.includes(MESSAGES.minlength), 'the errors are shown'),
    }),

  reset: (library, size) =>
    onWholeForm(library, size, {
      text: TOO_SHORT,
      act: (element) => element.reset(),
      expect: ({ element, input }) => check(element.valid && input.value === INITIAL, 'the form is as it began'),
    }),

  setErrors(library, size) {
    const errors = Object.fromEntries(fieldsOf(size).map(({ name }) => [name, 'That is taken']));
    return onWholeForm(library, size, {
      text: 'abcd',
      act: (element) => element.setErrors(errors),
      expect: ({ shown }) => check(shown.includes('That is taken'), "the server's errors are shown"),
    });
  },

  async addRow(_library, size, variant) {
    const { host, form } = await mountRows(size, variant ?? '');
    const { array } = host.querySelector('fp-array');
    return {
      // A click on Add would also move the focus, for which the browser lays out every row.
      async run() {
        array.push({ name: 'new' });
        await form.updateComplete;
      },
      verify() {
        const { name, value } = inputsIn(host)[size];
        check(name === `guests[${size}][name]` && value === 'new', 'the page has the new row, with its value');
      },
      async finish() {
        array.removeAt(size);
        await form.updateComplete;
      },
    };
  },

  /** From the submit to `fp-sent`. The server answers with the number of serialized amounts that it got. */
  async save(_library, size, variant) {
    const { form } = await mountRows(size, `auto serialize serialized-values ${variant}`);
    const input = form.querySelector('input');
    let saves = 0;
    let received;
    return {
      async prepare() {
        enter(input, `Guest${++saves}`);
        await form.updateComplete;
      },
      async run() {
        const sent = new Promise((resolve) => form.addEventListener('fp-sent', resolve, { once: true }));
        send(form);
        received = (await sent).body;
        await form.updateComplete;
      },
      verify: () =>
        check(received.amounts === size && !form.changed, 'the server has every row, and the form is saved'),
    };
  },

  validateData(library, size) {
    const fields = fieldsOf(size);
    const makeGroup = library.definition(fields);
    const data = new URLSearchParams(fields.map(({ name }, i) => [name, i % 2 ? INITIAL : TOO_SHORT]));
    let result;
    return {
      async run() {
        result = await validateData(makeGroup, data);
      },
      verify: () => check(result.issues.length === size / 2, 'every other field has an issue'),
    };
  },
};
