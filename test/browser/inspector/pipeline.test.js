import { expect } from 'chai';
import { invalid } from '../../../src/index.ts';
import { fill, heldCheck, nextTask, press, type } from '../../support/page.js';
import { mountInspected, partsOf, stagesOf, textOf } from './support.js';

const FIELD = '<fp-field><input id="a" name="code" aria-label="Code"></fp-field>';
const DATE = '<fp-field as="date" format="dd-MM-yyyy"><input id="a" name="day" required></fp-field>';

describe("the inspector's picture of a field", () => {
  it('follows the text through each stage to the value', async () => {
    const { inspector, input } = await mountInspected(DATE);
    await type(input, '13-03-2099');
    expect(await stagesOf(inspector)).to.deep.equal([
      'Text "13-03-2099"',
      'Parsers codec passed Date 2099-03-13',
      'Validators required passed',
      'Async validators none',
      'Value Date 2099-03-13',
    ]);
  });

  it('stops at the parser that refused the text', async () => {
    const { inspector, input } = await mountInspected(DATE);
    await type(input, 'soon');
    const [, parsers, validators, , value] = await stagesOf(inspector);
    expect(parsers).to.match(/^Parsers stopped here codec failed Enter a date like/);
    expect([validators, value]).to.deep.equal(['Validators required skipped not reached', 'Value undefined']);
  });

  it("gives each parser's own result", async () => {
    const { inspector, field, input } = await mountInspected(FIELD);
    const upper = (text) => text.toUpperCase();
    const short = (text) => (text.length < 3 ? text : invalid('Too long'));
    field.parsers = [upper, short, (text) => [text]];
    await type(input, 'ab');
    expect((await stagesOf(inspector))[1]).to.equal(
      'Parsers upper passed "AB" short passed "AB" parser 3 passed ["AB"]',
    );
    await type(input, 'c');
    expect((await stagesOf(inspector))[1]).to.equal(
      'Parsers stopped here upper passed "ABC" short failed Too long parser 3 skipped not reached',
    );
  });

  it('tells passed, failed, warning and skipped validators apart', async () => {
    const { inspector, field, input } = await mountInspected(FIELD);
    field.validators = {
      good: () => true,
      bad: () => 'No good',
      soft: { validate: () => 'Are you sure?', severity: 'warning' },
      off: { validate: () => false, when: () => false },
    };
    field.asyncValidators = { free: heldCheck() };
    expect((await stagesOf(inspector))[2]).to.contain('good skipped empty');
    await type(input, 'x');
    expect((await stagesOf(inspector)).slice(2, 4)).to.deep.equal([
      'Validators stopped here good passed bad failed No good soft warning Are you sure? off skipped when() is false',
      'Async validators free skipped not reached',
    ]);
  });

  it("calls none of the author's functions", async () => {
    const { inspector, field, input } = await mountInspected(FIELD);
    const calls = [];
    const noting = (name) => (value) => (calls.push(name), name === 'parser' ? value : true);
    field.parsers = [noting('parser'), noting('parser')];
    field.validators = { rule: { validate: noting('validator'), when: noting('when') } };
    await type(input, 'x');
    await nextTask();
    inspector.after(Object.assign(document.createElement('fp-inspector'), { for: 'form' }));
    expect(await textOf(inspector.nextElementSibling)).to.contain('"x"');
    expect(calls).to.deep.equal(['parser', 'parser', 'when', 'validator']);
  });

  it('shows an edit that is not yet committed, and the flags as they change', async () => {
    const { inspector, input } = await mountInspected(FIELD, 'a', 'update-on="blur"');
    await type(input, 'new');
    expect((await stagesOf(inspector))[0]).to.equal('Text "" uncommitted edit waiting "new" commits on blur');
    expect(await partsOf(inspector, '.head')).to.deep.equal([
      'Field code valid pristine untouched changed updates on blur',
    ]);
    await press('Tab');
    expect((await stagesOf(inspector))[0]).to.equal('Text "new"');
    expect(await partsOf(inspector, '.raised')).to.deep.equal(['dirty', 'touched', 'changed']);
  });

  it('says that a value set by code met no parser', async () => {
    const { inspector, field } = await mountInspected(DATE);
    field.value = new Date(2099, 2, 13);
    expect((await stagesOf(inspector)).slice(0, 2)).to.deep.equal([
      'Text "13-03-2099"',
      'Parsers codec skipped the value was set by code',
    ]);
  });

  it("lists a server's error apart from the validators", async () => {
    const { inspector, element } = await mountInspected(FIELD);
    element.setErrors({ code: 'Taken' });
    expect(await stagesOf(inspector)).to.include('Other errors server failed Taken');
  });

  it('keeps markup as text, and spells out invisible characters', async () => {
    const { inspector, field } = await mountInspected(FIELD);
    field.value = '<img src=x>\u200b!';
    expect(await stagesOf(inspector)).to.include('Value "<img src=x>\\u{200b}!"');
    expect(inspector.shadowRoot.querySelector('img')).to.equal(null);
  });

  it('prints a value that holds itself', async () => {
    const { inspector, field, input } = await mountInspected(FIELD);
    const loop = {};
    field.parsers = [() => Object.assign(loop, { loop })];
    await type(input, 'x');
    expect((await stagesOf(inspector)).at(-1)).to.match(/^Value \{ loop: \{ loop:.*…/);
  });
});

describe("the inspector's picture of a form", () => {
  const FIELDS = `${FIELD}<fp-array name="guests"><fp-group><fp-field><input name="name" required></fp-field></fp-group></fp-array>`;

  it("has each field under its flat name, and the form's own state", async () => {
    const { inspector, element, input } = await mountInspected(FIELDS, 'form');
    element.group.validators.whole = ({ code }) => code !== 'x' || 'Not that one';
    await fill(input, 'x');
    await press('Enter');
    const [code, guest] = await partsOf(inspector, '.control');
    expect(code).to.match(/^code dirty .* valid "x"$/);
    expect(guest).to.match(/^guests\[0\]\.name pristine .* invalid null required failed Fill in this field$/);
    expect((await partsOf(inspector, '.head'))[0]).to.match(/^Form form invalid .* submitted/);
    expect(await stagesOf(inspector)).to.deep.equal([
      'Validators stopped here whole failed Not that one',
      'Value { code: "x", guests: [{ name: null }] }',
    ]);
  });

  it("names the field that a group's schema refused", async () => {
    const { inspector, element, input } = await mountInspected(FIELD, 'form');
    const validate = () => ({ issues: [{ message: 'Unknown code', path: ['code'] }] });
    element.group.validators.shape = { '~standard': { validate } };
    await type(input, 'x');
    expect((await stagesOf(inspector))[0]).to.equal('Validators stopped here shape failed in code');
    expect((await partsOf(inspector, '.control'))[0]).to.contain('shape failed Unknown code');
  });

  it('keeps a place for the invalid field of a large form', async () => {
    const field = (_, i) => `<fp-field><input name="f${i}" ${i === 79 ? 'required' : ''}></fp-field>`;
    const { inspector } = await mountInspected(Array.from({ length: 80 }, field).join(''), 'form');
    expect(await textOf(inspector)).to.match(/f79 .* required failed .* and 30 more/);
  });
});
