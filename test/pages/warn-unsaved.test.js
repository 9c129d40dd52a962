import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, script } from './site.js';
import { eventually, useBrowser } from './visitor.js';

const PAGE = html(
  `<a href="/away">Away</a><fp-form warn-unsaved><form method="post" action="/save">
    <fp-field remote="/check"><input name="name" minlength="2"></fp-field><button>Save</button>
  </form></fp-form>`,
  // Under remote control Firefox answers the question by itself, so the page notes whether it was to be asked.
  `${script('/fieldpipe.js')}${script('/note.js')}`,
);
const NOTE = `window.note = () => addEventListener('beforeunload', (event) => (sessionStorage.asked = event.defaultPrevented));`;

describe('warn-unsaved', () => {
  const visit = useBrowser();

  async function asks(t, act, leave = 'a') {
    const user = await visit(t, { '/': PAGE, '/note.js': NOTE, '/away': html('<h1>Away</h1>') });
    const accept = (dialog) => dialog.accept().catch(() => {});
    user.page.on('dialog', accept);
    t.after(() => user.page.off('dialog', accept));
    await user.fill('name', 'Ann');
    await act(user);
    await user.page.evaluate('note()');
    await user.click(leave);
    await user.find('h1');
    return user.page.evaluate(() => JSON.parse(sessionStorage.asked));
  }

  it('asks while the form is changed', async (t) => {
    assert.equal(await asks(t, () => {}), true);
  });

  it('does not ask at the submit', async (t) => {
    assert.equal(await asks(t, () => {}, 'button'), false);
  });

  it('asks after a submit that a script cancelled', async (t) => {
    const act = async (user) => {
      await user.page.evaluate(() =>
        addEventListener('submit', (event) => (event.preventDefault(), (document.title = 'Held'))),
      );
      await user.click();
      await user.sees('title', 'Held');
    };
    assert.equal(await asks(t, act), true);
  });

  it('asks after a submit that left the page where it was, and another edit', async (t) => {
    const act = async (user) => {
      user.site.routes['/save'] = { status: 204 };
      await user.click();
      await eventually(() => user.site.posts('/save').length, 1);
      await user.fill('name', 'Bo');
    };
    assert.equal(await asks(t, act), true);
  });

  for (const [when, act] of Object.entries({
    'the edit is undone': (user) => user.fill('name', ''),
    'the form is marked saved': (user) => user.read('fp-form', (form) => form.markSaved()),
    'the form has left the page': (user) => user.read('fp-form', (form) => form.remove()),
  })) {
    it(`does not ask once ${when}`, async (t) => {
      assert.equal(await asks(t, act), false);
    });
  }
});
