import { expect } from 'chai';
import { date, FormArray, FormControl, FormGroup, min, number, pattern, remote, required } from '../../../src/index.ts';
import {
  afterTest,
  click,
  fill,
  messageIn,
  mountForm,
  nextTask,
  press,
  record,
  recordConsole,
  type,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';

const text = (options) => new FormControl(options);
const line = () => new FormGroup({ id: text(), qty: text({ codec: number(), validators: [required(), min(1)] }) });
const invoice = () =>
  new FormGroup({
    customer: new FormGroup({ vat: text({ validators: [pattern('DE\\d+')] }) }),
    lines: new FormArray(line),
  });
const RECORD = {
  customer: { vat: 'DE1' },
  lines: [
    { id: 11, qty: 1 },
    { id: 12, qty: 2 },
  ],
};

/** A form that has `model`, and posts JSON. `save` gives what the server got, which `event.json` has to equal. */
async function withModel(model, fields, attributes = '') {
  const api = await endpoint({ json: {} });
  afterTest(api.close);
  const page = await mountForm(`${fields}<button id="save">Save</button>`, `send="json" ${attributes}`);
  Object.assign(page.form, { method: 'post', action: api.url });
  if (model) page.element.group = model;
  await nextTask();
  const events = record(page.element, 'fp-submit');
  async function save() {
    const { length } = events;
    await click(page.$('#save'));
    await until(() => !page.element.submitting && !page.element.pending);
    return events.length > length ? JSON.parse((await api.request(length)).body) : undefined;
  }
  const texts = () => [...page.form.querySelectorAll('input')].map(({ value }) => value);
  return { ...page, save, events, texts, named: (name) => page.$(`input[name="${name}"]`) };
}

const row = (n) => `<input type="hidden" name="lines[${n}][id]"><label>Qty <input name="lines[${n}][qty]"></label>`;
const BUTTONS = '<button data-fp="up">Up</button><button data-fp="remove">Remove</button>';

describe('a page that follows its model', () => {
  const layouts = {
    'plain inputs': `<input name="customer.vat">${row(0)}${row(1)}`,
    'a field around a bracketed name': `<fp-field><input name="customer[vat]"></fp-field>${row(0)}${row(1)}`,
    'groups and an array': `<fp-group name="customer"><input name="customer.vat"></fp-group>
      <fp-array name="lines"><fp-group>${row(0)}</fp-group><fp-group>${row(1)}</fp-group></fp-array>`,
    'an array with no groups': `<input name="customer.vat"><fp-array name="lines">${row(0)}${row(1)}</fp-array>`,
    'a template of plain inputs': `<input name="customer.vat">
      <fp-array name="lines"><template><p>${row('__index__')}${BUTTONS}</p></template></fp-array>`,
    'a template in a table, with a rendered row': `<input name="customer.vat"><fp-array name="lines"><table><tbody>
      <tr><td>${row(0)}</td></tr><template><tr><td>${row('__index__')}</td></tr></template></tbody></table>
      <button data-fp="add">Add</button></fp-array>`,
  };
  for (const [layout, fields] of Object.entries(layouts)) {
    for (const attributes of ['', 'auto']) {
      for (const early of [true, false]) {
        it(`judges and posts what is typed into ${layout}, loaded ${early ? 'before' : 'after'} ${attributes}`, async () => {
          const lines = recordConsole();
          const model = invoice();
          if (early) model.load(RECORD);
          const { element, $, named, texts, save, events } = await withModel(model, fields, attributes);
          expect(element.changed).to.equal(false);
          if (!early) element.load(RECORD);
          await nextTask();
          expect([texts(), element.changed]).to.eql([['DE1', '11', '1', '12', '2'], false]);

          await fill($('input'), 'banana');
          await fill(named('lines[1][qty]'), '0');
          expect([await save(), messageIn(element)]).to.eql([
            undefined,
            'Match the requested format | Enter 1 or more',
          ]);
          await fill($('input'), 'DE2');
          await fill(named('lines[1][qty]'), '5');
          const saved = {
            customer: { vat: 'DE2' },
            lines: [
              { id: 11, qty: 1 },
              { id: 12, qty: 5 },
            ],
          };
          expect([await save(), events[0].json, lines]).to.eql([saved, saved, []]);

          model.controls.lines.move(1, 0);
          await nextTask();
          expect(texts()).to.eql(['DE2', '12', '5', '11', '1']);
        });
      }
    }
  }

  it('gives a new row of the template no id', async () => {
    const model = invoice();
    model.load(RECORD);
    const fields = `<fp-array name="lines"><template>${row('__index__')}${BUTTONS}</template><button data-fp="add">Add</button></fp-array>`;
    const { $, named, save } = await withModel(model, fields);
    await click($('[data-fp=remove]'));
    await click($('[data-fp=add]'));
    await type(named('lines[1][qty]'), '3');
    expect((await save()).lines).to.eql([
      { id: 12, qty: 2 },
      { id: null, qty: 3 },
    ]);
  });

  it('gives an input whose row has gone a row again at the submit, so that it is not posted unchecked', async () => {
    const model = invoice();
    const { element, save } = await withModel(model, row(0));
    model.controls.lines.removeAt(0);
    await nextTask();
    expect(model.value.lines).to.eql([]);
    expect([await save(), messageIn(element)]).to.eql([undefined, 'Fill in this field']);
  });

  it('takes a literal name before a path', async () => {
    const model = new FormGroup({ 'a.b': text(), a: new FormGroup({ b: text() }) });
    const { named } = await withModel(model, '<input name="a.b"><input name="a[b]">');
    await type(named('a.b'), 'literal');
    await type(named('a[b]'), 'path');
    expect(model.value).to.eql({ 'a.b': 'literal', a: { b: 'path' } });
  });

  it('follows a path inside a row, also to a name that the row has too', async () => {
    const stop = () => new FormGroup({ city: text(), from: new FormGroup({ city: text() }) });
    const model = new FormGroup({ stops: new FormArray(stop) });
    const inputs = '<input name="stops[0][from][city]" value="Oslo"><input name="stops[0][city]" value="Rome">';
    const { save } = await withModel(model, `<fp-array name="stops"><fp-group>${inputs}</fp-group></fp-array>`);
    expect(await save()).to.eql({ stops: [{ city: 'Rome', from: { city: 'Oslo' } }] });
  });

  it("leaves alone a token, a checkbox's hidden twin, and an input that the model lacks", async () => {
    const model = new FormGroup({ gift: text({ value: false }), tags: text({ value: [] }) });
    const { element, named, save } = await withModel(
      model,
      `<input type="hidden" name="_token" value="t"><input type="hidden" name="gift" value="0"><input type="checkbox" name="gift">
      <input type="checkbox" name="tags[]" value="a"><input name="other" value="x">`,
    );
    await click(element.querySelector('[type=checkbox]'));
    await click(named('tags[]'));
    expect([model.value, await save()]).to.eql([
      { gift: true, tags: ['a'] },
      { gift: true, tags: ['a'], _token: 't', other: 'x' },
    ]);
  });

  it('binds a control that the model gains later', async () => {
    const model = new FormGroup({});
    const { input } = await withModel(model, '<input name="note">');
    model.add('note', text({ value: 'Hello' }));
    await nextTask();
    expect(input.value).to.equal('Hello');
  });

  it('keeps text that was typed before the model came', async () => {
    const { element, input } = await withModel(undefined, '<input name="note">');
    await type(input, 'Early');
    element.group = new FormGroup({ note: text() });
    await nextTask();
    expect([element.value, element.changed]).to.eql([{ note: 'Early' }, true]);
  });

  for (const fields of ['<input name="depost">', '<fp-field><input name="depost"></fp-field>']) {
    it(`names both sides of a misspelt name in ${fields}`, async () => {
      const lines = recordConsole();
      await (await withModel(new FormGroup({ sum: new FormGroup({ deposit: text() }) }), fields)).save();
      expect(lines.join()).to.match(/"depost".*"sum.deposit"/);
    });
  }

  it('makes the rows of an array in a row', async () => {
    const model = new FormGroup({ orders: new FormArray(() => new FormGroup({ lines: new FormArray(line) })) });
    await withModel(model, '<input name="orders[0][lines][0][qty]" value="2">');
    expect(model.value).to.eql({ orders: [{ lines: [{ id: null, qty: 2 }] }] });
  });

  it('makes the first row for a name that ends like a control of its group', async () => {
    const model = new FormGroup({ order: new FormGroup({ id: text(), lines: new FormArray(line) }) });
    await withModel(
      model,
      `<fp-group name="order"><fp-field><input name="order[id]"></fp-field>
      <input type="hidden" name="order[lines][0][id]" value="11"></fp-group>`,
    );
    expect(model.value.order.lines).to.eql([{ id: '11', qty: null }]);
  });

  it('follows a path that has the same step twice', async () => {
    const model = new FormGroup({ a: new FormGroup({ a: new FormGroup({ b: new FormGroup({ c: text() }) }) }) });
    const { input } = await withModel(
      model,
      '<fp-group name="a"><fp-group name="a"><input name="a.a.b.c"></fp-group></fp-group>',
    );
    await type(input, 'x');
    expect(model.value).to.eql({ a: { a: { b: { c: 'x' } } } });
  });

  it("reads an element's own name from the group around it", async () => {
    const model = new FormGroup({ a: new FormGroup({ b: new FormGroup({ a: text() }) }) });
    const { input } = await withModel(model, '<fp-group name="a"><fp-field name="b.a"><input></fp-field></fp-group>');
    await type(input, 'x');
    expect(model.value).to.eql({ a: { b: { a: 'x' } } });
  });

  it('makes a row of each set in an array', async () => {
    const model = new FormGroup({ days: new FormArray(() => text({ value: [] })) });
    const set = '<fp-field><input type="checkbox" name="days[0][]" value="am"></fp-field>';
    const { input, save } = await withModel(model, `<fp-array name="days">${set}</fp-array>`);
    await click(input);
    expect(await save()).to.eql({ days: [['am']] });
  });

  it('posts a list with the rest of its row, whatever number that has in the page', async () => {
    const model = new FormGroup({
      rows: new FormArray(() => new FormGroup({ a: text(), tags: new FormArray(() => text()) })),
    });
    const group = (n) =>
      `<fp-group><input name="rows[${n}][a]" value="${n}"><input name="rows[${n}][tags][]" value="t${n}"></fp-group>`;
    const { save } = await withModel(model, `<fp-array name="rows">${group(0)}${group(7)}</fp-array>`);
    expect(await save()).to.eql({
      rows: [
        { a: '0', tags: ['t0'] },
        { a: '7', tags: ['t7'] },
      ],
    });
  });

  it('says nothing when a row goes in which two names end alike', async () => {
    const lines = recordConsole();
    const stop = () => new FormGroup({ city: text(), from: new FormGroup({ city: text() }) });
    const model = new FormGroup({ stops: new FormArray(stop) });
    model.load({ stops: [{}] });
    const inputs = '<input name="stops[__index__][from][city]"><input name="stops[__index__][city]">';
    const { $, texts } = await withModel(
      model,
      `<fp-array name="stops"><template>${inputs}${BUTTONS}</template></fp-array>`,
    );
    await click($('[data-fp=remove]'));
    expect([texts(), lines]).to.eql([[], []]);
  });

  const slips = {
    'a gap in the row numbers': [`${row(0)}<input name="lines[2][qty]">`, 'lines[2][qty]'],
    'a gap in the rows of an <fp-array>': [`<fp-array name="lines">${row(0)}${row(2)}</fp-array>`, 'lines[2][id]'],
    'two inputs for one control in an <fp-array>': [
      `<fp-array name="lines">${row(0)}${row(0)}</fp-array>`,
      'lines[0][qty]',
    ],
    'a misspelt array that has no rows yet': ['<input name="line[0][qty]">', 'line[0][qty]'],
    'a second input for one control': [`${row(0)}<fp-field><input name="n"></fp-field><input name="n">`, 'n'],
    'a checkbox for a number': [`${row(0)}<input type="checkbox" name="n">`, 'n'],
    'a text input for a yes or no': [`${row(0)}<input name="gift">`, 'gift'],
    'a name that misspells its array': [
      '<fp-array name="lines"><fp-group><input name="line[0][qty]"></fp-group></fp-array>',
      'line[0][qty]',
    ],
  };
  for (const [slip, [fields, name]] of Object.entries(slips)) {
    it(`names ${slip}`, async () => {
      const lines = recordConsole();
      const model = new FormGroup({ lines: new FormArray(line) });
      if (name === 'n') model.add('n', text({ value: 1 }));
      if (name === 'gift') model.add('gift', text({ value: false }));
      await (await withModel(model, fields)).save();
      expect(lines.join()).to.include(`"${name}"`);
    });
  }

  it('never merges two spellings of one name into a list', async () => {
    const fields = '<input name="a.b" value="typed"><input type="hidden" name="a[b]" value="hidden">';
    expect(await (await withModel(undefined, fields, 'auto')).save()).to.eql({ a: { b: 'typed' } });
  });

  it('reads the text as a number or a Date, if the control was defined with one', async () => {
    const moment = new Date(2031, 2, 5, 9, 30);
    const model = new FormGroup({ n: text({ value: 1 }), size: text({ value: 1 }), day: text({ value: moment }) });
    const fields = '<input name="n"><select name="size"><option>1<option>2</select><input name="day">';
    const { element, named, $, save } = await withModel(model, fields);
    expect(await save()).to.eql({ n: 1, size: 1, day: moment.toJSON() });
    await fill(named('n'), 'many');
    expect([await save(), messageIn(element)]).to.eql([undefined, 'Enter a number like 1234.5']);
    await fill(named('n'), '12');
    await type($('select'), '2');
    await fill(named('day'), '2031-03-06');
    expect(model.value).to.eql({ n: 12, size: 2, day: new Date(2031, 2, 6) });
  });

  it('tells a screen reader of required(), for as long as that applies', async () => {
    const model = new FormGroup({
      firm: text({ value: false }),
      name: text({ validators: { any: required() } }),
      vat: text({ validators: [required({ when: ({ get }) => get('firm') })] }),
      day: text({ codec: date(), validators: [required({ severity: 'warning' })] }),
      own: text(),
    });
    const { form, named } = await withModel(
      model,
      '<input type="checkbox" name="firm"><input name="name"><input name="vat"><input name="day"><input name="own" aria-required="true">',
    );
    const marked = () => [...form.querySelectorAll('[aria-required=true]')].map(({ name }) => name);
    for (const names of [
      ['name', 'own'],
      ['name', 'vat', 'own'],
      ['name', 'own'],
    ]) {
      expect(marked()).to.eql(names);
      await click(named('firm'));
    }
  });
});

describe('text inputs that share a name with empty brackets', () => {
  const PHONES = '<input name="phone[]" value="1"><input name="phone[]" value="2">';

  it('are a list under auto, which follows the page', async () => {
    const lines = recordConsole();
    const { element, input, save, events } = await withModel(undefined, PHONES, 'auto');
    expect([element.value, element.changed]).to.eql([{ 'phone[]': ['1', '2'] }, false]);
    await fill(input, '3');
    expect([await save(), events[0].json, lines]).to.eql([{ phone: ['3', '2'] }, { 'phone[]': ['3', '2'] }, []]);
    input.remove();
    await nextTask();
    expect(element.value).to.eql({ 'phone[]': ['2'] });
  });

  it("are the rows of the model's array", async () => {
    const model = new FormGroup({ phone: new FormArray(() => text({ validators: [pattern('\\d')] })) });
    const { element, input, save } = await withModel(model, PHONES);
    expect([element.changed, await save()]).to.eql([false, { phone: ['1', '2'] }]);
    await fill(input, 'x');
    expect(model.issues.map(({ path }) => path)).to.eql([['phone', 0]]);
  });
});

describe('a check on blur', () => {
  for (const how of ['in markup', 'in the model']) {
    async function checking(reply = { json: true }) {
      const check = await endpoint(reply);
      const model = new FormGroup({
        name: text({ asyncValidators: [remote(check.url, { updateOn: 'blur', debounce: 0 })] }),
      });
      const page = await (how === 'in markup'
        ? withModel(undefined, `<fp-field remote="${check.url}" remote-on="blur"><input name="name"></fp-field>`)
        : withModel(model, '<input name="name">'));
      const asked = async () => (await check.requests()).map(({ body }) => JSON.parse(body).value);
      return { ...page, asked };
    }

    it(`${how} says nothing while the person types, asks once they leave, and is cleared by an edit`, async () => {
      const { element, input, asked } = await checking({ json: 'Taken' });
      await type(input, 'ann');
      expect([element.valid, messageIn(element), await asked()]).to.eql([false, '', []]);
      await press('Tab');
      await until(() => messageIn(element) === 'Taken');
      await fill(input, 'bo');
      expect([element.valid, messageIn(element), await asked()]).to.eql([false, '', ['ann']]);
    });

    it(`${how} holds a submit by Enter until it has passed`, async () => {
      const { input, events, asked } = await checking();
      await type(input, 'ann');
      await press('Enter');
      await until(() => events.length);
      expect(await asked()).to.eql(['ann']);
    });

    it(`${how} runs for text that comes with no focus, as autofill's does`, async () => {
      const { element, input, asked } = await checking();
      input.value = 'ann';
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await until(() => element.valid);
      expect(await asked()).to.eql(['ann']);
    });
  }
});
