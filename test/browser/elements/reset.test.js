import { expect } from 'chai';
import { FormControl, FormGroup } from '../../../src/index.ts';
import { click, fill, heldCheck, messageIn, mountForm, nextTask, press, type } from '../../support/page.js';

const BUTTONS = '<button>Send</button><button type="reset">Reset</button>';

const resets = {
  'a click on a reset button': ({ $ }) => click($('[type=reset]')),
  "the form's reset()": ({ form }) => form.reset(),
  "the element's reset()": ({ element }) => element.reset(),
  "the group's reset()": ({ element }) => element.group.reset(),
};

for (const [how, reset] of Object.entries(resets)) {
  describe(how, () => {
    it('brings back the initial text, and clears errors, flags and text that did not parse', async () => {
      const page = await mountForm(
        `<fp-field as="date" format="dd-MM-yyyy"><input name="day" value="05-03-2031"></fp-field>
         <fp-field as="number"><input name="count" required></fp-field>${BUTTONS}`,
      );
      const { element, input, $, button } = page;
      await fill(input, 'soon');
      await fill($('[name=count]'), 'many');
      await click(button);
      await reset(page);
      await element.updateComplete;
      expect([input.value, $('[name=count]').value, messageIn(element)]).to.eql(['05-03-2031', '', '']);
      expect(element.value).to.eql({ day: new Date(2031, 2, 5), count: null });
      expect([element.dirty, element.touched, element.submitted, element.changed]).to.eql([false, false, false, false]);
      expect(input.hasAttribute('aria-invalid')).to.equal(false);
    });

    it('lets no error of a running check appear later', async () => {
      const page = await mountForm(`<fp-field show-errors="always"><input name="a"></fp-field>${BUTTONS}`);
      const check = (page.field.asyncValidators.free = heldCheck());
      await type(page.input, 'x');
      await reset(page);
      await nextTask();
      check.runs[0].resolve(false);
      await nextTask();
      expect([check.runs[0].signal.aborted, page.field.status, messageIn(page.element)]).to.eql([true, 'valid', '']);
    });

    it("goes back to the model's initial value, not the markup's", async () => {
      const page = await mountForm(`<fp-field><input name="a"></fp-field>${BUTTONS}`);
      page.element.group = new FormGroup({ a: new FormControl({ value: 'saved' }) });
      await page.element.updateComplete;
      await reset(page);
      await nextTask();
      expect(page.input.value).to.equal('saved');
      await fill(page.input, 'x');
      await reset(page);
      await nextTask();
      expect([page.input.value, page.element.value]).to.eql(['saved', { a: 'saved' }]);
    });
  });
}

describe('a reset', () => {
  it('changes nothing when it is cancelled', async () => {
    const { element, form, input, $ } = await mountForm(`<fp-field><input name="a"></fp-field>${BUTTONS}`);
    form.addEventListener('reset', (event) => event.preventDefault());
    await type(input, 'x');
    await click($('[type=reset]'));
    expect([input.value, element.value, element.dirty]).to.eql(['x', { a: 'x' }, true]);
  });

  it('keeps what a script enters right after it', async () => {
    const { element, form, input } = await mountForm('<fp-field><input name="a"></fp-field>');
    await type(input, 'x');
    form.reset();
    input.value = 'y';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await element.updateComplete;
    expect([input.value, element.value]).to.eql(['y', { a: 'y' }]);
  });

  it('takes a saved record as the new initial value', async () => {
    const { element, form, input } = await mountForm('<fp-field><input name="a"></fp-field>');
    element.reset({ a: 'saved' });
    await fill(input, 'x');
    await press('Tab');
    expect(element.changed).to.equal(true);
    form.reset();
    await element.updateComplete;
    expect([input.value, element.changed]).to.eql(['saved', false]);
  });
});
