import { expect } from 'chai';
import { invalid, unavailable } from '../../../src/index.ts';
import { fill, heldCheck, nextTask, recordConsole, type } from '../../support/page.js';
import { mountInspected, textOf } from './support.js';

const FIELDS = `<fp-field><input id="a" name="secret" type="password"></fp-field>
  <fp-field id="b"><input name="user" value="heron"></fp-field>`;
const PASSWORD = 'Zebra "9" & quux';

/** Looks at all of the markup, so that an attribute or hidden text would count too. */
async function expectMasked(inspector, pattern = /zebra|quux/i) {
  expect(await textOf(inspector)).to.contain('••••••••');
  expect(inspector.shadowRoot.innerHTML).not.to.match(pattern);
}

describe('the inspector and passwords', () => {
  for (const target of ['a', 'form']) {
    it(`masks the text, each parser's result, the value and the timeline, for #${target}`, async () => {
      const { inspector, field, input } = await mountInspected(FIELDS, target);
      field.parsers = [(text) => text.toUpperCase(), (text) => ({ text })];
      field.asyncValidators = { leaked: heldCheck() };
      await type(input, PASSWORD);
      await expectMasked(inspector);
    });

    it(`masks messages, parameters and faults that repeat it, for #${target}`, async () => {
      const { inspector, field, input } = await mountInspected(FIELDS, target);
      recordConsole();
      field.validators = {
        plain: (text) => `${text} is weak`,
        shouted: (text) => `${text.toUpperCase()} is weak`,
        quoted: (text) => `${JSON.stringify(text)} is weak`,
        part: (text) => `Do not start with ${text.slice(0, 5)}`,
        param: (text) => invalid('{text} is weak', { text }),
        thrown: (text) => JSON.parse(text),
        harmless: () => 'Add a symbol',
      };
      await type(input, PASSWORD);
      await expectMasked(inspector);
      expect(await textOf(inspector)).to.contain('Add a symbol');
    });
  }

  it('masks an edit that is not yet committed', async () => {
    const { inspector, input } = await mountInspected(FIELDS, 'a', 'update-on="submit"');
    await type(input, PASSWORD);
    await expectMasked(inspector);
  });

  it('masks an input that was a password before the inspector came', async () => {
    const { inspector, form, input } = await mountInspected(FIELDS, 'missing');
    input.type = 'text';
    await type(input, PASSWORD);
    inspector.for = 'a';
    form.append(inspector);
    await expectMasked(inspector);
  });

  it('masks what is already drawn when an input turns into a password', async () => {
    const { inspector, field, input } = await mountInspected('<fp-field><input id="a" name="code"></fp-field>');
    field.asyncValidators = { free: heldCheck() };
    await type(input, 'zebra1');
    input.type = 'password';
    await expectMasked(inspector);
  });

  it("masks it in another field's message, even after it has changed", async () => {
    const { inspector, element, input } = await mountInspected(FIELDS, 'b');
    await type(input, PASSWORD);
    element.setErrors({ user: `Too close to ${PASSWORD}` });
    await nextTask();
    await fill(input, 'other');
    await expectMasked(inspector);
  });

  it("masks it in the cause of a group's check, and leaves the other values", async () => {
    const { inspector, element, input } = await mountInspected(FIELDS, 'form');
    element.group.asyncValidators.pair = async ({ secret }) =>
      unavailable(new TypeError(`GET /?p=${encodeURIComponent(secret)}`));
    await type(input, PASSWORD);
    await expectMasked(inspector);
    expect(await textOf(inspector)).to.contain('{ secret: ••••••••, user: "heron" }');
  });

  it('gives away no first letter by masking the words that hold it', async () => {
    const { inspector, input } = await mountInspected(FIELDS, 'form');
    await type(input, 'h');
    expect(await textOf(inspector)).to.contain('{ secret: ••••••••, user: "heron" }');
  });

  it('does not mask a field merely because it keeps its spaces', async () => {
    const { inspector, input } = await mountInspected('<fp-field no-trim><input id="a" name="code"></fp-field>');
    await type(input, ' x');
    expect(await textOf(inspector)).to.contain('Value " x"');
  });
});
