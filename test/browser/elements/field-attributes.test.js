import { expect } from 'chai';
import { defineAsyncValidator, defineCodec, defineValidator, FieldElement, FormControl } from '../../../src/index.ts';
import {
  click,
  fill,
  heldCheck,
  messageIn,
  mountForm,
  nextTask,
  press,
  recordConsole,
  type,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { freshName, keysOf, mountField } from './field-support.js';

defineValidator('odd', (text) => text % 2 === 1);

const UNAVAILABLE = 'We could not check this. Try again';
const INPUT = '<input name="x">';
const hasError = (key) => (field) => key in field.errors;
const isoDay = (offset) => new Date(new Date().setHours(24 * offset + 12)).toLocaleDateString('sv');

/** With `beside` on the field and `text` typed, `holds` is true just when the attribute is there. */
const ATTRIBUTES = [
  { name: 'name', value: 'y', text: 'a', holds: (field) => field.closest('fp-form').value.y === 'a' },
  { name: 'as', value: 'list', text: 'a, b', holds: (field) => field.value.join?.() === 'a,b' },
  {
    name: 'format',
    value: 'dd-MM-yyyy',
    beside: 'as="date" locale="en-US"',
    text: '03-04-2031',
    holds: (field) => field.value.getMonth() === 3,
  },
  { name: 'locale', value: 'de', beside: 'as="number" lang="en"', text: '4,50', holds: (field) => field.value === 4.5 },
  { name: 'strict', value: '', beside: 'as="date" format="dd-MM-yyyy"', text: '3/4/2031', holds: hasError('parse') },
  { name: 'min', value: '0', beside: 'as="number"', text: '-1', holds: hasError('min') },
  { name: 'max', value: '2031-03-27', beside: 'as="date"', text: '2031-03-28', holds: hasError('max') },
  { name: 'use', value: 'odd', text: '2', holds: hasError('odd') },
  { name: 'same-as', value: 'other', text: 'a', holds: hasError('sameAs') },
  { name: 'required-when', value: 'other = "o k"', text: '', holds: hasError('required') },
  { name: 'update-on', value: 'submit', text: 'a', holds: (field) => field.value !== 'a' },
  { name: 'debounce', value: '60000', text: 'a', holds: (field) => field.value !== 'a' },
  { name: 'show-errors', value: 'always', beside: 'use="odd"', text: '2', holds: (field) => !!messageIn(field) },
  { name: 'no-trim', value: '', text: ' a', holds: (field) => field.value === ' a' },
];

for (const { name, value, beside = '', text, holds } of ATTRIBUTES) {
  const property = name.replace(/-./g, (letters) => letters[1].toUpperCase());
  const WAYS = {
    attribute: (field, on) => (on ? field.setAttribute(name, value) : field.removeAttribute(name)),
    property: (field, on) => (field[property] = on ? value : undefined),
  };

  describe(`${name}="${value}"`, () => {
    for (const [way, set] of Object.entries(WAYS)) {
      for (const time of ['before connection', 'before definition', 'later']) {
        it(`works as an ${way} that is set ${time}, and can be taken away`.replace('an p', 'a p'), async () => {
          const { form } = await mountForm('<fp-field><input name="other" value="o k"></fp-field>');
          const tag = time === 'before definition' ? freshName() : 'fp-field';
          const field = document
            .createRange()
            .createContextualFragment(`<${tag} ${beside}>${INPUT}</${tag}>`).firstElementChild;
          customElements.upgrade(field);
          if (time !== 'later') set(field, true);
          form.append(field);
          if (tag !== 'fp-field') customElements.define(tag, class extends FieldElement {});
          await field.updateComplete;
          if (time === 'later') set(field, true);
          await field.updateComplete;

          const input = field.querySelector('input');
          await fill(input, text);
          expect(holds(field)).to.equal(true);
          field.control.reset(null);
          set(field, false);
          await field.updateComplete;
          await fill(input, text);
          expect(holds(field)).to.equal(false);
        });
      }
    }
  });
}

describe('min and max', () => {
  it('count days from today', async () => {
    const { field, input } = await mountField(INPUT, 'as="date" format="yyyy-MM-dd" min="today" max="today+30"');
    for (const [offset, keys] of Object.entries({ '-1': ['min'], 0: [], 30: [], 31: ['max'] })) {
      await fill(input, isoDay(offset));
      expect(keysOf(field), offset).to.eql(keys);
    }
  });

  it('let all of today through when the input has a time', async () => {
    const { field } = await mountField(`<input type="datetime-local" value="${isoDay(0)}T23:00">`, 'max="today"');
    expect(field.valid).to.equal(true);
  });

  it('take a Date or a number as a property', async () => {
    const { field } = await mountField('<input type="date" value="2031-03-27">');
    field.min = new Date(2031, 2, 28);
    await field.updateComplete;
    expect(keysOf(field)).to.eql(['min']);
    const amount = await mountField('<input type="number" value="1">');
    amount.field.max = 0;
    await amount.field.updateComplete;
    expect(keysOf(amount.field)).to.eql(['max']);
  });
});

describe('remote', () => {
  it('asks a new address again, and nothing after other changes to the markup', async () => {
    const [first, second] = [await endpoint({ json: true }), await endpoint({ json: 'Taken' })];
    const { field, input } = await mountField('<input name="x" value="a">', `remote="${first.url}"`);
    expect(await field.report()).to.equal(true);
    input.required = true;
    field.append(document.createElement('p'));
    defineValidator(freshName(), () => true);
    expect(await field.report()).to.equal(true);
    expect(await first.requests()).to.have.length(1);
    field.remote = second.url;
    await field.updateComplete;
    await field.report();
    expect(field.errors.remote.message).to.equal('Taken');
  });

  it('lets the initial value pass unasked under skip-unchanged, as does a named check', async () => {
    const api = await endpoint({ json: false });
    const [name, check] = [freshName(), heldCheck()];
    defineAsyncValidator(name, check);
    const { field, input } = await mountField(
      '<input name="x" value="me">',
      `remote="${api.url}" use="${name}" skip-unchanged`,
    );
    expect([field.status, check.runs]).to.eql(['valid', []]);
    await fill(input, 'a');
    expect(field.control.pendingKeys).to.eql([name, 'remote']);
  });
});

describe('a name that is not defined', () => {
  it('blocks in silence, and works once it is defined', async () => {
    const lines = recordConsole();
    const [rule, codec] = [freshName(), freshName()];
    const { field } = await mountField('<input name="x" value="abc">', `use="${rule}" as="${codec}" format="f"`);
    expect(field.invalid).to.equal(true);
    defineCodec(codec, ({ format }) => ({
      parse: (text) => format + text,
      format: (value) => value.slice(1),
      serialize: String,
      deserialize: String,
    }));
    await nextTask();
    expect([field.value, field.errors[rule].kind]).to.eql(['fabc', 'unavailable']);
    defineValidator(rule, () => true);
    await nextTask();
    expect([field.valid, field.changed, lines]).to.eql([true, false, []]);
  });
});

describe('a mistake in markup', () => {
  for (const [attributes, said] of [
    ['use="afterTody"', /Unknown validator "afterTody"\. Defined: .*odd/],
    ['as="dat"', /Unknown codec "dat"\. Defined: date, number, list/],
    ['as="date" format="dd-mm-yyyy" min="2031-03-27"', /MM/],
    ['as="number" locale="en_US!"', /Malformed locale/],
    ['as="date" min="tomorrow"', /"tomorrow" is no bound/],
    ['max-size="big"', /"big" is no size/],
    ['required-when="a = "', /expected a value/],
  ]) {
    it(`blocks, and is explained once: ${attributes}`, async () => {
      const lines = recordConsole();
      const { button, posts, message } = await mountField(INPUT, attributes);
      await click(button);
      await click(button);
      expect([posts, message(), lines.length]).to.eql([[], UNAVAILABLE, 1]);
      expect(lines[0]).to.match(said);
    });
  }

  for (const attribute of ['update-on="change"', 'debounce="1s"', 'show-errors="blur"']) {
    it(`is explained once, and leaves the default in force: ${attribute}`, async () => {
      const lines = recordConsole();
      const { field, input } = await mountField(INPUT, attribute);
      await type(input, 'a');
      expect([field.value, lines.length]).to.eql(['a', 1]);
    });
  }
});

describe('the error attribute', () => {
  it('shows at once, blocks until an edit, and may then come again', async () => {
    const { field, input, button, posts, message } = await mountField('<input name="x" value="a">', 'error="Taken"');
    expect([message(), input.ariaInvalid, field.errors.server.kind]).to.eql(['Taken', 'true', 'server']);
    await click(button);
    expect([message(), posts]).to.eql(['Taken', []]);
    await type(input, 'b');
    expect([message(), field.hasAttribute('error')]).to.eql(['', false]);
    field.error = 'Taken';
    await field.updateComplete;
    expect(message()).to.equal('Taken');
    field.error = null;
    await field.updateComplete;
    expect(field.valid).to.equal(true);
  });

  it('goes with a reset, unless it came together with that', async () => {
    const { form, field, input, message } = await mountField(INPUT, 'error="Old"');
    for (const error of ['New', 'Newer']) {
      input.defaultValue = error;
      field.error = error;
      form.reset();
      await nextTask();
      expect(message()).to.equal(error);
    }
    field.error = 'Last';
    await field.updateComplete;
    form.reset();
    await nextTask();
    expect([message(), field.error]).to.eql(['', undefined]);
  });

  it('outlasts a late codec, a late control, and the formatting on blur', async () => {
    const { field, input, message } = await mountField('<input name="x" value="3/4/2031">', 'error="Taken"');
    Object.assign(field, { as: 'date', format: 'dd-MM-yyyy' });
    await field.updateComplete;
    field.control = new FormControl();
    await field.updateComplete;
    input.focus();
    await press('Tab');
    expect(message()).to.equal('Taken');
  });
});

describe('the language', () => {
  it('keeps the value when it changes, and writes the text anew', async () => {
    const { element, field, input } = await mountField(INPUT, 'as="number"', 'lang="en"');
    await type(input, '1,234');
    element.lang = 'de';
    await nextTask();
    expect([field.value, input.value]).to.eql([1234, '1.234']);
  });

  it('reads text that still waits for its commit in the language that it was typed in', async () => {
    const { element, field, input } = await mountField(INPUT, 'as="number" update-on="blur"', 'lang="de"');
    await type(input, '1,234');
    element.lang = 'en';
    await nextTask();
    input.blur();
    expect([field.value, input.value]).to.eql([1.234, '1.234']);
  });

  it('keeps text that did not parse, and reads it again', async () => {
    const { element, field, input } = await mountField(INPUT, 'as="number"', 'lang="en"');
    await type(input, '4,50');
    element.lang = 'de';
    await nextTask();
    expect([field.value, input.value]).to.eql([4.5, '4,50']);
  });

  it('resets to the same initial value after it changed', async () => {
    const { element, form, field, input } = await mountField(
      '<input name="x" value="1,234">',
      'as="number"',
      'lang="en"',
    );
    element.lang = 'de';
    await fill(input, '5');
    form.reset();
    await nextTask();
    expect([field.value, input.value]).to.eql([1234, '1.234']);
  });
});

describe('a password', () => {
  it('is not trimmed, also after it was shown or its input replaced', async () => {
    const { field, input } = await mountField('<input type="password" name="x" required>');
    await type(input, ' ');
    expect([field.value, field.valid]).to.eql([' ', true]);
    input.type = 'text';
    await fill(input, ' a ');
    expect(field.value).to.equal(' a ');
    input.outerHTML = INPUT;
    await fill(field.querySelector('input'), ' b ');
    expect(field.value).to.equal(' b ');
  });

  it("warns once when the author's control would trim it", async () => {
    for (const trim of [true, false]) {
      const lines = recordConsole();
      const { field, input } = await mountField('<input type="password" name="x">');
      field.control = new FormControl({ trim });
      await type(input, ' a');
      expect([field.value, lines.filter((line) => line.includes('trim: false')).length]).to.eql([' a', +trim]);
    }
  });
});
