import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { form, useWidgets } from './support.js';

const open = useWidgets();

const field = (input) =>
  form(`<fp-field><label for="code">Code</label><input id="code" name="code" ${input}></fp-field>`);

const MASKS = {
  imask: [`widgets.connectIMask(IMask(code, { mask: '000-000', lazy: false }), code)`, '123-456'],
  inputmask: [`widgets.connectInputmask(Inputmask('999-999', { clearMaskOnLostFocus: false }).mask(code))`, '123-456'],
  cleave: [`widgets.connectCleave(new Cleave(code, { prefix: 'N', blocks: [4, 3], delimiter: '-' }))`, 'N123-456'],
};

for (const [name, [script, masked]] of Object.entries(MASKS)) {
  describe(name, () => {
    const start = (t, input) => open(t, { uses: [name], body: field(input), script });

    it('does not pass required with its mask alone, and posts what is typed', async (t) => {
      const user = await start(t, 'required');
      assert.equal(await user.read('fp-form', ({ changed }) => changed), false);
      await user.send();
      await user.seesErrors('Fill in this field');
      await user.click('#code');
      // A mask moves the caret to its first free place a moment after the click.
      await eventually(() => user.read('#code', (input) => input.selectionStart), masked.indexOf('1'));
      await user.type('123456');
      await user.hasValue({ code: masked });
      await user.send();
      await user.postedEntries({ code: masked });
    });

    it('does not post its mask', async (t) => {
      const user = await start(t, '');
      await user.send();
      await user.postedEntries({ code: '' });
    });

    it('shows a record', async (t) => {
      const user = await start(t, 'required');
      await user.loads(`{ code: '${masked}' }`);
      await user.seesTexts(masked, '');
      await user.send();
      await user.postedEntries({ code: masked });
    });
  });
}

describe('intl-tel-input', () => {
  const make = `intlTelInput(code, { initialCountry: 'gb' })`;
  const start = (t, script) => open(t, { uses: ['phone'], body: field('type="tel" required'), script });

  it('is not left while a country is chosen', async (t) => {
    const user = await start(t, make);
    await user.click('#code');
    await user.click('.iti__selected-country');
    await user.hasFocusOn('.iti__search-input');
    await user.seesErrors();
    await user.press('Escape');
    await user.leaveField();
    await user.hearsError('#code', 'Fill in this field');
  });

  it('reports a change of country once, and not while it is disconnected', async (t) => {
    const user = await start(
      t,
      `window.phone = ${make}; window.connect = () => widgets.connectIntlTelInput(phone, code)`,
    );
    await user.fill('code', '07400123456');
    const counts = await user.read('#code', (input) => {
      let count;
      input.addEventListener('input', (event) => event instanceof CustomEvent || count++);
      const countAt = (country) => ((count = 0), window.phone.setSelectedCountry(country), count);
      window.connect()();
      const whileDisconnected = countAt('no');
      window.connect();
      return [whileDisconnected, countAt('se')];
    });
    assert.deepEqual(counts, [0, 1]);
  });

  it('gives the whole number through its adapter', async (t) => {
    const user = await start(t, `widgets.connectIntlTelInput(${make}, code)`);
    await user.fill('code', '07400123456');
    await user.hasValue({ code: '+447400123456' });
    await user.loads(`{ code: '+4740612345' }`);
    await user.find('.iti__selected-country .iti__no');
    await user.send();
    await user.postedEntries({ code: '+4740612345' });
  });
});
