import { expect } from 'chai';
import { defineMessages, invalid, unavailable } from '../../../src/index.ts';
import { click, fill, heldCheck, messageIn, mount, nextTask, press, type, visibleText } from '../../support/page.js';
import { mountField } from './field-support.js';

const INPUT = '<input name="x">';
const REQUIRED = '<input name="x" required>';
const ALWAYS = 'show-errors="always"';
const partsIn = (field) =>
  [...field.querySelector('fp-messages').shadowRoot.children].map((node) => node.getAttribute('part'));

describe('show-errors', () => {
  const STEPS = ['mounted', 'typed', 'left', 'submitted'];

  for (const [mode, from] of Object.entries({ always: 0, dirty: 1, touched: 2, '': 2, submit: 3 })) {
    for (const where of ['field', 'form']) {
      it(`"${mode}" on the ${where} shows an error once ${STEPS[from]}`, async () => {
        const attribute = `show-errors="${mode}"`;
        const { input, button, message } = await mountField(
          '<input name="x" required minlength="3">',
          ...(where === 'field' ? [attribute] : ['', attribute]),
        );
        const shown = [];
        for (const act of [nextTask, () => type(input, 'a'), () => press('Tab'), () => click(button)]) {
          await act();
          shown.push(!!message());
          expect(input.ariaInvalid).to.equal(String(!!message()));
        }
        expect(shown).to.eql(STEPS.map((_, step) => step >= from));
      });
    }
  }

  it('follows a later change on the form, unless the field has its own', async () => {
    const { element, field, message } = await mountField(REQUIRED);
    element.showErrors = 'always';
    await element.updateComplete;
    expect(message()).to.equal('Fill in this field');
    field.showErrors = 'submit';
    await field.updateComplete;
    expect(message()).to.equal('');
  });
});

describe("a message's text", () => {
  it("is the slot's, else the validator's, else the catalog's, else a general one", async () => {
    const { field, $, message } = await mountField(
      '<input name="x" value="a"><fp-messages><b slot="rhyme">Slot</b><b slot="other">Other</b></fp-messages>',
      `${ALWAYS} lang="en-NZ"`,
    );
    const after = async (change) => (change(), await nextTask(), message());
    expect(await after(() => (field.validators.rhyme = () => 'Own'))).to.equal('Slot');
    expect(await after(() => $('[slot=rhyme]').remove())).to.equal('Own');
    expect(await after(() => (field.validators.rhyme = () => false))).to.equal('Check this value');
    expect(await after(() => defineMessages('en-NZ', { rhyme: 'Catalog' }))).to.equal('Catalog');
  });

  it('follows the nearest lang, and a language that is loaded late', async () => {
    const { element, field, message } = await mountField(REQUIRED, ALWAYS, 'lang="de-AT"');
    expect(message()).to.equal('Fill in this field');
    await import('../../../src/messages/locales/de.ts');
    await nextTask();
    expect(message()).to.equal('Füllen Sie dieses Feld aus');
    field.lang = 'en';
    await nextTask();
    expect(message()).to.equal('Fill in this field');
    field.removeAttribute('lang');
    element.removeAttribute('lang');
    element.parentElement.lang = 'de';
    await nextTask();
    expect(message()).to.equal('Füllen Sie dieses Feld aus');
  });

  it('words a parse error in the language of the moment', async () => {
    await import('../../../src/messages/locales/de.ts');
    const { field, message } = await mountField(
      '<input value="?">',
      `${ALWAYS} as="date" format="dd-MM-yyyy" lang="en"`,
    );
    expect(message()).to.match(/^Enter a date like \d\d-\d\d-\d{4}$/);
    field.lang = 'de';
    await nextTask();
    expect(message()).to.match(/^Geben Sie ein Datum wie/);
  });

  it('stays text, with markup, braces and dollar signs', async () => {
    const text = '<img src=x> {min} {text} $& $1';
    const { field, input, message } = await mountField(INPUT, ALWAYS);
    field.error = text;
    await field.updateComplete;
    expect(message()).to.equal(text);
    field.validators.echo = (typed) => invalid('Not {text}', { text: typed, min: 1 });
    await type(input, text);
    expect(message()).to.equal(`Not ${text}`);
  });
});

describe('<fp-messages>', () => {
  it('shows the first error, or with multiple all of them and the warnings', async () => {
    const { field, $, message } = await mountField(
      '<input name="x" value="a" minlength="2" pattern="\\d+"><fp-messages></fp-messages>',
      ALWAYS,
    );
    field.validators.weak = { validate: () => 'Weak', severity: 'warning' };
    await nextTask();
    expect(message()).to.equal('Enter at least 2 characters');
    $('fp-messages').multiple = '';
    await nextTask();
    expect(message()).to.equal('Enter at least 2 characters Match the requested format Weak');
    expect(partsIn(field)).to.eql(['message error', 'message error', 'message warning']);
  });

  it('shows a warning, which neither blocks nor marks the input invalid', async () => {
    const { field, input, posts, message } = await mountField(INPUT);
    field.validators.weak = { validate: () => 'Weak', severity: 'warning' };
    await type(input, 'a');
    expect(message()).to.equal('');
    await press('Tab');
    expect([message(), input.ariaInvalid, field.matches(':state(user-invalid)')]).to.eql(['Weak', null, false]);
    await press('Enter');
    expect(posts).to.eql(['x=a']);
  });

  for (const [slots, running, failed] of [
    ['', 'Checking…', 'We could not check this. Try again'],
    ['<i slot="pending">Wait</i><i slot="unavailable">Down</i>', 'Wait', 'Down'],
  ]) {
    it(`says "${running}", and then once "${failed}" and never the key's own text`, async () => {
      const { field, input, message } = await mountField(
        `${INPUT}<fp-messages multiple><i slot="free">Taken</i>${slots}</fp-messages>`,
      );
      const check = heldCheck();
      field.asyncValidators = { free: { validate: check, message: 'Taken' }, open: check };
      await type(input, 'a');
      expect([message(), partsIn(field), input.ariaInvalid]).to.eql([running, ['message pending'], null]);
      for (const { resolve } of check.runs) resolve(unavailable());
      await press('Tab');
      expect(message()).to.equal(failed);
    });
  }

  for (const target of ['field', 'input']) {
    it(`speaks from elsewhere for the ${target} that it names, also one that comes later`, async () => {
      const messages = await mount(`<fp-messages for="${target}"><b slot="required">Far</b></fp-messages>`);
      expect(visibleText(messages)).to.equal('');
      const { field, input } = await mountField('<input id="input" required>', `id="field" ${ALWAYS}`);
      expect([visibleText(messages), messageIn(field)]).to.eql(['Far', '']);
      expect(input.getAttribute('aria-describedby')).to.equal(messages.id);
      field.remove();
      await nextTask();
      expect(visibleText(messages)).to.equal('');
    });
  }

  it("is added only when there is something to show, and gives way to the author's", async () => {
    const { field, input, message } = await mountField(REQUIRED);
    await fill(input, 'a');
    expect(field.children).to.have.length(1);
    await fill(input, '');
    await press('Tab');
    expect(field.lastChild.localName).to.equal('fp-messages');
    field.insertAdjacentHTML('afterbegin', '<fp-messages><b slot="required">Mine</b></fp-messages>');
    await nextTask();
    expect([message(), field.children.length]).to.eql(['Mine', 2]);
  });

  it('loses no key while its message changes, and leaves the layout to ::part()', async () => {
    const { field, input, $ } = await mountField(INPUT, ALWAYS);
    field.validators.echo = (typed) => `Not ${typed}`;
    await type(input, 'abcdefghijklmnopqrstuvwxyz');
    expect(input.value).to.equal('abcdefghijklmnopqrstuvwxyz');
    const [message] = $('fp-messages').shadowRoot.children;
    expect(message.getBoundingClientRect().top).to.be.at.least(input.getBoundingClientRect().bottom);
    await mount('<style>@layer theme { fp-messages::part(message) { display: flex } }</style>');
    expect(getComputedStyle(message).display).to.equal('flex');
  });

  it("leaves the author's markup as it is until there is something to show, but for aria-invalid", async () => {
    const markup = '<input name="x" required=""><fp-messages><b slot="required">Mine</b></fp-messages>';
    const { field, message } = await mountField(markup);
    expect([field.innerHTML, message()]).to.eql([markup.replace('>', ' aria-invalid="false">'), '']);
  });
});
