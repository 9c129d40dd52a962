import { expect } from 'chai';
import fc from 'fast-check';
import { FormArray, FormControl, FormGroup } from '../../../src/index.ts';
import {
  click,
  fill,
  messageIn,
  mount,
  mountForm,
  nextTask,
  press,
  recordConsole,
  type,
  until,
} from '../../support/page.js';
import { announcements } from './rows-support.js';

const row = (n, name = '') => `
  <fp-group><b data-fp="number"></b>
    <fp-field><label for="g${n}">Name</label><input id="g${n}" name="g[${n}][name]" value="${name}" minlength="2"></fp-field>
    <button data-fp="up">Up</button><button data-fp="down">Down</button><button data-fp="remove">Remove</button>
  </fp-group>`;
const ADD = '<button data-fp="add">Add</button>';
const SEND = '<button id="send">Send</button>';

async function mountRows(inside, attributes = '') {
  const page = await mountForm(`<fp-array name="g" ${attributes}>${inside}</fp-array>${SEND}`);
  const all = (selector) => [...page.element.querySelectorAll(selector)];
  return {
    ...page,
    all,
    list: page.$('fp-array'),
    texts: () => all('input').map(({ value }) => value),
    names: () => page.element.value.g.map(({ name }) => name),
    act: (action, index = 0) => click(all(`[data-fp=${action}]`)[index]),
    posted: () => decodeURIComponent(new URLSearchParams(new FormData(page.form))),
  };
}

async function guests(names, attributes, modelFirst) {
  const rendered = names.map((name, index) => row(index, name)).join('');
  const page = await mountRows(`${rendered}<template>${row('__index__')}</template>${ADD}`, attributes);
  if (modelFirst) {
    const array = new FormArray(() => new FormGroup({ name: new FormControl() }), {
      value: names.map((name) => ({ name })),
    });
    page.element.group = new FormGroup({ g: array });
    await nextTask();
  }
  return page;
}

for (const modelFirst of [false, true]) {
  describe(`an array with a template, ${modelFirst ? 'model' : 'markup'} first`, () => {
    const open = (names, attributes) => guests(names, attributes, modelFirst);

    it('adds a row after those of the server, focuses it and says so', async () => {
      const { element, act, names, posts, $ } = await open(['Ann']);
      const heard = announcements();
      expect(element.changed).to.equal(false);
      await act('add');
      expect([document.activeElement.id, element.changed]).to.eql(['g1', true]);
      await type(document.activeElement, 'Bo');
      await until(() => heard().includes('Row 2 added'));
      await press('Enter');
      expect([names(), posts]).to.eql([['Ann', 'Bo'], ['g[0][name]=Ann&g[1][name]=Bo']]);
      expect($('#g1').labels.length).to.equal(1);
    });

    it('leaves nothing of what it said in the page once its form has gone', async () => {
      const { element, act } = await open(['Ann']);
      const heard = announcements();
      await act('add');
      await until(() => heard().includes('Row 2 added'));
      element.remove();
      await nextTask();
      expect(heard()).to.eql([]);
    });

    it('keeps text, errors and labels with their rows when one is removed', async () => {
      const { all, act, posted, $ } = await open(['Ann', 'Bo', 'Cy']);
      const heard = announcements();
      const input = $('#g2');
      await fill(input, 'C');
      await press('Tab');
      await act('remove', 0);
      expect([posted(), document.activeElement.value]).to.eql(['g[0][name]=Bo&g[1][name]=C', 'Bo']);
      expect(all('fp-group').map(messageIn)).to.eql(['', 'Enter at least 2 characters']);
      expect([input.id, input.labels[0].parentNode === input.parentNode]).to.eql(['g1', true]);
      expect(all('b').map((number) => number.textContent)).to.eql(['1', '2']);
      await until(() => heard().includes('Row 1 removed'));
    });

    it('focuses the row before the last one, and then the Add button', async () => {
      const { act, $ } = await open(['Ann', 'Bo']);
      await act('remove', 1);
      expect(document.activeElement.id).to.equal('g0');
      await act('remove');
      expect(document.activeElement === $('[data-fp=add]')).to.equal(true);
    });

    it('moves a row by keyboard as far as the end, with focus on its button', async () => {
      const { $, names, posted } = await open(['Ann', 'Bo', 'Cy']);
      const heard = announcements();
      const down = $('[data-fp=down]');
      down.focus();
      for (let times = 0; times < 3; times++) await press('Enter');
      expect([names(), posted()]).to.eql([['Bo', 'Cy', 'Ann'], 'g[0][name]=Bo&g[1][name]=Cy&g[2][name]=Ann']);
      expect([document.activeElement === down, down.getAttribute('aria-disabled')]).to.eql([true, 'true']);
      await until(() => heard().includes('Row moved to position 3 of 3'));
    });

    it('starts with min-rows, and stops at both limits', async () => {
      const { element, all, act, texts } = await open([], 'min-rows="1" max-rows="2"');
      const stopped = () => all('[aria-disabled=true]').map((button) => button.dataset.fp);
      expect([texts(), element.changed, stopped()]).to.eql([[''], false, ['up', 'down', 'remove']]);
      await act('remove');
      await act('add');
      await act('add');
      expect([texts(), stopped()]).to.eql([
        ['', ''],
        ['up', 'down', 'add'],
      ]);
    });

    it('refuses more rows than max-rows', async () => {
      const { list, act, posts, $ } = await open(['Ann', 'Bo'], 'max-rows="1"');
      await click($('#send'));
      expect([posts, messageIn(list)]).to.eql([[], 'Give at most 1 item']);
      await act('remove');
      await click($('#send'));
      expect(posts).to.eql(['g[0][name]=Bo']);
    });

    it('follows push, insert, move and removeAt', async () => {
      const { element, list, names, posted } = await open(['Ann']);
      list.array.push({ name: 'Bo' });
      list.array.insert(0, { name: 'Cy' });
      list.array.push({ name: 'Di' });
      list.array.move(3, 1);
      list.array.removeAt(2);
      await nextTask();
      expect([names(), posted()]).to.eql([['Cy', 'Di', 'Bo'], 'g[0][name]=Cy&g[1][name]=Di&g[2][name]=Bo']);
      expect(element.changed).to.equal(true);
    });

    for (const method of ['load', 'reset']) {
      it(`makes the rows of ${method}(record), and comes back to them`, async () => {
        const { element, form, act, texts, names, $ } = await open(['Ann']);
        element[method]({ g: [{ name: 'Bo' }, { name: 'Cy' }, { name: 'Di' }] });
        await nextTask();
        expect([texts(), element.changed]).to.eql([['Bo', 'Cy', 'Di'], false]);
        await fill($('#g1'), 'Cyd');
        await act('remove', 1);
        await act('add');
        form.reset();
        await nextTask();
        expect([texts(), names(), element.changed]).to.eql([['Bo', 'Cy', 'Di'], ['Bo', 'Cy', 'Di'], false]);
        element[method]({ g: [] });
        await nextTask();
        expect([texts(), element.changed]).to.eql([[], false]);
      });
    }

    it("brings back the server's rows at a reset", async () => {
      const { element, form, act, posted, $ } = await open(['Ann', 'Bo', 'Cy']);
      await fill($('#g0'), 'Anna');
      await act('remove', 0);
      await act('down', 0);
      await act('add');
      form.reset();
      await nextTask();
      expect([posted(), element.changed]).to.eql(['g[0][name]=Ann&g[1][name]=Bo&g[2][name]=Cy', false]);
    });

    it('takes in rows that a script adds to the page or removes', async () => {
      const { $, names, posted } = await open(['Ann', 'Bo']);
      $('fp-group').remove();
      $('template').insertAdjacentHTML('beforebegin', row(7, 'Cy'));
      await nextTask();
      expect([names(), posted()]).to.eql([['Bo', 'Cy'], 'g[0][name]=Bo&g[1][name]=Cy']);
    });

    it('follows a drag and drop', async () => {
      const { element, all, names, posted } = await open(['Ann', 'Bo']);
      all('fp-group')[0].before(all('fp-group')[1]);
      await nextTask();
      expect([names(), posted(), element.changed]).to.eql([['Bo', 'Ann'], 'g[0][name]=Bo&g[1][name]=Ann', true]);
    });

    it('agrees with a plain list after any steps', async () => {
      const step = fc.tuple(
        fc.constantFrom(...'push insert remove move load reset set save wait'.split(' ')),
        fc.nat(5),
        fc.nat(5),
      );
      const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
        const { element, list, names, posted } = await open(['n0', 'n1']);
        const { array } = list;
        let [initial, now, count] = [['n0', 'n1'], ['n0', 'n1'], 2];
        const fresh = (length) => Array.from({ length }, () => `n${count++}`);
        const records = () => now.map((name) => ({ name }));
        for (const [action, a, b] of steps) {
          const [from, to] = [a % now.length, b % now.length];
          if (action === 'push') array.push({ name: now[now.push(...fresh(1)) - 1] });
          if (action === 'insert' && now.length)
            array.insert(from, { name: (now.splice(from, 0, ...fresh(1)), now[from]) });
          if (action === 'remove' && now.splice(from, 1).length) array.removeAt(from);
          if (action === 'move' && now.length) array.move(from, (now.splice(to, 0, ...now.splice(from, 1)), to));
          if (action === 'load' || action === 'set') now = fresh(a);
          if (action === 'set') array.value = records();
          if (action === 'load') element.load({ g: records() });
          if (action === 'save') element.markSaved();
          if (action === 'load' || action === 'save') initial = [...now];
          if (action === 'reset') now = (element.reset(), [...initial]);
          if (action === 'wait') await nextTask();
        }
        await nextTask();
        const expected = [
          now,
          now.map((name, index) => `g[${index}][name]=${name}`).join('&'),
          `${now}` !== `${initial}`,
        ];
        const actual = [names(), posted(), element.changed];
        element.remove();
        expect(actual).to.eql(expected);
      });
      await fc.assert(property, { seed: 13, numRuns: 60 });
    }).timeout(60_000);

    it('touches no other row to add one', async () => {
      const { list, all, act } = await open(Array(20).fill('Ann'));
      await act('add');
      const read = [];
      for (const group of all('fp-group').slice(0, -1)) {
        for (const name of ['children', 'parentElement', 'localName']) {
          Object.defineProperty(group, name, {
            get: () => (read.push(name), Reflect.get(Element.prototype, name, group)),
          });
        }
      }
      list.querySelectorAll = (selector) => (
        read.push(selector),
        Element.prototype.querySelectorAll.call(list, selector)
      );
      await act('add');
      expect([read, all('fp-group').length]).to.eql([[], 22]);
    });
  });
}

describe("an array's template", () => {
  it('may be a list item around a field, with a default', async () => {
    const { element, act, all, posted } = await mountRows(
      `<ul><template><li><fp-field><input name="g[]" value="x"></fp-field><button data-fp="remove">-</button>${ADD}</li></template></ul>`,
      'min-rows="2"',
    );
    await fill(all('input')[1], 'y');
    await act('add', 0);
    expect([element.value.g, all('ul > li').length]).to.eql([['x', 'x', 'y'], 3]);
    await act('remove', 0);
    expect(posted()).to.equal('g[]=x&g[]=y');
  });

  it('may hold another array', async () => {
    const { element, act, posted } = await mountRows(`<template><fp-group><fp-array name="l" min-rows="1">
      <template><fp-field><input name="g[__index__][l][__index__]"></fp-field></template>${ADD}
    </fp-array><button data-fp="remove">-</button></fp-group></template>${ADD}`);
    element.load({ g: [{ l: ['a'] }, { l: ['b', 'c'] }] });
    await nextTask();
    expect([posted(), element.changed]).to.eql(['g[0][l][0]=a&g[1][l][0]=b&g[1][l][1]=c', false]);
    await act('remove', 0);
    await act('add', 0);
    await act('add', 1);
    expect(posted()).to.equal('g[0][l][0]=b&g[0][l][1]=c&g[0][l][2]=&g[1][l][0]=');
    expect(element.value).to.eql({ g: [{ l: ['b', 'c', null] }, { l: [null] }] });
  });

  it('gives a loaded row its defaults, and push its real control', async () => {
    const { element, list } = await mountRows(`<template><fp-group>
      <fp-field><input name="g[__index__][name]" required></fp-field>
      <fp-field><input name="g[__index__][beds]" type="number" value="1"></fp-field>
    </fp-group></template>`);
    element.load({ g: [{ name: 'Ann', beds: 3 }] });
    element.load({ g: [{ name: 'Bo' }] });
    expect([element.value.g, element.changed]).to.eql([[{ name: 'Bo', beds: 1 }], false]);
    const added = list.array.push({ beds: 2 });
    expect([added.controls.name.invalid, added.value]).to.eql([true, { name: null, beds: 2 }]);
  });

  it('makes rows whose fields come from auto', async () => {
    const { element, form, $ } = await mountForm(
      `<fp-array name="g"><template><fp-group><input name="g-__prefix__-name" required></fp-group></template>${ADD}</fp-array>`,
      'auto',
    );
    element.load({ g: [{ name: 'Ann' }] });
    await click($('[data-fp=add]'));
    expect([element.value.g, element.valid]).to.eql([[{ name: 'Ann' }, { name: null }], false]);
    expect(String(new URLSearchParams(new FormData(form)))).to.equal('g-0-name=Ann&g-1-name=');
  });

  it('works again in a copy of the page, as Turbo restores one', async () => {
    const { element, act } = await guests(['Ann']);
    await act('add');
    const copy = await mount('<div></div>');
    copy.append(element.cloneNode(true));
    element.remove();
    await nextTask();
    await click(copy.querySelector('[data-fp=add]'));
    expect([...copy.querySelectorAll('input')].map(({ id }) => id)).to.eql(['g0', 'g1', 'g2']);
  });

  it("keeps each row's radio through a move", async () => {
    const radio = (value) => `<input type="radio" name="g[__index__]" value="${value}">`;
    const { element, act, all, posted } = await mountRows(
      `<template><p><fp-field>${radio('a')}${radio('b')}</fp-field><button data-fp="up">Up</button></p></template>`,
      'min-rows="2"',
    );
    await click(all('input')[0]);
    await click(all('input')[3]);
    await act('up', 1);
    expect([element.value.g, posted()]).to.eql([['b', 'a'], 'g[0]=b&g[1]=a']);
  });

  for (const [mistake, markup, attributes, advice] of [
    ['two elements', `<template>${row('__index__')}<hr></template>${ADD}`, '', /one element/],
    ['no field', `<template><input></template>${ADD}`, '', /one element/],
    ['no template', ADD, '', /<template>/],
    ['a limit that is no number', `<template>${row('__index__')}</template>`, 'max-rows="six"', /max-rows="six"/],
  ]) {
    it(`is named in the console with ${mistake}`, async () => {
      const lines = recordConsole();
      await mountRows(markup, attributes);
      expect(lines.join()).to.match(advice);
    });
  }

  it('keeps a saved row that the server cannot be told to delete', async () => {
    const lines = recordConsole();
    const saved = (n, id) =>
      `<fp-group><fp-field><input name="a[g_attributes][${n}][name]"></fp-field>${id}<button data-fp="remove">-</button></fp-group>`;
    const { act, all } = await mountRows(
      `${saved(0, '<input type="hidden" name="a[g_attributes][0][id]" value="7">')}<template>${saved('__index__', '')}</template>`,
    );
    await act('remove');
    expect(all('fp-group').length).to.equal(1);
    expect(lines.join()).to.match(/_destroy/);
  });
});
