import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from '../../pages/visitor.js';
import { itTakesOrders, open, storedIn } from './orders.js';
import { itLetsTheBrowserPost } from './posted.js';
import { useServer } from './start.js';

describe('Rails', () => {
  const server = useServer('rails');
  const visit = useBrowser();
  const stored = storedIn(server, ['orders', 'items']);
  const qty = (row) => `order[items_attributes][${row}][qty]`;

  itLetsTheBrowserPost(visit, server, { name: (field) => `order[${field}]`, qty, stored });
  itTakesOrders(visit, server, { name: (field) => `order[${field}]`, qty, stored });

  for (const tokens of ['field and meta tag', 'meta tag']) {
    it(`takes a check and a JSON update, with the token's ${tokens}`, async (t) => {
      const before = stored('ann.de@example.org');
      const visitor = await open(t, visit, server, `/de/orders/${before.id}/json`);
      if (tokens === 'meta tag') await visitor.read('[name=authenticity_token]', (input) => input.remove());
      await visitor.fill('order[email]', 'taken.de@example.org');
      await visitor.click();
      await visitor.seesErrors({ 'order[email]': /has an order/ });
      await visitor.fillAll({ 'order[email]': 'ann.de@example.org', 'order[weight]': '2,345', [qty(1)]: '10' });
      await visitor.click('[type=checkbox]');
      await visitor.click();
      // Rails counts only the rows that have changed, and so calls this one `items[0]`.
      await visitor.seesForForm(/9/);
      await visitor.seesErrors({});
      await visitor.fill(qty(1), '8');
      await visitor.click();
      await visitor.sees('h1', 'Saved');
      assert.deepEqual(stored('ann.de@example.org'), { ...before, weight: 2.345, gift: !before.gift, items: [2, 8] });
    });
  }
});
