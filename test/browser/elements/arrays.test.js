import { expect } from 'chai';
import { FormArray, FormControl, FormGroup, required } from '../../../src/index.ts';
import { click, fill, messageIn, mountForm, nextTask, press } from '../../support/page.js';

const row = (name = '') =>
  `<fp-group><fp-field><input name="guests[][name]" value="${name}" minlength="2"></fp-field></fp-group>`;

async function list(...names) {
  const page = await mountForm(`<fp-array name="guests">${names.map(row).join('')}</fp-array>`);
  const rows = page.$('fp-array');
  const inputs = () => [...rows.querySelectorAll('input')];
  const names_ = () => page.element.value.guests.map(({ name }) => name);
  return { ...page, rows, inputs, names: names_, texts: () => inputs().map(({ value }) => value) };
}

describe('an array, markup first', () => {
  it('has its rows in DOM order, as they are added, moved and removed', async () => {
    const { element, rows, names } = await list('Ann', 'Bo');
    expect([names(), element.changed]).to.eql([['Ann', 'Bo'], false]);
    rows.insertAdjacentHTML('afterbegin', row('Cy'));
    expect([names(), element.changed]).to.eql([['Cy', 'Ann', 'Bo'], true]);
    rows.append(rows.children[1]);
    rows.children[0].remove();
    expect([names(), element.changed]).to.eql([['Bo', 'Ann'], true]);
    rows.append(rows.children[0]);
    expect(element.changed).to.equal(false);
  });

  it("keeps a row's state when it moves", async () => {
    const { element, rows, input } = await list('Ann', 'Bo');
    await fill(input, 'A');
    await press('Tab');
    rows.append(rows.children[0]);
    await element.updateComplete;
    expect([...rows.children].map(messageIn)).to.eql(['', 'Enter at least 2 characters']);
    expect(element.group.issues.map(({ path }) => path)).to.eql([['guests', 1, 'name']]);
  });

  it("puts a server's errors on the right rows", async () => {
    const { element, rows } = await list('Ann', 'Bo');
    element.setErrors({ 'guests[1].name': 'Not invited' });
    await element.updateComplete;
    expect([...rows.children].map(messageIn)).to.eql(['', 'Not invited']);
  });

  it('hands the values of rows that code added to the elements that come for them', async () => {
    const { element, rows, names, texts } = await list('Ann');
    element.value = { guests: [{ name: 'Bo' }, { name: 'Cy' }] };
    await nextTask();
    rows.insertAdjacentHTML('beforeend', row());
    await element.updateComplete;
    expect([names(), texts()]).to.eql([
      ['Bo', 'Cy'],
      ['Bo', 'Cy'],
    ]);
  });

  it("keeps the page's rows at a reset", async () => {
    const { element, form, rows, inputs, names } = await list('Ann');
    rows.insertAdjacentHTML('beforeend', row());
    await fill(inputs()[1], 'Bo');
    form.reset();
    await nextTask();
    expect([names(), element.changed]).to.eql([['Ann', null], false]);
  });
});

describe('an array, model first', () => {
  async function bound(values, ...markup) {
    const page = await list(...markup);
    const array = new FormArray(
      () => new FormGroup({ name: new FormControl({ validators: { required: required() } }) }),
      {
        value: values.map((name) => ({ name })),
      },
    );
    page.element.group = new FormGroup({ guests: array });
    await page.element.updateComplete;
    return { ...page, array };
  }

  it('binds rows by position, so text and errors move with the controls', async () => {
    const { element, rows, array, input, texts } = await bound(['Ann', 'Bo'], '', '');
    await fill(input, 'A');
    await press('Tab');
    array.move(0, 1);
    await element.updateComplete;
    expect(texts()).to.eql(['Bo', 'A']);
    expect([...rows.children].map(messageIn)).to.eql(['', 'Enter at least 2 characters']);
  });

  for (const [which, index] of [
    ['the same', 0],
    ['the last', 2],
  ]) {
    for (const later of [false, true]) {
      it(`follows removeAt when ${which} element goes ${later ? 'later' : 'at once'}`, async () => {
        const { element, rows, array, names, texts } = await bound(['Ann', 'Bo', 'Cy'], '', '', '');
        array.removeAt(0);
        if (later) await nextTask();
        rows.children[index].remove();
        await element.updateComplete;
        expect([names(), texts(), element.dirty]).to.eql([['Bo', 'Cy'], ['Bo', 'Cy'], false]);
      });
    }
  }

  it('adds one row when both the page and the array gain one', async () => {
    const { element, rows, names, texts } = await bound(['Ann'], '');
    rows.insertAdjacentHTML('beforeend', row());
    rows.array.push({ name: 'Bo' });
    await element.updateComplete;
    expect([names(), texts()]).to.eql([
      ['Ann', 'Bo'],
      ['Ann', 'Bo'],
    ]);
  });

  it('makes rows for the elements that a server rendered, and takes them away with those', async () => {
    const { element, rows, names } = await bound([], 'Ann', 'Bo');
    expect([names(), element.changed]).to.eql([['Ann', 'Bo'], false]);
    rows.children[0].remove();
    expect(names()).to.eql(['Bo']);
  });

  it("never removes the author's rows", async () => {
    const { rows, names } = await bound(['Ann', 'Bo'], '', '');
    rows.children[1].remove();
    expect(names()).to.eql(['Ann', 'Bo']);
  });

  it('validates a row that was left in the page, as it would be posted', async () => {
    const { array, inputs, button, posts } = await bound(['Ann', 'Bo'], '', '');
    array.removeAt(1);
    await nextTask();
    await fill(inputs()[1], 'X');
    await click(button);
    expect([posts, inputs()[1].value]).to.eql([[], 'X']);
  });
});
