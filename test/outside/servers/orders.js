import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { eventually } from '../../pages/visitor.js';

/** Opens a page of the app, with a few more things that a visitor can do. */
export async function open(t, visit, server, path) {
  const visitor = await visit(t, {}, { open: false });
  await visitor.page.goto(server.url + path);
  await visitor.find('fp-field');
  return Object.assign(visitor, {
    /** Waits until these inputs alone show a message, and each message matches. */
    async seesErrors(expected) {
      const read = () =>
        visitor.readAll('[aria-invalid=true]', (inputs) =>
          inputs.map((input) => {
            const { shadowRoot, textContent } = document.getElementById(input.getAttribute('aria-describedby'));
            return [input.name, shadowRoot.textContent + textContent];
          }),
        );
      await eventually(async () => (await read()).map(([name]) => name), Object.keys(expected));
      for (const [name, text] of await read()) assert.match(text, expected[name]);
    },
    seesForForm: (pattern) =>
      eventually(async () => pattern.test(await visitor.read('form > fp-messages', (m) => m.shadowRoot.textContent))),
    async choose(name, file, text) {
      writeFileSync(`${server.data}/${file}`, text);
      await (await visitor.page.$(`[name="${name}"]`)).uploadFile(`${server.data}/${file}`);
    },
    async fillAll(texts) {
      for (const [name, text] of Object.entries(texts)) await visitor.fill(name, text);
    },
    holds: (name) => visitor.read(`[name="${name}"]`, (input) => input.value),
  });
}

/**
 * What every app's order form must do. `name` gives an input's name, `qty` that of a row's, and `stored` what the
 * server holds for an address.
 */
export function itTakesOrders(visit, server, { name = (field) => field, qty, stored }) {
  const WEIGHTS = { en: ['1,234.5', 1234.5, '1.234'], de: ['1.234,5', 1234.5, '1,234'] };
  for (const [language, [typed, weight, small]] of Object.entries(WEIGHTS)) {
    const [taken, email] = [`taken.${language}@example.org`, `ann.${language}@example.org`];
    const texts = { [name('email')]: taken, [name('weight')]: small, [name('day')]: '05/03/2031' };

    it(`refuses an order, and stores it once it is mended (${language})`, async (t) => {
      const visitor = await open(t, visit, server, `/${language}/orders/new`);
      await visitor.fillAll({ ...texts, [qty(0)]: '1', [qty(1)]: '1' });
      await visitor.click();
      await visitor.sees('h1', 'Saved');

      await visitor.page.goto(`${server.url}/${language}/orders/new`);
      await visitor.find('fp-field');
      await visitor.fillAll({ ...texts, [name('weight')]: typed, [qty(0)]: '2', [qty(1)]: '12' });
      await visitor.click('[value=l]');
      await visitor.click('[type=checkbox]');
      await visitor.choose(name('note'), 'note.txt', 'Ring twice');
      await visitor.click();
      await visitor.seesErrors({ [name('email')]: /taken|exist/, [qty(1)]: /9/ });
      assert.equal(await visitor.holds(name('weight')), typed);

      await visitor.fillAll({ [name('email')]: email, [qty(1)]: '3' });
      await visitor.click();
      await visitor.sees('h1', 'Saved');
      const { id, ...order } = await stored(email);
      assert.deepEqual(order, { weight, day: '2031-03-05', size: 'l', gift: true, note: 'Ring twice', items: [2, 3] });
    });

    it(`shows a stored order, and changes only what is edited (${language})`, async (t) => {
      const before = await stored(taken);
      assert.equal(before.weight, 1.234);
      const visitor = await open(t, visit, server, `/${language}/orders/${before.id}/edit`);
      await eventually(() => Promise.all([name('weight'), name('day')].map(visitor.holds)), [small, '05/03/2031']);
      await visitor.fill(qty(0), '7');
      await visitor.click();
      await visitor.sees('h1', 'Saved');
      assert.deepEqual(await stored(taken), { ...before, items: [7, 1] });
    });

    it(`stores a checkbox that was unticked (${language})`, async (t) => {
      const before = await stored(email);
      const visitor = await open(t, visit, server, `/${language}/orders/${before.id}/edit`);
      await visitor.click(`[name="${name('gift')}"][type=checkbox]`);
      await visitor.click();
      await visitor.sees('h1', 'Saved');
      assert.deepEqual(await stored(email), { ...before, gift: false });
    });
  }
}

/** Reads an order from the app's tables. */
export function storedIn(server, [orders, items], noteOf = (row) => row.note_text) {
  return (email) => {
    const [row] = server.sql(`select * from ${orders} where email = '${email}'`);
    if (!row) return undefined;
    const { id, weight, day, size, gift } = row;
    const rows = server.sql(`select qty from ${items} where order_id = ${id} order by id`);
    return { id, weight, day, size, gift: !!gift, note: noteOf(row), items: rows.map(({ qty }) => qty) };
  };
}
