import { expect } from 'chai';
import { invalid } from '../../src/index.ts';
import { afterTest, click, fill, heldCheck, mountForm, nextTask, press, type, visibleText } from '../support/page.js';
import { cdp, itInChromium, mountField } from './field-support.js';

const MESSAGES = '<fp-messages></fp-messages>';

/** Collects what a screen reader would say: what is added to a live region. */
function listenTo(messages) {
  const said = [];
  const observer = new MutationObserver((records) => {
    if (messages.ariaLive === 'polite')
      said.push(...records.flatMap(({ addedNodes }) => [...addedNodes].map(visibleText)));
  });
  observer.observe(messages.shadowRoot ?? messages.attachShadow({ mode: 'open' }), { childList: true, subtree: true });
  afterTest(() => observer.disconnect());
  return said;
}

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
  it('once, and not at each keystroke', async () => {
    const { $, input } = await mountField(`<input name="x" minlength="9">${MESSAGES}`);
    const said = listenTo($('fp-messages'));
    await type(input, 'a');
    await press('Tab');
    await type(input, 'bcd');
    await press('Enter');
    expect(said).to.eql(['Enter at least 9 characters']);
  });

  it('once, though each key rewords it', async () => {
    const { $, field, input, message } = await mountField(`<input name="x">${MESSAGES}`, 'show-errors="dirty"');
    field.validators.long = ({ length }) => invalid('{length} too many', { length });
    const said = listenTo($('fp-messages'));
    await type(input, 'abc');
    expect([said, message()]).to.eql([['1 too many'], '3 too many']);
  });

  it('once for a running check, though each key starts one, and the answer is announced too', async () => {
    const { $, field, input } = await mountField(`<input name="x">${MESSAGES}`, 'show-errors="dirty"');
    const check = heldCheck();
    field.asyncValidators.free = check;
    const said = listenTo($('fp-messages'));
    for (const answer of [true, true, 'Taken']) {
      await type(input, 'a');
      check.runs.at(-1).resolve(answer);
      await nextTask();
    }
    expect(said).to.eql(['Checking…', 'Taken']);
  });

  it('not again when another of several goes', async () => {
    const { $, input } = await mountField(
      '<input name="x" minlength="2" pattern="\\d+"><fp-messages multiple></fp-messages>',
      'show-errors="dirty"',
    );
    const said = listenTo($('fp-messages'));
    await type(input, 'ab');
    expect(said).to.eql(['Enter at least 2 characters', 'Match the requested format']);
  });

  it('by focus alone after a refused submit', async () => {
    const { element, button } = await mountForm(
      ['a', 'b'].map((name) => `<fp-field><input name="${name}" required>${MESSAGES}</fp-field>`).join(''),
    );
    const said = [...element.querySelectorAll('fp-messages')].map(listenTo);
    await click(button);
    expect(said).to.eql([[], []]);
  });

  it('as an alert when its element arrives with it, and politely from then on', async () => {
    const { $, input } = await mountField('<input name="x" required minlength="2">');
    input.focus();
    await press('Tab');
    expect($('fp-messages').role).to.equal('alert');
    await type(input, 'a');
    expect([$('fp-messages').role, $('fp-messages').ariaLive]).to.eql([null, 'polite']);
  });

  it("as the author's own role or aria-live says", async () => {
    for (const attribute of ['role="status"', 'aria-live="off"']) {
      const { $, input } = await mountField(`<input name="x" required><fp-messages id="m" ${attribute}></fp-messages>`);
      input.focus();
      await press('Tab');
      expect($('fp-messages').outerHTML).to.equal(`<fp-messages id="m" ${attribute}></fp-messages>`);
    }
  });

  it('in a copy of a page that was silent when it was copied', async () => {
    const { element, button } = await mountField('<input name="x" required><fp-messages id="own"></fp-messages>');
    await click(button);
    element.querySelector('fp-messages').ariaLive = 'off';
    const copy = element.cloneNode(true);
    element.replaceWith(copy);
    await nextTask();
    copy.querySelector('input').focus();
    expect(copy.querySelector('fp-messages').ariaLive).to.equal('polite');
  });
});
