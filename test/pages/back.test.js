import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fillIn, FORM, SAVED, seesValue } from './form.js';
import { html, script } from './site.js';
import { useBrowser } from './visitor.js';

const APP = `
  import '/fieldpipe.js';
  addEventListener('pageshow', ({ persisted }) => (document.title = persisted ? 'restored' : 'loaded again'));`;

// As an author might, so that the form stays `submitting` until the next page is there.
const LEAVE = () =>
  addEventListener('fp-submit', (event) => event.respondWith(new Promise(() => (location.href = '/done'))), {
    once: true,
  });

for (const [how, backForwardCache] of Object.entries({ restored: true, 'loaded again': false })) {
  describe(`Back to a submitted page that is ${how}`, () => {
    const visit = useBrowser({ backForwardCache });
    const open = (t) =>
      visit(t, { '/': html(FORM, script('/app.js')), '/app.js': APP, '/done': html('<h1>Thanks</h1>') });

    function itOnReturn(name, test) {
      it(name, async (t) => {
        const user = await open(t);
        const isShell = (await user.page.browser().version()).startsWith('HeadlessChrome');
        if (backForwardCache && isShell) t.skip("Chromium's headless shell has no back/forward cache.");
        else await test(user);
      });
    }

    async function submitAndReturn(user) {
      await fillIn(user);
      await user.click();
      await user.sees('h1', 'Thanks');
      await user.back();
      await user.sees('title', how);
      await user.seesTexts('Ada', '05-03-2031');
      await seesValue(user);
    }

    itOnReturn('takes in the text, and submits again', async (user) => {
      await submitAndReturn(user);
      await user.click();
      await user.posted('/save', SAVED, SAVED);
    });

    itOnReturn('is not left submitting by a promise that ended in a navigation', async (user) => {
      await user.page.evaluate(LEAVE);
      await submitAndReturn(user);
      assert.equal(await user.read('fp-form', (form) => form.submitting), false);
      await user.click();
      await user.posted('/save', SAVED);
    });
  });
}
