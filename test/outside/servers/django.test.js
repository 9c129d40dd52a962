import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { eventually, useBrowser } from '../../pages/visitor.js';
import { itTakesOrders, open, storedIn } from './orders.js';
import { itLetsTheBrowserPost } from './posted.js';
import { useServer } from './start.js';

describe('Django', () => {
  const server = useServer('django');
  const visit = useBrowser();
  const noteOf = ({ note }) => note && readFileSync(`${server.data}/media/${note}`, 'utf8');
  const stored = storedIn(server, ['orders_order', 'orders_item'], noteOf);
  const order = { email: 'taken.en@example.org', weight: '1,234', day: '05/03/2031' };

  itLetsTheBrowserPost(visit, server, { qty: (row) => `items-${row}-qty`, stored, table: 'orders_order' });
  itTakesOrders(visit, server, { qty: (row) => `items-${row}-qty`, stored });

  for (const page of ['stock', 'table']) {
    it(`takes a page with errors as a refusal, and shows them on their fields (${page})`, async (t) => {
      const visitor = await open(t, visit, server, `/de/orders/${page}`);
      await visitor.fillAll(order);
      await visitor.click();
      await visitor.seesErrors({ email: /existiert bereits/ });
      await visitor.fill('email', `${page}@example.org`);
      await visitor.click();
      await visitor.sees('h1', 'Saved');
      assert.equal(stored(`${page}@example.org`).weight, 1.234);
    });
  }

  it('keeps a number that a native submit had refused and rendered again', async (t) => {
    const visitor = await open(t, visit, server, '/de/orders/native');
    await visitor.fillAll(order);
    await visitor.click();
    await visitor.find('.errorlist');
    await eventually(() => visitor.holds('weight'), '1,234');
    await visitor.fill('email', 'native@example.org');
    await visitor.click();
    await visitor.sees('h1', 'Saved');
    const { weight, day } = stored('native@example.org');
    assert.deepEqual([weight, day], [1.234, '2031-03-05']);
  });

  it('goes to the sign-in page, and does not take that as saved', async (t) => {
    const visitor = await open(t, visit, server, '/en/orders/new');
    await visitor.read('form', (form) => {
      form.action = 'private';
      addEventListener('fp-sent', () => (sessionStorage.sent = true));
    });
    await visitor.fillAll({ ...order, email: 'private@example.org' });
    await visitor.click();
    await visitor.sees('h1', 'Sign in');
    const sent = await visitor.page.evaluate(() => sessionStorage.sent ?? null);
    assert.deepEqual([sent, stored('private@example.org')], [null, undefined]);
  });

  for (const page of ['edit', 'wrapped']) {
    it(`checks a file that has a "clear" checkbox before it (${page})`, async (t) => {
      const visitor = await open(t, visit, server, `/en/orders/${stored('ann.en@example.org').id}/${page}`);
      await visitor.find('[name=note-clear]');
      await visitor.choose('note', 'note.png', 'x');
      await visitor.click();
      await visitor.seesErrors({ note: /\.txt/ });
      await visitor.choose('note', 'long.txt', 'x'.repeat(2000));
      await eventually(() => visitor.seesErrors({ note: /at most 1/ }).then(() => true));
      await visitor.choose('note', `${page}.txt`, page);
      await visitor.click();
      await visitor.sees('h1', 'Saved');
      assert.equal(stored('ann.en@example.org').note, page);
    });
  }

  it("sends JSON to REST framework, and asks a form view, with only the cookie's token", async (t) => {
    const visitor = await open(t, visit, server, '/de/orders/json');
    await visitor.read('fp-form', (form) => form.addEventListener('fp-sent', ({ body }) => (window.saved = body.id)));
    await visitor.fillAll({ ...order, weight: '100,5', 'items[0][qty]': '1', 'items[1][qty]': '10' });
    await visitor.seesErrors({ email: /has an order/ });
    await visitor.fill('email', 'api@example.org');
    await visitor.click('[name=gift]');
    await visitor.click();
    await visitor.seesErrors({ 'items[1][qty]': /9/ });
    await visitor.fill('items[1][qty]', '4');
    await visitor.click();
    await visitor.seesForForm(/too heavy/);
    await visitor.fill('weight', '1,234');
    await visitor.click();
    await eventually(() => visitor.page.evaluate(() => !!window.saved));
    const id = await visitor.page.evaluate(() => window.saved);
    const expected = { id, weight: 1.234, day: '2031-03-05', size: 's', gift: true, note: '', items: [1, 4] };
    assert.deepEqual(stored('api@example.org'), expected);
  });
});
