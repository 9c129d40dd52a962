import { expect } from 'chai';
import { listenToAnnouncer } from './announcer-support.js';
import { defineMessages, invalid } from '../../../src/index.ts';
import { click, fill, heldCheck, messageIn, mountForm, nextTask, press, visibleText } from '../../support/page.js';

const FIELDS = `<fp-summary></fp-summary>
  <fp-field><label for="name">Name:</label><input id="name" name="name" required minlength="3"></fp-field>
  <div style="height: 200vh"></div>
  <fp-field><fieldset><legend>Size</legend>
    <label><input type="radio" name="size" value="s" required> S</label><label><input type="radio" name="size" value="l"> L</label>
    <fp-messages><span slot="required">Pick a size</span></fp-messages>
  </fieldset></fp-field>`;

async function refused(fields = FIELDS) {
  const page = await mountForm(fields);
  const summary = page.$('fp-summary');
  expect(visibleText(summary)).to.equal('');
  await click(page.button);
  const links = () => [...summary.shadowRoot.querySelectorAll('a')];
  return { ...page, summary, links, texts: () => links().map(visibleText) };
}

describe('<fp-summary>', () => {
  it('takes focus after a refused submit, and lists each error with its label', async () => {
    const { summary } = await refused();
    expect(document.activeElement === summary).to.equal(true);
    expect(visibleText(summary)).to.equal('There is a problem Name: Fill in this field Size: Pick a size');
  });

  it("does not name an array's own error after its first row", async () => {
    const row =
      '<fp-group><fieldset><legend>Line 1</legend><fp-field><input name="a"></fp-field></fieldset></fp-group>';
    const { texts } = await refused(
      `<fp-summary></fp-summary><fieldset><legend>Lines</legend><fp-array name="l" min-rows="2">${row}</fp-array></fieldset>`,
    );
    expect(texts()).to.eql(['Lines: Give at least 2 items']);
  });

  it('keeps the messages beside the fields from being announced as well', async () => {
    const heard = listenToAnnouncer();
    await refused();
    expect(await heard()).to.eql([]);
  });

  it('moves focus to the input, with its legend in view, by click and by keyboard', async () => {
    const { $, input, links, button } = await refused();
    const { href } = location;
    await click(links()[1]);
    expect(document.activeElement === $('[value=s]')).to.equal(true);
    expect($('legend').getBoundingClientRect().top).to.be.within(0, innerHeight);
    expect(location.href).to.equal(href);
    await click(button);
    await press('Tab');
    await press('Enter');
    expect(document.activeElement === input).to.equal(true);
  });

  it('follows its errors as they change, and goes when the last is mended', async () => {
    const { $, input, summary, texts } = await refused();
    await fill(input, 'A');
    expect(texts()).to.eql(['Name: Enter at least 3 characters', 'Size: Pick a size']);
    await fill(input, 'Ann');
    expect(texts()).to.eql(['Size: Pick a size']);
    await click($('[value=l]'));
    expect(visibleText(summary)).to.equal('');
  });

  for (const [answer, added] of [
    ['Taken', ['Code: Taken']],
    [true, []],
  ]) {
    it(`lists in its place what a check says after the submit: ${answer}`, async () => {
      const code = '<fp-field><label for="code">Code</label><input id="code" name="code" value="a"></fp-field>';
      const { field, button, $ } = await mountForm(code + FIELDS);
      const check = (field.asyncValidators.free = heldCheck());
      const texts = () => [...$('fp-summary').shadowRoot.querySelectorAll('a')].map(visibleText);
      await click(button);
      expect(texts()).to.eql(['Name: Fill in this field', 'Size: Pick a size']);
      check.runs.at(-1).resolve(answer === true || invalid(answer));
      await nextTask();
      expect(texts()).to.eql([...added, 'Name: Fill in this field', 'Size: Pick a size']);
      expect(document.activeElement === $('fp-summary')).to.equal(true);
    });
  }

  it('drops the error of a removed field, and all at a reset', async () => {
    const { form, field, summary, texts } = await refused();
    field.remove();
    await nextTask();
    expect(texts()).to.eql(['Size: Pick a size']);
    form.reset();
    await nextTask();
    expect(visibleText(summary)).to.equal('');
  });

  it('says which row a field is in, by its legend or its number', async () => {
    const field = '<fp-field><label>Email <input name="email" required></label></fp-field>';
    const { texts } = await refused(`<fp-summary></fp-summary><fp-array name="guests">
      <fp-group><fieldset><legend>Host</legend>${field}</fieldset></fp-group><fp-group>${field}</fp-group></fp-array>`);
    expect(texts()).to.eql(['Host, Email: Fill in this field', 'Email (2): Fill in this field']);
  });

  it('drops a removed row, and numbers the others anew', async () => {
    const row = '<fp-field><label>Email <input name="email" required></label></fp-field>';
    const { field, texts } = await refused(`<fp-summary></fp-summary><fp-array name="guests">${row}${row}</fp-array>`);
    field.remove();
    await nextTask();
    expect(texts()).to.eql(['Email (1): Fill in this field']);
  });

  it('follows the language', async () => {
    const { element, summary } = await refused();
    element.lang = 'eo';
    defineMessages('eo', { summary: 'Estas problemo', required: 'Plenigu' });
    await nextTask();
    expect(visibleText(summary)).to.equal('Estas problemo Name: Plenigu Size: Pick a size');
  });

  it("lists a server's errors, and the form's own only there", async () => {
    const { element, $ } = await mountForm(
      '<fp-summary></fp-summary><fp-field><input name="a" aria-label="Code"></fp-field>',
    );
    element.setErrors({ a: 'Used', other: 'Sold out' });
    await element.updateComplete;
    expect(visibleText($('fp-summary'))).to.equal('There is a problem Sold out Code: Used');
    expect(messageIn(element)).to.equal('Used');
  });

  it('opens a page that the server rendered with errors', async () => {
    const { $ } = await mountForm(
      '<fp-summary></fp-summary><fp-field error="Used"><label>Code <input name="a" value="x"></label></fp-field>',
    );
    expect(visibleText($('fp-summary'))).to.equal('There is a problem Code: Used');
    expect(document.activeElement === $('fp-summary')).to.equal(true);
  });

  it('opens closed details from its link', async () => {
    const { $, input, links } = await refused(
      '<fp-summary></fp-summary><details><summary>More</summary><fp-field><input name="a" required></fp-field></details>',
    );
    expect($('details').open).to.equal(true);
    $('details').open = false;
    await click(links()[0]);
    expect(document.activeElement === input).to.equal(true);
  });

  it('leaves focus to the first input when it is hidden', async () => {
    const { input } = await refused(
      '<div hidden><fp-summary></fp-summary></div><fp-field><input name="a" required></fp-field>',
    );
    expect(document.activeElement === input).to.equal(true);
  });
});
