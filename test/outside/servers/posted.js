import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { open } from './orders.js';

const TEXTS = {
  en: { large: '1,234.5', small: '1.234' },
  de: { large: '1.234,5', small: '1,234' },
};

/**
 * What the recipe's form must do in each app that answers with pages. The options are those of `itTakesOrders`, and the
 * name of the orders' `table`.
 */
export function itLetsTheBrowserPost(visit, server, { name = (field) => field, qty, stored, table = 'orders' }) {
  const count = () => server.sql(`select id from ${table}`).length;
  const holds = (visitor, ...fields) => Promise.all(fields.map((field) => visitor.holds(name(field))));

  async function fillIn(t, language, { email, weight = '1', day = '05/03/2031', second = '1' }) {
    const visitor = await open(t, visit, server, `/${language}/orders/posted/new`);
    const texts = { [name('email')]: email, [name('weight')]: weight, [name('day')]: day };
    await visitor.fillAll({ ...texts, [qty(0)]: '2', [qty(1)]: second });
    return visitor;
  }

  /** Presses the button, and waits until the browser has loaded the server's answer. */
  const post = (visitor) => Promise.all([visitor.page.waitForNavigation(), visitor.click()]);

  async function save(visitor) {
    await post(visitor);
    await visitor.sees('[role=status]', 'The order was saved.');
  }

  describe('with a form that the browser posts', () => {
    for (const [language, { large, small }] of Object.entries(TEXTS)) {
      const [taken, email] = [`o'taken&${language}@example.org`, `posted.${language}@example.org`];

      it(`stores an order once, and shows the flash message (${language})`, async (t) => {
        const before = count();
        await save(await fillIn(t, language, { email: taken, weight: large }));
        const { weight, day, items } = stored(taken.replace("'", "''"));
        assert.deepEqual([count(), weight, day, items], [before + 1, 1234.5, '2031-03-05', [2, 1]]);
      });

      it(`shows a refusal at its fields until each is edited, and keeps what was entered (${language})`, async (t) => {
        const before = count();
        const visitor = await fillIn(t, language, { email: taken, weight: small, second: '12' });
        await visitor.click('[value=l]');
        await visitor.click('[type=checkbox]');
        await post(visitor);
        await visitor.seesErrors({ [name('email')]: /taken|exist/, [qty(1)]: /9/ });
        assert.deepEqual(await holds(visitor, 'email', 'weight', 'day'), [taken, small, '05/03/2031']);
        assert.equal(count(), before);

        await visitor.fill(name('email'), email);
        await visitor.seesErrors({ [qty(1)]: /9/ });
        await visitor.fill(qty(1), '3');
        await visitor.seesMessages();
        await visitor.choose(name('note'), 'posted.txt', 'Ring twice');
        await save(visitor);
        const { id, ...order } = stored(email);
        const expected = { weight: 1.234, day: '2031-03-05', size: 'l', gift: true, note: 'Ring twice', items: [2, 3] };
        assert.deepEqual([count(), order], [before + 1, expected]);
      });

      it(`keeps the edits to a stored order through a refusal (${language})`, async (t) => {
        const before = stored(email);
        const visitor = await open(t, visit, server, `/${language}/orders/posted/${before.id}/edit`);
        await eventually(() => holds(visitor, 'weight', 'day'), [small, '05/03/2031']);
        await visitor.click(`[name="${name('gift')}"][type=checkbox]`);
        await visitor.fill(qty(1), '12');
        await post(visitor);
        await visitor.seesErrors({ [qty(1)]: /9/ });
        await visitor.fill(qty(1), '7');
        await save(visitor);
        assert.deepEqual(stored(email), { ...before, gift: false, items: [2, 7] });
      });
    }

    it('shows an error of the whole form, which blocks no further try', async (t) => {
      const visitor = await fillIn(t, 'en', { email: 'heavy@example.org', weight: '6,000' });
      for (let tries = 0; tries < 2; tries++) {
        await post(visitor);
        await visitor.sees('[role=alert]', 'That is too heavy for a small box.');
        await visitor.find('fp-field');
        await visitor.seesErrors({});
      }
      await visitor.click('[value=l]');
      await save(visitor);
      assert.equal(stored('heavy@example.org').weight, 6000);
    });

    it('gives back text that did not parse, when a button skips the checks', async (t) => {
      const typed = { weight: 'a "lot" <b>', day: '31/02/2031' };
      const visitor = await fillIn(t, 'en', { email: 'unread@example.org', ...typed });
      await visitor.read('button', (button) => (button.formNoValidate = true));
      await post(visitor);
      await visitor.seesErrors({ [name('weight')]: /number/, [name('day')]: /date|day|blank/i });
      assert.deepEqual(await holds(visitor, 'weight', 'day'), Object.values(typed));
      await visitor.fillAll({ [name('weight')]: '2.5', [name('day')]: '28/02/2031' });
      await visitor.seesMessages();
      await save(visitor);
      const { weight, day } = stored('unread@example.org');
      assert.deepEqual([weight, day], [2.5, '2031-02-28']);
    });

    it('shows a refusal to a browser that runs no scripts', async (t) => {
      const visitor = await fillIn(t, 'en', { email: 'plain@example.org', second: '12' });
      await post(visitor);
      const html = await visitor.page.evaluate(async () => {
        const body = new FormData(document.forms[0]);
        return (await fetch(document.forms[0].action, { method: 'POST', body })).text();
      });
      // A parsed document runs no scripts, so it holds the elements of a <noscript>.
      const read = (page) => new DOMParser().parseFromString(page, 'text/html').forms[0].textContent;
      assert.match(await visitor.page.evaluate(read, html), /than (or equal to )?9/);
    });
  });
}
