import { expect } from 'chai';
import { fill, nextTask, type } from '../../support/page.js';
import { keysOf, mountField } from './field-support.js';

const FLAGS = {
  required: 'valueMissing',
  minlength: 'tooShort',
  maxlength: 'tooLong',
  pattern: 'patternMismatch',
  email: 'typeMismatch',
  url: 'typeMismatch',
  min: 'rangeUnderflow',
  max: 'rangeOverflow',
  step: 'stepMismatch',
};

function expectAgreement(field, input) {
  const browsers = [...new Set(Object.values(FLAGS))].filter((flag) => input.validity[flag]);
  expect(
    keysOf(field).map((key) => FLAGS[key]),
    `"${input.value}" in ${input.outerHTML}`,
  ).to.have.members(browsers);
}

describe("the input's own constraints", () => {
  for (const [attributes, ...texts] of [
    ['required minlength="3" pattern="[a-z]+"', 'ab', 'abc', 'A', 'ABC', ''],
    ['pattern="a|b"', 'a', 'ab'],
    ['type="email"', 'a@b', 'a@', 'a b@c.d', 'a@b.c,d@e.f'],
    ['type="email" multiple pattern=".+@b"', 'a@b, c@b', 'a@b,c@d', 'a@b,c'],
    ['type="url"', 'HTTPS://EXAMPLE.COM/Ab', 'example.com', 'mailto:a@b'],
    ['type="number" min="1" max="9" step="2"', '0', '1', '2', '9', '11'],
    ['type="number" step="0.01"', '1.11', '1.111'],
    ['type="number" value="0.5"', '1.5', '1'],
    ['type="number" step="any" minlength="9" pattern="x"', '1.234'],
  ]) {
    it(`agree with the browser on what is typed into <input ${attributes}>`, async () => {
      const { field, input } = await mountField(`<input name="x" ${attributes}>`);
      for (const text of texts) {
        await fill(input, text);
        expectAgreement(field, input);
      }
    });
  }

  for (const [attributes, ...texts] of [
    ['type="date" min="2031-03-03" max="2031-03-31" step="7"', '2031-03-02', '2031-03-10', '2031-03-11', '2031-04-07'],
    ['type="time" min="22:00" max="06:00"', '23:00', '05:00', '12:00', '23:00:30'],
    ['type="month" min="2031-03" step="3"', '2031-02', '2031-06', '2031-07'],
    ['type="week" max="2031-W10" step="2"', '2031-W09', '2031-W10', '2031-W11'],
    ['type="datetime-local" min="2031-03-27T09:00" step="900"', '2031-03-27T08:45', '2031-03-27T09:10'],
  ]) {
    it(`agree with the browser on what is picked in <input ${attributes}>`, async () => {
      const { field, input } = await mountField(`<input name="x" ${attributes}>`);
      for (const text of texts) {
        input.value = text;
        await field.validate();
        expectAgreement(field, input);
      }
    });
  }

  for (const [kind, text, name, value, key = name] of [
    ['text', '', 'required', ''],
    ['text', 'ab', 'minlength', '3'],
    ['text', 'ab', 'maxlength', '0'],
    ['text', 'ab', 'pattern', ''],
    ['text', 'ab', 'type', 'email', 'email'],
    ['number', '-1', 'min', '0'],
    ['number', '1', 'max', '0'],
    ['number', '3', 'step', '2'],
  ]) {
    it(`follow ${name}="${value}" as it comes and goes, and survive an assignment to validators`, async () => {
      const { field, input } = await mountField(`<input name="x" type="${kind}">`);
      await type(input, text);
      input.setAttribute(name, value);
      await nextTask();
      field.validators = { own: () => true };
      await nextTask();
      expect(keysOf(field)).to.eql([key]);
      input.removeAttribute(name);
      await nextTask();
      expect(keysOf(field)).to.eql([]);
    });
  }

  it('name their bounds in the message', async () => {
    for (const [attributes, expected] of [
      ['type="number" min="1000.5" step="any" value="3"', 'Enter 1000.5 or more'],
      ['type="date" max="2031-03-27" value="2032-01-01"', 'Enter March 27, 2031 or earlier'],
      ['type="time" min="09:00" value="08:00"', 'Enter 09:00 or later'],
    ]) {
      const { message } = await mountField(`<input name="x" ${attributes}>`, 'show-errors="always" lang="en-US"');
      expect(message()).to.equal(expected);
    }
  });

  it("hold beside the field's own bounds", async () => {
    const { field, input } = await mountField('<input name="x" type="number" min="5" max="20">', 'min="1" max="10"');
    for (const [text, keys] of Object.entries({ 3: ['min'], 7: [], 15: ['max'] })) {
      await fill(input, text);
      expect(keysOf(field)).to.eql(keys);
    }
  });

  it('count min, max and step on a text input with a codec', async () => {
    const { field, input } = await mountField('<input name="x" min="1" max="9" step="2">', 'as="number"');
    for (const [text, keys] of Object.entries({ '-1': ['min'], 2: ['step'], 3: [], 11: ['max'] })) {
      await fill(input, text);
      expect(keysOf(field)).to.eql(keys);
    }
  });

  it('differ from the browser on blank text, on lengths set by code, and on addresses in other scripts', async () => {
    const blank = await mountField('<input name="x" required value="  ">');
    expect(keysOf(blank.field)).to.eql(['required']);
    const long = await mountField('<textarea name="x" maxlength="2"></textarea>');
    long.field.value = 'abc';
    expect(keysOf(long.field)).to.eql(['maxlength']);
    const foreign = await mountField('<input name="x" type="email">');
    await type(foreign.input, 'a@bücher.example');
    expect(foreign.field.valid).to.equal(true);
  });
});
