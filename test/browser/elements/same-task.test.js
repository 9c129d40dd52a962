import { expect } from 'chai';
import { FormControl, FormGroup, showWhen } from '../../../src/index.ts';
import { click, fill, mountForm, nextTask } from '../../support/page.js';

const FIELD = '<fp-field><input name="city" value="Ghent"></fp-field>';

describe('an element that is asked in the same task as a change to the page', () => {
  it("takes a script's new options and its `change` for an edit, though the value was read in between", async () => {
    const { element, form } = await mountForm(
      '<fp-field><select name="land"><option value="no" selected></option></select></fp-field>',
    );
    const { land } = form.elements;
    land.innerHTML = '<option value="se" selected></option>';
    element.value;
    land.dispatchEvent(new Event('change', { bubbles: true }));
    await nextTask();
    expect([element.value, element.changed]).to.deep.equal([{ land: 'se' }, true]);
  });

  it('knows of a reset', async () => {
    const { element, form } = await mountForm(FIELD);
    await fill(form.elements.city, 'Bruges');
    form.reset();
    expect(element.value).to.deep.equal({ city: 'Ghent' });
  });

  it('keeps a value that is set just after a reset', async () => {
    const { element, form } = await mountForm(FIELD);
    form.reset();
    element.value = { city: 'Liège' };
    await nextTask();
    expect(new FormData(form).get('city')).to.equal('Liège');
  });

  it("resets the author's model, though the form leaves the page just after its reset", async () => {
    const { element, form } = await mountForm(FIELD);
    const group = (element.group = new FormGroup({ city: new FormControl() }));
    await fill(form.elements.city, 'Bruges');
    element.use = '';
    form.reset();
    element.remove();
    await nextTask();
    expect(group.value.city).to.not.equal('Bruges');
  });
});

describe("a plain input whose control in the author's model has `showWhen`", () => {
  it('is hidden with its label while the condition is false', async () => {
    const { element, form } = await mountForm(
      '<input type="checkbox" name="business"><label for="vat">VAT</label><input id="vat" name="vat">',
    );
    element.group = new FormGroup({
      business: new FormControl({ value: false }),
      vat: showWhen('business', new FormControl()),
    });
    await nextTask();
    const { business, vat } = form.elements;
    const shown = () => [vat, form.querySelector('label')].map((part) => part.checkVisibility());
    expect(shown()).to.deep.equal([false, false]);
    await click(business);
    expect(shown()).to.deep.equal([true, true]);
    expect(vat.disabled).to.equal(false);
  });
});
