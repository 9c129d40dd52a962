import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from '../../pages/visitor.js';
import { itTakesOrders, open, storedIn } from './orders.js';
import { itLetsTheBrowserPost } from './posted.js';
import { useServer } from './start.js';

describe('Laravel', () => {
  const server = useServer('laravel');
  const visit = useBrowser();
  const stored = storedIn(server, ['orders', 'items']);
  const qty = (row) => `items[${row}][qty]`;
  const order = { email: 'taken.en@example.org', weight: '1,234', day: '05/03/2031', [qty(0)]: '1', [qty(1)]: '2' };

  itLetsTheBrowserPost(visit, server, { qty, stored });
  itTakesOrders(visit, server, { qty, stored });

  it("takes a check and rows as JSON, with only the cookie's token", async (t) => {
    const visitor = await open(t, visit, server, '/de/orders/json');
    await visitor.fillAll(order);
    await visitor.seesErrors({ email: /already been taken/ });
    await visitor.fill('email', 'json@example.org');
    await visitor.click();
    await visitor.sees('h1', 'Saved');
    const { weight, day, items } = stored('json@example.org');
    assert.deepEqual([weight, day, items], [1.234, '2031-03-05', [1, 2]]);
  });

  it('shows the errors of a redirect back to the form, and keeps the text', async (t) => {
    const visitor = await open(t, visit, server, '/en/orders/back');
    await visitor.fillAll({ email: 'barred@example.org', nick: 'Ann' });
    await visitor.click();
    await visitor.seesErrors({ email: /barred/ });
    await visitor.seesTexts('barred@example.org', 'Ann');
  });

  it('says that the session has ended, and keeps the text', async (t) => {
    const visitor = await open(t, visit, server, '/en/orders/new');
    await visitor.fillAll({ ...order, email: 'late@example.org' });
    const { page } = visitor;
    await page.deleteCookie(...(await page.cookies()));
    await visitor.click();
    await visitor.seesForForm(/CSRF token mismatch/);
    assert.deepEqual([await visitor.holds('email'), stored('late@example.org')], ['late@example.org', undefined]);
  });
});
