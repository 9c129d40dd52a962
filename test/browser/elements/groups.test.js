import { expect } from 'chai';
import { date, defineValidator, FormControl, FormGroup, required } from '../../../src/index.ts';
import {
  click,
  fill,
  heldCheck,
  messageIn,
  mount,
  mountForm,
  nextTask,
  record,
  recordConsole,
  type,
  visibleText,
} from '../../support/page.js';

const field = (name, attributes = '') => `<fp-field><input name="${name}" ${attributes}></fp-field>`;

describe('a form, markup first', () => {
  it("nests a group's fields under the last segments of their names", async () => {
    const { element } = await mountForm(
      `${field('a.b', 'value="1"')}<fp-group name="address">${field('address[city]', 'value="Oslo"')}${field('address.zip')}</fp-group>`,
    );
    expect(element.value).to.eql({ 'a.b': '1', address: { city: 'Oslo', zip: null } });
    expect([element.changed, element.dirty]).to.eql([false, false]);
  });

  it('is bound on the line after its markup is set', async () => {
    const host = await mount('<div></div>');
    host.innerHTML = `<fp-form><form>${field('a', 'required')}</form></fp-form>`;
    expect([host.firstChild.value, host.firstChild.status]).to.eql([{ a: null }, 'invalid']);
  });

  it('follows fields that are added, renamed, moved and removed', async () => {
    const { element, form, $, input, field: first } = await mountForm(`${field('a')}<fp-group name="g"></fp-group>`);
    await type(input, 'x');
    form.insertAdjacentHTML('afterbegin', field('b', 'required'));
    await element.updateComplete;
    expect([Object.keys(element.value), element.status]).to.eql([['b', 'a', 'g'], 'invalid']);
    input.name = 'c';
    $('fp-group').append(first);
    $('fp-field').remove();
    await element.updateComplete;
    expect([element.value, element.status, first.dirty]).to.eql([{ g: { c: 'x' } }, 'valid', true]);
  });

  it('binds a swapped inner form, and mends novalidate', async () => {
    const { element, $, button, posts } = await mountForm(field('a', 'required'));
    await click(button);
    element.innerHTML = `<form>${field('b', 'required')}<button>Send</button></form>`;
    await element.updateComplete;
    expect([element.value, messageIn(element), $('form').noValidate]).to.eql([{ b: null }, '', true]);
    $('form').removeAttribute('novalidate');
    await click($('button'));
    expect([posts, messageIn(element)]).to.eql([[], 'Fill in this field']);
  });

  it('keeps its state when it is taken out of the page and put back', async () => {
    const { element, field: only, input } = await mountForm(field('a'));
    const check = (only.asyncValidators.free = heldCheck());
    const { parentNode } = element;
    await type(input, 'x');
    element.remove();
    await nextTask();
    expect(check.runs[0].signal.aborted).to.equal(true);
    parentNode.append(element);
    await nextTask();
    check.runs[1].resolve(true);
    await nextTask();
    expect([element.value, element.status, element.dirty]).to.eql([{ a: 'x' }, 'valid', true]);
  });

  it('sets the fields that a value names', async () => {
    const { element, input } = await mountForm(field('a') + field('b', 'value="kept"'));
    element.value = { a: 'set' };
    await element.updateComplete;
    expect([input.value, element.value, element.dirty]).to.eql(['set', { a: 'set', b: 'kept' }, false]);
  });

  it('starts from a value that it was given before it was in the page', async () => {
    const element = document.createElement('fp-form');
    element.value = { a: 'loaded' };
    element.innerHTML = `<form>${field('a')}</form>`;
    (await mount('<div></div>')).append(element);
    await element.updateComplete;
    expect([element.querySelector('input').value, element.changed]).to.eql(['loaded', false]);
  });

  it('lets a field with no name block, and leaves it out of the value', async () => {
    const { element } = await mountForm('<fp-field><input required></fp-field>');
    expect([element.value, element.status]).to.eql([{}, 'invalid']);
  });

  it('gives a shared name to the field that is enabled', async () => {
    const lines = recordConsole();
    const { element } = await mountForm(
      `<fieldset disabled>${field('n', 'value="card"')}</fieldset><fieldset>${field('n', 'value="bank"')}</fieldset>`,
    );
    expect(element.value).to.eql({ n: 'bank' });
    for (const fieldset of element.querySelectorAll('fieldset')) fieldset.disabled = !fieldset.disabled;
    await element.updateComplete;
    expect([element.value, lines]).to.eql([{ n: 'card' }, []]);
  });

  it('warns of two enabled fields with one name', async () => {
    const lines = recordConsole();
    await mountForm(field('n') + field('n'));
    expect(lines.join()).to.include('Two fields are named "n"');
  });

  it("shows a group's own error in the group", async () => {
    defineValidator('oneOf', ({ a, b }) => !!(a || b) || 'Give one of these');
    const { $, input, button } = await mountForm(
      `<fp-group name="g" use="oneOf">${field('a')}${field('b')}</fp-group>`,
    );
    await click(button);
    expect(messageIn($('fp-group'))).to.equal('Give one of these');
    expect(document.activeElement === input).to.equal(true);
    await type(input, 'x');
    expect(messageIn($('fp-group'))).to.equal('');
  });

  it('is user-invalid only while an error inside is shown', async () => {
    const { element, $, input } = await mountForm(field('a') + field('b', 'required'));
    const shown = async () => (await element.updateComplete, element.matches(':state(user-invalid)'));
    await type(input, 'x');
    await click($('[name=b]'));
    expect(await shown()).to.equal(false);
    await click(input);
    expect(await shown()).to.equal(true);
    $('[name=b]').parentElement.remove();
    expect(await shown()).to.equal(false);
  });

  it('fires fp-state once for an edit, and not when nothing changed', async () => {
    const { element, field: only, input } = await mountForm(field('a'));
    const events = record(element, 'fp-state');
    await type(input, 'x');
    only.validators = { fine: () => true };
    await nextTask();
    expect(events.map(({ state }) => state.value)).to.eql([{ a: 'x' }]);
  });
});

describe('a form, model first', () => {
  const model = () =>
    new FormGroup({
      day: new FormControl({ value: new Date(2031, 2, 5), codec: date({ format: 'dd-MM-yyyy' }) }),
      address: new FormGroup({ city: new FormControl({ validators: { required: required() } }) }),
    });
  const MARKUP = `${field('day')}<fp-group name="address">${field('city', 'minlength="3"')}</fp-group>`;

  it("binds fields to the group's controls by name, with the inputs' own rules added", async () => {
    const { element, $, input, field: first } = await mountForm(MARKUP);
    const group = (element.group = model());
    await element.updateComplete;
    expect([input.value, first.control === group.controls.day]).to.eql(['05-03-2031', true]);
    await type($('[name=city]'), 'Os');
    expect(group.issues.map(({ path, key }) => [path, key])).to.eql([[['address', 'city'], 'minlength']]);
  });

  it('takes in text that was typed before the group was assigned', async () => {
    const { element, $ } = await mountForm(MARKUP);
    await type($('[name=city]'), 'Oslo');
    element.group = model();
    await element.updateComplete;
    expect([element.value.address, element.dirty]).to.eql([{ city: 'Oslo' }, true]);
  });

  it("never removes the author's controls, and shows their text when a field comes back", async () => {
    const { element, form, $, input, field: first } = await mountForm(MARKUP);
    const group = (element.group = model());
    await fill(input, 'soon');
    first.remove();
    await element.updateComplete;
    expect(Object.keys(group.controls)).to.eql(['day', 'address']);
    form.insertAdjacentHTML('afterbegin', field('day'));
    await element.updateComplete;
    expect($('input').value).to.equal('soon');
  });

  it('shows a second group in place of the first', async () => {
    const { element, $ } = await mountForm(MARKUP);
    const first = (element.group = model());
    await type($('[name=city]'), 'Oslo');
    element.group = model();
    await element.updateComplete;
    expect([$('[name=city]').value, first.value.address]).to.eql(['', { city: 'Oslo' }]);
  });

  it('adds a control for a field that the group lacks, and binds one that it gains', async () => {
    const { element, input, field: only } = await mountForm(field('extra'));
    const group = (element.group = new FormGroup({}));
    await element.updateComplete;
    expect(group.value).to.eql({ extra: null });
    group.add('extra', new FormControl({ value: 'mine' }));
    await element.updateComplete;
    expect(input.value).to.equal('mine');
    only.remove();
    await element.updateComplete;
    expect(group.value).to.eql({ extra: 'mine' });
  });

  it('names an invalid control that has no field', async () => {
    const { element, button, posts } = await mountForm('');
    element.group = model();
    await click(button);
    expect([posts, visibleText(element)]).to.eql([[], 'Send address city: Fill in this field']);
  });

  it('refuses what is no group', async () => {
    const { element } = await mountForm('');
    expect(() => (element.group = new FormControl())).to.throw('<fp-form> was given the wrong kind of control.');
  });
});

describe('report()', () => {
  it("waits for a step's checks, shows that step's errors alone, and focuses the first", async () => {
    const {
      element,
      $,
      field: first,
      input,
    } = await mountForm(
      `<fp-group name="one">${field('a')}</fp-group><fp-group name="two">${field('b', 'required')}</fp-group>`,
    );
    const check = (first.asyncValidators.free = heldCheck());
    await type(input, 'x');
    input.blur();
    const report = $('fp-group').report();
    check.runs[0].resolve('Taken');
    expect([await report, messageIn(element), element.submitted]).to.eql([false, 'Taken', false]);
    expect(document.activeElement === input).to.equal(true);
    await fill(input, 'y');
    check.runs[1].resolve(true);
    expect([await $('fp-group').report(), check.runs.length]).to.eql([true, 2]);
  });

  it('differs from validate(), which shows nothing', async () => {
    const { element } = await mountForm(field('a', 'required'));
    expect([await element.validate(), messageIn(element)]).to.eql([false, '']);
  });
});
