import { expect } from 'chai';
import '../../../src/index.ts';
import { click, fill, messageIn, mountForm, nextTask, press, recordConsole } from '../../support/page.js';
import { keysOf, mountField } from './field-support.js';

const INPUT = '<input name="x">';
const field = (attributes, name) => `<fp-field ${attributes}><input name="${name}"></fp-field>`;

/** Types the text, leaves the field and submits. */
async function submitted(attributes, text, lang = 'en-US') {
  const page = await mountField(INPUT, attributes, `lang="${lang}"`);
  await fill(page.input, text);
  await press('Tab');
  page.form.requestSubmit();
  await nextTask();
  return page;
}

describe('an everyday field', () => {
  for (const [attributes, lang, text, value, shown, posted] of [
    ['as="time"', 'en-US', '3pm', '15:00', '3:00 PM', '3:00 PM'],
    ['as="time" min="14:00" max="23:00"', 'fr', '15h30', '15:30', '15:30', '15:30'],
    ['as="time" min="22:00" max="02:00"', 'de', '1', '01:00', '01:00', '01:00'],
    ['as="number" currency="EUR"', 'en-US', '€1,200', 1200, '€1,200.00', '1200'],
    ['as="number" currency="EUR" integer', 'de', '1.200,-', 1200, '1.200\u00a0€', '1200'],
    ['as="number" decimals="2"', 'de', '1234,56', 1234.56, '1.234,56', '1234,56'],
    ['as="date" century="past"', 'de', '27.3.99', new Date(1999, 2, 27), '27.3.1999', '27.3.1999'],
  ]) {
    it(`${attributes} reads ${text} in ${lang}`, async () => {
      const { field, input, posts } = await submitted(attributes, text, lang);
      expect([field.value, input.value, posts]).to.eql([value, shown, [`x=${posted.replace(' ', '+')}`]]);
    });
  }

  for (const [attributes, text, said] of [
    ['as="time"', '3:30', 'Enter 3:30 AM or 3:30 PM'],
    ['as="time" min="14:00"', '1pm', 'Enter 2:00 PM or later'],
    ['as="number" integer', '1.5', 'Enter a whole number like 1,234'],
    ['as="number" decimals="0"', '1.5', 'Enter a whole number like 1,234'],
    ['as="number" decimals="1"', '1.55', 'Enter at most 1 decimal place'],
    ['as="date"', '3/27/31', 'Enter all four digits of the year, like 3/27/2031'],
  ]) {
    it(`${attributes} keeps ${text}, and says what to do`, async () => {
      const { input, message, posts } = await submitted(attributes, text);
      expect([message(), input.value, posts]).to.eql([said, text, []]);
    });
  }

  it('reads and writes a native time input in no locale', async () => {
    const { field, input } = await mountField(
      '<input name="x" type="time" value="10:30">',
      'as="time"',
      'lang="en-US"',
    );
    expect(field.value).to.equal('10:30');
    field.value = '15:30';
    await nextTask();
    expect(input.value).to.equal('15:30');
  });

  it('counts a bound from today in years', async () => {
    const year = new Date().getFullYear();
    const { field, input } = await mountField(INPUT, 'as="date" max="today-18y"');
    await fill(input, `${year - 17}-01-01`);
    expect(keysOf(field)).to.eql(['max']);
    await fill(input, `${year - 18}-01-01`);
    expect(keysOf(field)).to.eql([]);
  });

  for (const [attributes, said] of [
    ['currency="EUR"', /"currency" does nothing without as="number"/],
    ['as="time" century="past"', /"century" does nothing without as="date"/],
    ['as="number" decimals="two"', /Use a whole number from 0 to 20/],
    ['as="number" currency="€"', /currency/i],
    ['as="date" century="last"', /Use "past" or "future"/],
    ['as="time" min="2pm"', /"2pm" is no bound/],
    ['as="date" min="chekIn + 1"', /named "chekIn"/],
  ]) {
    it(`names the mistake in ${attributes}, once`, async () => {
      const lines = recordConsole();
      await submitted(attributes, '5');
      expect(lines).to.have.length(1);
      expect(lines[0]).to.match(said);
    });
  }
});

describe('a bound from another field', () => {
  it('follows that field, and lets an empty field pass', async () => {
    const { $, button, posts } = await mountForm(
      field('as="date" min="start + 1"', 'end') + field('as="date"', 'start'),
      'lang="en-GB"',
    );
    await fill($('[name=start]'), '27/3/2031');
    expect($('fp-field').valid).to.equal(true);
    await fill($('[name=end]'), '27/3/2031');
    await click(button);
    expect([messageIn($('fp-field')), posts]).to.eql(['Enter 28 March 2031 or later', []]);
    await fill($('[name=start]'), '26/3/2031');
    expect(messageIn($('fp-field'))).to.equal('');
  });

  it('waits in silence for a field that comes later', async () => {
    const lines = recordConsole();
    const { $, form } = await mountForm(field('as="number" max="budget"', 'price'));
    await nextTask();
    form.insertAdjacentHTML('afterbegin', field('as="number"', 'budget'));
    await nextTask();
    expect([$('[max]').valid, lines]).to.eql([true, []]);
  });

  it('works between native inputs, and takes the nearest field of the name', async () => {
    const row = (budget) =>
      `<fp-group><fp-field><input name="budget" type="number" value="${budget}"></fp-field>
      <fp-field max="budget"><input name="price" type="number" value="7"></fp-field></fp-group>`;
    const { element } = await mountForm(`<fp-array name="rows">${row(5)}${row(9)}</fp-array>`);
    expect([...element.querySelectorAll('[max]')].map(keysOf)).to.eql([['max'], []]);
  });
});

describe('required-when', () => {
  it('takes not and or', async () => {
    const { $ } = await mountForm(
      field('required-when="not email or guests > 4"', 'phone') + field('', 'email') + field('as="number"', 'guests'),
    );
    expect(keysOf($('fp-field'))).to.eql(['required']);
    await fill($('[name=email]'), 'a@example.com');
    expect(keysOf($('fp-field'))).to.eql([]);
    await fill($('[name=guests]'), '5');
    expect(keysOf($('fp-field'))).to.eql(['required']);
  });
});
