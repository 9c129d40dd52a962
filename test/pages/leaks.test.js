import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { html, script } from './site.js';
import { eventually, useBrowser } from './visitor.js';

const visit = useBrowser();

// The long delays outlast a test, so a timer that is gone was cleared.
const FORM = `
  <fp-form><form method="post" action="/save">
    <fp-summary></fp-summary>
    <fp-field id="name" use="free"><input name="name" required></fp-field>
    <fp-messages for="name"></fp-messages>
    <fp-array name="rows"><fp-field debounce="600000"><input name="rows[0]"></fp-field></fp-array>
    <fp-field use="slow"><input name="note"></fp-field>
    <button>Send</button>
  </form></fp-form>`;

const DEFINITIONS = `
  import { FormArray, FormControl, FormGroup, defineAsyncValidator, remote } from '/fieldpipe.js';
  const check = (debounce) => remote('/check', { debounce, timeout: 600000 });
  defineAsyncValidator('free', check(0));
  defineAsyncValidator('slow', check(600000));`;

const KEPT_GROUP = `
  window.group = document.querySelector('fp-form').group = new FormGroup({
    name: new FormControl({ asyncValidators: { free: check(0) } }),
    rows: new FormArray(() => new FormControl(), { value: [''] }),
    note: new FormControl(),
  });`;

const situations = {
  async 'in the middle of a check'(user) {
    user.site.hold('/check');
    await user.fill('name', 'a');
    await eventually(() => user.site.posts('/check').length > 0);
  },
  async 'in the middle of a debounce'(user) {
    await user.fill('rows[0]', 'a');
    await eventually(() => user.page.evaluate(() => window.outstanding().includes('timer of 600000 ms')));
  },
  async "in the middle of a check's debounce"(user) {
    await user.fill('note', 'a');
    await eventually(() => user.page.evaluate(() => window.outstanding().includes('timer of 600000 ms')));
  },
  async 'with a held submit'(user) {
    await situations['in the middle of a check'](user);
    await user.click();
    await user.find('fp-form:state(submitted)');
  },
  async 'with a check that could not run'(user) {
    user.site.routes['/check'] = { status: 503 };
    await user.fill('name', 'a');
    await user.click();
    await user.seesMessages('name: We could not check this. Try again');
  },
  async 'with a summary'(user) {
    await user.click();
    await user.seesInSummary('Fill in this field');
  },
};

function open(t, code, extra = '') {
  return visit(t, {
    '/': html(
      `<main>${FORM}</main><input id="elsewhere">${extra}`,
      `<script src="/ledger.js"></script>${script('/app.js')}`,
    ),
    '/ledger.js': readFileSync('test/pages/ledger.js', 'utf8'),
    '/app.js': DEFINITIONS + code,
  });
}

/** Removes the form, and gives what is outstanding one task later. */
const removeForm = (user) =>
  user.page.evaluate(async () => {
    window.removed = [...document.querySelectorAll('main *')].map((element) => new WeakRef(element));
    document.querySelector('main').replaceChildren();
    await new Promise((resolve) => setTimeout(resolve));
    return window.outstanding();
  });

async function assertCollected(user) {
  // A browser itself remembers where the last click and the last edit were.
  await user.click('#elsewhere');
  await user.page.keyboard.type('x');
  await eventually(async () => {
    await user.collectGarbage();
    return user.page.evaluate(() => window.removed.flatMap((element) => element.deref()?.localName ?? []));
  }, []);
}

for (const [whose, code] of Object.entries({
  'A removed form': '',
  'A removed form whose group is kept': KEPT_GROUP,
})) {
  describe(`${whose} leaves nothing behind, and is collected,`, () => {
    for (const [situation, bringAbout] of Object.entries(situations)) {
      it(situation, async (t) => {
        const user = await open(t, code);
        await bringAbout(user);
        const before = await user.page.evaluate(() => window.outstanding());
        assert.ok(before.includes('observer') && before.includes('submit listener'));
        const held = user.site.routes['/check'] ? [] : user.site.posts('/check');
        assert.deepEqual(await removeForm(user), []);
        await eventually(() => held.every(({ aborted }) => aborted));
        await assertCollected(user);
        await user.posted('/save');
      });
    }
  });
}

it('A removed form is collected though its kept group lacks one of its fields', async (t) => {
  const user = await open(t, KEPT_GROUP.replace('note: new FormControl(),', ''));
  await user.fill('note', 'a');
  await removeForm(user);
  await assertCollected(user);
});

it('A removed form is collected while another form stays in the page', async (t) => {
  const user = await open(t, '', '<fp-form><form><fp-field><input name="other"></fp-field></form></fp-form>');
  await situations['with a summary'](user);
  await situations['with a held submit'](user);
  await removeForm(user);
  await assertCollected(user);
});
