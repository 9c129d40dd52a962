import { expect } from 'chai';
import { FormControl, FormGroup, date } from '../../../src/index.ts';
import { afterTest, click, mountForm, nextTask, type, until } from '../../support/page.js';

const textsIn = (element) => [...element.querySelectorAll('input')].map(({ value }) => value);
const row = (id = '', discount = '') =>
  `<fp-group><fp-field><input name="id" value="${id}"></fp-field><fp-field as="number"><input name="discount" value="${discount}"></fp-field></fp-group>`;

describe('load, in a page', () => {
  it("shows the record, and the markup's defaults for what that leaves out", async () => {
    const { element, $ } = await mountForm(`<fp-field><input name="country" value="NO"></fp-field>
      <fp-field as="date" format="dd-MM-yyyy"><input name="day"></fp-field><fp-field><input name="ok" type="checkbox"></fp-field>`);
    element.load({ country: 'SE', day: '2031-03-27', ok: true });
    expect([textsIn(element), $('[name=ok]').checked]).to.eql([['SE', '27-03-2031', 'on'], true]);
    await type($('[name=day]'), 'x');
    element.load({});
    expect([textsIn(element), element.value, element.changed]).to.eql([
      ['NO', '', 'on'],
      { country: 'NO', day: null, ok: false },
      false,
    ]);
  });

  it('gives a row nothing that the server rendered there', async () => {
    const { element } = await mountForm(`<fp-array name="lines">${row('a', 50)}${row('b')}</fp-array>`);
    element.load({ lines: [{ id: 'b' }] });
    await nextTask();
    expect(textsIn(element)).to.eql(['b', '', '', '']);
  });

  it('is no change when the page renders the rows afterwards', async () => {
    const { element, $ } = await mountForm('<fp-array name="lines"></fp-array>');
    element.load({ lines: [{ id: 'a', discount: 5 }] });
    $('fp-array').innerHTML = row();
    await nextTask();
    expect([textsIn(element), element.changed]).to.eql([['a', '5'], false]);
  });

  it('waits for a form that is not yet in the page', async () => {
    const element = document.createElement('fp-form');
    element.innerHTML = '<form><fp-field as="date" format="dd-MM-yyyy"><input name="day"></fp-field></form>';
    element.load({ day: '2031-03-27' });
    document.body.append(element);
    afterTest(() => element.remove());
    await nextTask();
    expect([textsIn(element), element.changed]).to.eql([['27-03-2031'], false]);
  });

  it('shows a date that does not exist, with its error', async () => {
    const { element, input } = await mountForm('<fp-field><input name="day"></fp-field>');
    element.group = new FormGroup({ day: new FormControl({ codec: date() }) });
    element.load({ day: '2031-02-30' });
    expect([input.value, await element.validate()]).to.eql(['2031-02-30', false]);
  });
});

describe('markSaved, in a page', () => {
  it('keeps what was typed while the save was under way, and calls that alone unsaved', async () => {
    const { element, $, button } = await mountForm(
      '<fp-field><input name="a"></fp-field><fp-field><input name="b"></fp-field>',
    );
    let reply;
    element.addEventListener('fp-submit', (event) =>
      event.respondWith(new Promise((resolve) => (reply = resolve)).then((saved) => element.markSaved(saved))),
    );
    await type($('[name=a]'), 'ann');
    await type($('[name=b]'), 'bo');
    await click(button);
    await type($('[name=b]'), 'b');
    expect(element.group.state.submitting).to.equal(true);
    reply({ a: 'Ann', b: 'Bo' });
    await until(() => !element.submitting);
    expect([textsIn(element), element.changes]).to.eql([['Ann', 'bob'], { b: 'bob' }]);
  });
});
