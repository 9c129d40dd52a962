import '@material/web/checkbox/checkbox.js';
import '@material/web/radio/radio.js';
import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';
import { expect } from 'chai';
import { FormControl, FormGroup } from '../../../src/index.ts';
import { click, messageIn, nextTask, press, record, type, until } from '../../support/page.js';
import { chooseFiles, describersOf, keysOf, mountField, pinElement } from './field-support.js';

customElements.define('pin-input', pinElement());

const typing = (text) => (inputs) => type(inputs[0], text);
const pressing = (key) => (inputs) => (inputs[0].focus(), press(key));
const clicking = (index) => (inputs) => click(inputs[index]);
/** A picker is outside the page, where keys cannot reach. This is what it does to its input. */
const picking =
  (text) =>
  async ([input]) => {
    input.focus();
    input.value = text;
    for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true }));
  };

const input = (kind) => `<input type="${kind}" name="x" required>`;
const set = (tag, attributes = '') =>
  ['a', 'b'].map((value) => `<${tag} ${attributes} name="x" value="${value}" required></${tag}>`).join('');
const OPTIONS = '<option>a</option><option>b</option>';
const CHOICE = 'Select an option';
const BOX = { empty: false, asks: 'Select this box to continue', act: clicking(0), gives: true, other: true };

const textual = (markup, text, other) => ({ markup, act: typing(text), gives: text, other, posts: other });
const picked = (kind, text, other) => ({ markup: input(kind), act: picking(text), gives: text, other, posts: other });

/** `act` is a user's edit, which `gives` a value. Code sets `other`, and the form then `posts` that. */
const KINDS = {
  text: textual(input('text'), 'abc', 'def'),
  search: textual(input('search'), 'abc', 'def'),
  tel: textual(input('tel'), '0123', '0456'),
  password: textual(input('password'), 'abc', 'def'),
  email: textual(input('email'), 'a@b.co', 'c@d.co'),
  url: textual(input('url'), 'http://a.co', 'http://b.co'),
  textarea: textual('<textarea name="x" required></textarea>', 'abc', 'def'),
  number: { markup: input('number'), act: typing('12'), gives: 12, other: 1234, posts: '1234' },
  range: { markup: input('range'), empty: 50, asks: '', act: pressing('ArrowRight'), gives: 51, other: 7, posts: '7' },
  color: { ...picked('color', '#112233', '#445566'), empty: '#000000', asks: '' },
  date: {
    markup: input('date'),
    act: typing('03/03/2031'),
    gives: new Date(2031, 2, 3),
    other: new Date(2032, 11, 31),
    posts: '2032-12-31',
  },
  time: picked('time', '09:30', '17:45'),
  month: picked('month', '2031-03', '2032-12'),
  week: picked('week', '2031-W03', '2032-W12'),
  'datetime-local': picked('datetime-local', '2031-03-27T09:30', '2032-12-31T17:45'),
  select: {
    markup: `<select name="x" required><option value="">Choose</option>${OPTIONS}</select>`,
    asks: CHOICE,
    act: typing('a'),
    gives: 'a',
    other: 'b',
    posts: 'b',
  },
  'multiple select': {
    markup: `<select name="x" multiple required>${OPTIONS}</select>`,
    empty: [],
    asks: CHOICE,
    act: pressing('ArrowDown'),
    gives: ['a'],
    other: ['a', 'b'],
    posts: 'a,b',
  },
  radios: { markup: set('input', 'type="radio"'), asks: CHOICE, act: clicking(1), gives: 'b', other: 'a', posts: 'a' },
  checkbox: { ...BOX, markup: input('checkbox'), posts: 'on' },
  checkboxes: {
    markup: set('input', 'type="checkbox"'),
    empty: [],
    asks: CHOICE,
    act: clicking(1),
    gives: ['b'],
    other: ['a', 'b'],
    posts: 'a,b',
  },
  file: {
    markup: input('file'),
    empty: [],
    asks: 'Choose a file',
    act: async ([chooser]) => {
      await chooseFiles({ 'a.txt': 3 });
      await until(() => chooser.files.length);
      // Whether focus comes and goes meanwhile is up to the browser's driver.
      chooser.closest('fp-field').control.setUntouched();
    },
    gives: ['File a.txt'],
    other: [new File(['x'], 'b.txt')],
    posts: 'File b.txt',
  },
  'form-associated element': textual('<pin-input name="x" required></pin-input>', '12', '34'),
  "Material's text field": textual('<md-outlined-text-field name="x" required></md-outlined-text-field>', 'ab', 'cd'),
  "Material's checkbox": { ...BOX, markup: '<md-checkbox name="x" required></md-checkbox>', posts: 'on' },
  "Material's switch": { ...BOX, markup: '<md-switch name="x" required></md-switch>', posts: 'on' },
  "Material's radios": { markup: set('md-radio'), asks: CHOICE, act: clicking(1), gives: 'b', other: 'a', posts: 'a' },
};

const named = (value) =>
  Array.isArray(value) ? value.map(named) : value instanceof File ? `File ${value.name}` : value;

for (const [name, kind] of Object.entries(KINDS)) {
  const { markup, empty = null, asks = 'Fill in this field', act, gives, other, posts } = kind;

  for (const modelFirst of [false, true]) {
    const setUp = async (options) => {
      const page = await mountField(markup);
      if (modelFirst) {
        page.element.group = new FormGroup({ x: new FormControl({ trim: name !== 'password', ...options }) });
        await nextTask();
      }
      const posted = () => String(named(new FormData(page.form).getAll('x')));
      return { ...page, inputs: [...page.field.querySelectorAll('[name=x]')], posted };
    };

    describe(`${name}, ${modelFirst ? 'model' : 'markup'} first`, () => {
      it('starts pristine, takes an edit, is touched when focus leaves, and is reset with its form', async () => {
        const { element, form, field, inputs, button, posted } = await setUp();
        const start = posted();
        const changes = record(element, 'fp-change');
        expect([field.value, field.pristine, field.changed]).to.eql([empty, true, false]);

        await act(inputs);
        expect(named(element.value.x)).to.eql(gives);
        expect(named(changes.at(-1).value)).to.eql(gives);
        expect([field.valid, field.dirty, field.changed, field.touched]).to.eql([true, true, true, false]);
        inputs.at(-1).focus();
        button.focus();
        expect(field.touched).to.equal(true);

        form.reset();
        await nextTask();
        expect([field.value, field.pristine, field.untouched, field.changed]).to.eql([empty, true, true, false]);
        expect(posted()).to.equal(start);
      });

      it('shows a value set by code, which is no edit, not even at the submit', async () => {
        const page = await setUp();
        const changes = record(page.element, 'fp-change');
        page.field.value = other;
        await nextTask();
        expect(page.posted()).to.equal(posts);
        await click(page.button);
        expect([page.posts.length, page.field.pristine, changes.length]).to.eql([1, true, 0]);
        expect(page.field.value).to.eql(other);
      });

      if (modelFirst) {
        it("shows the control's initial value, and again after a reset", async () => {
          const { form, field, posted } = await setUp({ value: other });
          expect(posted()).to.equal(posts);
          form.reset();
          await nextTask();
          await nextTask();
          expect([posted(), field.value, field.changed]).to.eql([posts, other, false]);
        });
      }

      if (asks) {
        it('is required, and says so through ARIA until it is filled in', async () => {
          const { field, inputs, button, posts: sent } = await setUp();
          await click(button);
          expect([keysOf(field), messageIn(field), sent]).to.eql([['required'], asks, []]);
          // Material's elements move ARIA attributes to an input of their own.
          const native = inputs.filter(({ localName }) => !localName.startsWith('md-'));
          for (const each of native) {
            expect(each.getAttribute('aria-invalid')).to.equal('true');
            expect(describersOf(each)).to.eql([field.querySelector('fp-messages')]);
          }
          await act(inputs);
          await nextTask();
          expect(messageIn(field)).to.equal('');
          for (const each of native) {
            // The browser still finds the other required boxes of a set invalid.
            expect([each.ariaInvalid, describersOf(each)]).to.eql([each.validity.valid ? null : 'false', []]);
          }
        });
      }

      it('is disabled with its inputs, and disables them', async () => {
        const { element, field, inputs } = await setUp();
        for (const each of inputs) each.setAttribute('disabled', '');
        await nextTask();
        expect([field.status, element.invalid, element.value]).to.eql(['disabled', false, {}]);
        for (const each of inputs) each.removeAttribute('disabled');
        await nextTask();
        expect(field.status).to.equal(asks ? 'invalid' : 'valid');

        for (const disabled of [true, false]) {
          field.disabled = disabled;
          await nextTask();
          expect([field.disabled, ...inputs.map((each) => each.matches(':disabled'))]).not.to.include(!disabled);
        }
      });
    });
  }
}
