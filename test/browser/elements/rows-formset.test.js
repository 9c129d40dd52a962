import { expect } from 'chai';
import { mountForm, nextTask, recordConsole, type } from '../../support/page.js';

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const BUTTONS = '<button data-fp="up">Up</button><button data-fp="remove">Remove</button>';

async function mountRows(before, rows, template) {
  const page = await mountForm(`${before}<fp-array name="items">${rows}<template>${template}</template>
    <button data-fp="add">Add</button></fp-array>`);
  const all = (selector) => [...page.element.querySelectorAll(selector)];
  return {
    ...page,
    all,
    press: (action, index = 0) => (all(`[data-fp=${action}]`)[index].click(), nextTask()),
    posted: (pattern) =>
      [...new FormData(page.form)].flatMap(([name, value]) => (pattern.test(name) ? `${name}=${value}` : [])).sort(),
  };
}

describe("a Django formset's rows", () => {
  const row = (n, { id = '', qty = '', flag = '', buttons = BUTTONS } = {}) => `
    <fp-group>${hidden(`items-${n}-id`, id)}<fp-field name="qty"><input name="items-${n}-qty" value="${qty}"></fp-field>
      <input name="items-${n}-ORDER"><input type="checkbox" name="items-${n}-DELETE" ${flag}>${buttons}</fp-group>`;
  const counts = (total, initial) => hidden('items-TOTAL_FORMS', total) + hidden('items-INITIAL_FORMS', initial);
  const SAVED = row(0, { id: 7, qty: 'a' }) + row(1, { id: 8, qty: 'b' });
  const open = (rows = SAVED, total = 2, initial = 2) => mountRows(counts(total, initial), rows, row('__prefix__'));

  it('are counted as they come and go, and the first new one leaves nothing behind', async () => {
    const { press, posted } = await open();
    await press('add');
    await press('add');
    expect(posted(/TOTAL|qty/)).to.eql([
      'items-0-qty=a',
      'items-1-qty=b',
      'items-2-qty=',
      'items-3-qty=',
      'items-TOTAL_FORMS=4',
    ]);
    await press('remove', 2);
    expect(posted(/TOTAL|DELETE|-[23]-qty/)).to.eql(['items-2-qty=', 'items-TOTAL_FORMS=3']);
  });

  for (const [index, id] of [7, 8].entries()) {
    it(`post the id and the flag of saved row ${index} once it is removed, until a reset`, async () => {
      const { form, press, posted } = await open();
      await press('remove', index);
      await press('add');
      expect(posted(RegExp(`TOTAL|-${index}-|2-qty`))).to.eql([
        `items-${index}-DELETE=on`,
        `items-${index}-id=${id}`,
        'items-2-qty=',
        'items-TOTAL_FORMS=3',
      ]);
      form.reset();
      await nextTask();
      expect(posted(/TOTAL|DELETE|id/)).to.eql(['items-0-id=7', 'items-1-id=8', 'items-TOTAL_FORMS=2']);
    });
  }

  it('stay removed when the server renders them with their flag', async () => {
    const { element, posted } = await open(row(0, { id: 7, flag: 'checked' }) + row(1, { id: 8, qty: 'b' }));
    expect(element.value.items).to.eql([{ qty: 'b' }]);
    expect(posted(/-0-|1-id/)).to.eql(['items-0-DELETE=on', 'items-0-id=7', 'items-1-id=8']);
  });

  it('stay in sight with their flag when that is the only way to remove them', async () => {
    const { element } = await open(row(0, { id: 7, qty: 'a', flag: 'checked', buttons: '' }), 1, 1);
    expect(element.value.items).to.eql([{ qty: 'a' }]);
  });

  it('keep the saved ones first by number, and tell their places in ORDER', async () => {
    const { element, form, all, press, posted } = await open();
    await press('add');
    expect(posted(/ORDER/)).to.eql(['items-0-ORDER=', 'items-1-ORDER=', 'items-2-ORDER=']);
    await press('up', 2);
    // Django would validate a blank row that had an ORDER.
    expect(form.elements['items-2-ORDER'].value).to.equal('');
    expect(posted(/ORDER|-id/).join()).to.equal(
      'items-0-ORDER=1,items-0-id=7,items-1-ORDER=3,items-1-id=8,items-2-ORDER=,items-2-id=',
    );
    await type(all('input[name$=qty]')[1], 'c');
    expect(form.elements['items-2-ORDER'].value).to.equal('2');
    element.group.get('items').controls[1].value = { qty: null };
    await nextTask();
    expect(posted(/2-ORDER/)).to.eql(['items-2-ORDER=']);
    await type(form.elements['items-2-ORDER'], '9');
    expect(posted(/2-ORDER/)).to.eql(['items-2-ORDER=9']);
  });

  it('give a new row the ORDER of its last place', async () => {
    const { all, press, posted } = await open();
    await press('add');
    await press('up', 2);
    await press('up', 1);
    await type(all('input[name$=qty]')[0], 'c');
    expect(posted(/ORDER/)).to.eql(['items-0-ORDER=2', 'items-1-ORDER=3', 'items-2-ORDER=1']);
  });
});

describe("the rows of Rails' nested attributes", () => {
  const name = (n, key) => `order[items_attributes][${n}][${key}]`;
  const row = (n, flag = 'false') => `<fp-group><fp-field name="qty"><input name="${name(n, 'qty')}"></fp-field>
    ${hidden(name(n, '_destroy'), flag)}${BUTTONS}</fp-group>`;
  const saved = (n, id, flag) => row(n, flag) + hidden(name(n, 'id'), id);
  const open = (rows) => mountRows('', rows, row('__index__'));

  it('take their ids along when they move', async () => {
    const { press, posted } = await open(saved(0, 7) + saved(1, 8));
    await press('up', 1);
    expect(posted(/\[id/)).to.eql([`${name(0, 'id')}=8`, `${name(1, 'id')}=7`]);
  });

  it('post one flag for a saved row that is removed, and none for a new one', async () => {
    const lines = recordConsole();
    const { press, posted } = await open(saved(0, 7) + row(1));
    await press('remove', 1);
    await press('remove', 0);
    expect([posted(/./), lines]).to.eql([[`${name(0, '_destroy')}=1`, `${name(0, 'id')}=7`], []]);
  });

  it('stay removed when the server renders them with their flag', async () => {
    const { element, posted } = await open(saved(0, 7, 'true') + saved(1, 8));
    expect(element.value.items).to.have.length(1);
    expect(posted(/\[0/)).to.eql([`${name(0, '_destroy')}=1`, `${name(0, 'id')}=7`]);
  });
});

describe('rows of no framework', () => {
  const row = (n, more = '') => `<fp-group><fp-field><input name="items[${n}][qty]" value="${n}"></fp-field>
    ${hidden(`items[${n}][id]`, 5)}${more}${BUTTONS}</fp-group>`;
  const open = (count, more) =>
    mountRows('', Array.from({ length: count }, (_, n) => row(n, more)).join(''), row('__index__', more));

  it('leave nothing in the post when they are removed, whatever ids they have', async () => {
    const { press, posted } = await open(1);
    await press('remove');
    expect(posted(/./)).to.eql([]);
  });

  it('gain one just after the row whose Add button is pressed', async () => {
    const { press, all } = await open(2, '<button data-fp="add">Add here</button>');
    await type(all('[name$="[qty]"]')[1], 'x');
    await press('add');
    expect(all('[name$="[qty]"]').map(({ name }) => name)).to.eql(['items[0][qty]', 'items[1][qty]', 'items[2][qty]']);
    expect(all('[name$="[qty]"]')[2].value).to.contain('x');
  });

  it('stay when the page cancels the click, and when a Remove button is in no row', async () => {
    const { element, $, press } = await open(2);
    $('[data-fp=remove]').addEventListener('click', (event) => event.preventDefault());
    await press('remove');
    $('fp-array').insertAdjacentHTML('beforeend', '<button type="button" data-fp="remove">Stray</button>');
    await press('remove', 2);
    expect(element.value.items).to.have.length(2);
  });

  it("lose only one row to Remove, when the page's own listener has removed it from the model", async () => {
    const { element, $, press } = await open(2);
    $('[data-fp=remove]').addEventListener('click', () => $('fp-array').array.removeAt(0));
    await press('remove');
    expect(element.value.items).to.have.length(1);
  });

  it('are not added by a click on a button that has left the page', async () => {
    const { element, $, press } = await open(1);
    $('[data-fp=add]').addEventListener('click', ({ target }) => target.remove());
    await press('add');
    expect(element.value.items).to.have.length(1);
  });

  it('give focus to the button that moved them, and keep it when code moves them', async () => {
    const { $, all, press } = await open(3);
    const button = all('[data-fp=up]')[2];
    await press('up', 2);
    expect(document.activeElement === button).to.equal(true);
    $('fp-array').array.move(1, 0);
    await nextTask();
    expect(document.activeElement === button).to.equal(true);
  });

  it('are made up to min-rows after those of the server, with the next numbers', async () => {
    const { element, form } = await mountForm(
      `<fp-array name="items" min-rows="3"><div id="list">${row(0)}</div><template>${row('__index__')}</template></fp-array>`,
    );
    expect([...form.querySelectorAll('#list [name$="[qty]"]')].map(({ name }) => name)).to.eql([
      'items[0][qty]',
      'items[1][qty]',
      'items[2][qty]',
    ]);
    expect(element.changed).to.equal(false);
  });

  it('come back where the last one was', async () => {
    const { $, press } = await mountRows('', `<div id="list">${row(0)}</div>`, row('__index__'));
    await press('remove');
    await press('add');
    expect($('#list').childElementCount).to.equal(1);
  });

  it('follow a change of max-rows with their Add button', async () => {
    const { $ } = await open(1);
    for (const [limit, disabled] of [
      [1, 'true'],
      [2, null],
    ]) {
      $('fp-array').setAttribute('max-rows', limit);
      await nextTask();
      expect($('[data-fp=add]').getAttribute('aria-disabled')).to.equal(disabled);
    }
  });

  for (const limits of ['min-rows="x"', 'max-rows="1.5"', 'min-rows="3" max-rows="2"', 'min-rows="2" max-rows="2"']) {
    const isMistake = !limits.endsWith('"2" max-rows="2"');
    it(`${isMistake ? 'name' : 'take'} ${limits}`, async () => {
      const lines = recordConsole();
      await mountForm(`<fp-array name="items" ${limits}></fp-array>`);
      expect(lines.some((line) => line.includes('Give whole numbers'))).to.equal(isMistake);
    });
  }

  it("leave a template of plain inputs with no button to the page's own script", async () => {
    const { $ } = await mountForm('<fp-array name="items"><template><input name="a"></template></fp-array>');
    expect($('template').innerHTML).to.equal('<input name="a">');
  });
});
