import { expect } from 'chai';
import { invalid } from '../../../src/index.ts';
import {
  click,
  fill,
  heldCheck,
  mountForm,
  nextTask,
  press,
  type,
  visibleText,
  messageIn,
} from '../../support/page.js';
import { listenToAnnouncer } from './announcer-support.js';
import { cdp, describersOf, itInChromium, mountField } from './field-support.js';

const MESSAGES = '<fp-messages></fp-messages>';

async function accessible(role) {
  const { nodes } = await cdp('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => node.role?.value === role)
    .map(({ name, description, properties }) => [
      name.value,
      description?.value,
      properties.find((property) => property.name === 'invalid')?.value.value,
    ]);
}

describe('the accessibility tree', () => {
  itInChromium('gives an input its label, its hint and its current message', async () => {
    const { input } = await mountField(`
      <label for="pin">PIN</label><p id="hint">Four digits.</p>
      <input id="pin" name="x" aria-describedby="hint" required minlength="4">
      <fp-messages><b slot="required">Give your PIN</b><b slot="other">Never</b></fp-messages>`);
    input.focus();
    await press('Tab');
    expect(await accessible('textbox')).to.eql([['PIN', 'Four digits. Give your PIN', 'true']]);
    await type(input, '1');
    expect(await accessible('textbox')).to.eql([['PIN', 'Four digits. Enter at least 4 characters', 'true']]);
    await fill(input, '1234');
    expect(await accessible('textbox')).to.eql([['PIN', 'Four digits.', 'false']]);
  });

  itInChromium('keeps an added message out of the name that a wrapping label gives', async () => {
    const { button } = await mountField(
      ['a', 'b']
        .map((value) => `<label><input type="radio" name="x" value="${value}" required>${value}</label>`)
        .join(''),
    );
    await click(button);
    expect((await accessible('radio')).map((node) => node.slice(0, 2))).to.eql([
      ['a', 'Select an option'],
      ['b', 'Select an option'],
    ]);
  });
});

describe('aria-describedby', () => {
  for (const authors of ['hint', 'mine hint']) {
    it(`is given back as the author wrote it: "${authors}"`, async () => {
      const { input } = await mountField(
        `<input name="x" aria-describedby="${authors}" required><fp-messages id="mine"></fp-messages>`,
        'show-errors="always"',
      );
      expect(input.getAttribute('aria-describedby').split(' ')).to.have.members(['hint', 'mine']);
      await type(input, 'a');
      expect(input.getAttribute('aria-describedby')).to.equal(authors);
    });
  }
});

describe('a message is announced', () => {
  const named = (name, input = 'required', attributes = '') =>
    `<fp-field ${attributes}><label>${name} <input name="${name}" ${input}></label></fp-field>`;

  it('once, and not at each keystroke', async () => {
    const { input } = await mountField(`<input name="x" minlength="9">${MESSAGES}`);
    const heard = listenToAnnouncer();
    await type(input, 'a');
    await press('Tab');
    await heard();
    await type(input, 'bcd');
    expect(await heard()).to.eql(['Enter at least 9 characters']);
  });

  it("with its field's name and the author's text, though its element arrives with it", async () => {
    const own = '<fp-messages for="own"><b slot="required">Which city?</b></fp-messages>';
    const { input } = await mountForm(named('Name') + named('City', 'required id="own"') + own);
    const heard = listenToAnnouncer();
    input.focus();
    await press('Tab');
    await press('Tab');
    expect(await heard()).to.eql(['Name: Fill in this field', 'City: Which city?']);
  });

  it('once, though each key rewords it', async () => {
    const { field, input, message } = await mountField(`<input name="x">${MESSAGES}`, 'show-errors="dirty"');
    field.validators.long = ({ length }) => invalid('{length} too many', { length });
    const heard = listenToAnnouncer();
    await type(input, 'a');
    await heard();
    await type(input, 'bc');
    expect([await heard(), message()]).to.eql([['1 too many'], '3 too many']);
  });

  it('once for a running check, though each key starts one, and the answer is announced too', async () => {
    const { field, input } = await mountField(`<input name="x">${MESSAGES}`, 'show-errors="dirty"');
    const check = heldCheck();
    field.asyncValidators.free = check;
    const heard = listenToAnnouncer();
    for (const answer of [true, true, 'Taken']) {
      await type(input, 'a');
      await heard();
      check.runs.at(-1).resolve(answer);
      await nextTask();
    }
    expect(await heard()).to.eql(['Checking…', 'Taken']);
  });

  it('not again when another of several goes', async () => {
    const { input } = await mountField(
      '<input name="x" minlength="2" pattern="\\d+"><fp-messages multiple></fp-messages>',
      'show-errors="dirty"',
    );
    const heard = listenToAnnouncer();
    await type(input, 'a');
    await heard();
    await type(input, 'b');
    expect(await heard()).to.eql(['Enter at least 2 characters. Match the requested format']);
  });

  it('by focus alone after a refused submit, and aloud at each refusal that moves no focus', async () => {
    const { button } = await mountForm(named('Name') + named('City'));
    const heard = listenToAnnouncer();
    await click(button);
    expect(await heard()).to.eql([]);
    await press('Enter');
    await heard();
    await press('Enter');
    expect(await heard()).to.eql(['Name: Fill in this field', 'Name: Fill in this field']);
  });

  it('not when the page opens with it', async () => {
    const heard = listenToAnnouncer();
    await mountForm(named('Name', 'required', 'show-errors="always"') + named('City', '', 'error="Unknown"'));
    expect(await heard()).to.eql([]);
  });

  it("as the author's own role or aria-live says", async () => {
    const heard = listenToAnnouncer();
    for (const attribute of ['role="status"', 'aria-live="off"']) {
      const { $, input } = await mountField(`<input name="x" required><fp-messages id="m" ${attribute}></fp-messages>`);
      input.focus();
      await press('Tab');
      expect($('fp-messages').outerHTML).to.equal(`<fp-messages id="m" ${attribute}></fp-messages>`);
    }
    expect(await heard()).to.eql([]);
  });

  it('from the one live region, also in a copy of the page', async () => {
    const { element, button } = await mountField('<input name="x" required><fp-messages id="own"></fp-messages>');
    const heard = listenToAnnouncer();
    await click(button);
    await heard();
    for (const each of [element, document.querySelector('[aria-live]')]) each.replaceWith(each.cloneNode(true));
    await nextTask();
    document.querySelector('input').focus();
    await press('Tab');
    expect([await heard(), document.querySelectorAll('[aria-live]').length]).to.eql([['Fill in this field'], 1]);
  });

  it('from inside a modal dialog, as all outside that is inert', async () => {
    const { $, input } = await mountForm(`<dialog>${named('Name')}${named('City')}</dialog>`);
    const heard = listenToAnnouncer();
    $('dialog').showModal();
    input.focus();
    await press('Tab');
    await heard();
    expect($('dialog > [aria-live]').textContent.trim()).to.equal('Name: Fill in this field');
    $('dialog').close();
  });
});

describe("a group's own rule", () => {
  async function mountDate() {
    const fields = ['day', 'month', 'year'].map((name) => `<fp-field><input name="${name}"></fp-field>`).join('');
    const page = await mountForm(`<fp-group name="born" invalid-class="bad worse">${fields}</fp-group>`);
    const group = page.$('fp-group');
    group.group.validators.whole = (date) => Object.values(date).every(Boolean) || 'Enter a whole date';
    const marks = () =>
      Array.from(group.querySelectorAll('input'), (input) => [describersOf(input).map(visibleText), input.className]);
    return { ...page, group, marks };
  }

  it('shows once focus has left the group, and then describes and marks its inputs', async () => {
    const { $, input, group, marks } = await mountDate();
    await type(input, '5');
    await press('Tab');
    await press('Tab');
    expect(messageIn(group)).to.equal('');
    await press('Tab');
    expect(marks()).to.eql(Array(3).fill([['Enter a whole date'], 'bad worse']));
    await type($('[name=month]'), '3');
    await press('Tab');
    expect(messageIn(group)).to.equal('Enter a whole date');
    await type($('[name=year]'), '2031');
    expect(marks()).to.eql(Array(3).fill([[], '']));
  });

  it('shows at a submit from inside the group', async () => {
    const { input, group } = await mountDate();
    await type(input, '5');
    await press('Tab');
    await press('Enter');
    expect(messageIn(group)).to.equal('Enter a whole date');
  });
});

describe("a server's error on a row with no label", () => {
  it('names the row, counted from 1', async () => {
    const row = '<fp-group><fp-field><input name="item"></fp-field></fp-group>';
    const { $, element } = await mountForm(`<fp-summary></fp-summary><fp-array name="lines">${row}${row}</fp-array>`);
    element.setErrors({ 'lines.0': 'Sold out' });
    await nextTask();
    expect($('fp-summary').shadowRoot.querySelector('li').textContent).to.equal('Row 1: Sold out');
  });
});
