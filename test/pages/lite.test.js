import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { html, json, script } from './site.js';
import { eventually, useBrowser } from './visitor.js';

// The built files, as a page with no build step loads them.
const FEATURES = readdirSync('dist/features');
const built = {
  '/lite.js': readFileSync('dist/fieldpipe.lite.min.js', 'utf8'),
  ...Object.fromEntries(FEATURES.map((file) => [`/${file}`, readFileSync(`dist/features/${file}`, 'utf8')])),
};

const page = (fields, attributes = '', head = '') => ({
  ...built,
  '/': html(
    `<fp-form ${attributes}><form method="post" action="/save">${fields}<button>Send</button></form></fp-form>`,
    script('/lite.js') + head,
  ),
});

describe('fieldpipe/lite', () => {
  const visit = useBrowser();

  it('validates native controls and custom validators, and holds the submit for a check', async (t) => {
    const define = `<script type="module">
      import { defineAsyncValidator } from '/lite.js';
      defineAsyncValidator('free', async () => (await fetch('/free')).json());
    </script>`;
    const fields = `<fp-field use="free"><input name="name" required></fp-field>
      <fp-field><input name="age" type="number" min="18"></fp-field>`;
    const user = await visit(t, { ...page(fields, '', define), '/free': json(true) });
    await user.fill('age', '9');
    await user.click();
    await user.seesMessages('name: Fill in this field', 'age: Enter 18 or more');
    const answer = user.site.hold('/free');
    await user.fill('age', '19');
    await user.fill('name', 'Ada');
    await user.press('Enter');
    await user.posted('/save');
    answer();
    await user.posted('/save', 'name=Ada&age=19');
  });

  for (const [feature, field, form] of [
    ['dates', 'as="date"'],
    ['numbers', 'as="number"'],
    ['remote', 'remote="/check"'],
    ['bounds', 'min="3"'],
    ['conditions', 'required-when="x"'],
    ['serialize', '', 'serialize'],
  ]) {
    it(`blocks while ${feature} is missing, names the import, and takes it up once it is there`, async (t) => {
      const user = await visit(t, page(`<fp-field ${field}><input name="x"></fp-field>`, form));
      await user.click();
      await user.posted('/save');
      const told = user.faults.splice(0);
      assert.equal(told.length, 1);
      assert.ok(told[0].includes(`import 'fieldpipe/features/${feature}'`), told[0]);
      await user.page.evaluate(`import('/${feature}.js').then(() => {})`);
      await user.click();
      await eventually(() => user.site.posts('/save').length, 1);
    });
  }

  it('does what the whole library does once every feature is loaded beside it', async (t) => {
    const fields = `<fp-field as="date" format="dd-MM-yyyy" min="2031-01-01" remote="/check"><input name="day"></fp-field>`;
    const user = await visit(t, page(fields, 'serialize', FEATURES.map((file) => script(`/${file}`)).join('')));
    await user.read('fp-form', (form) => form.setErrors({ day: 'Taken' }));
    await user.seesMessages('day: Taken');
    await user.fill('day', '5/3/2030');
    await user.press('Enter');
    await user.seesMessages('day: Enter January 1, 2031 or later');
    await user.fill('day', '5/3/2031');
    assert.deepEqual(await user.read('fp-form', (form) => Object.keys(form.changes)), ['day']);
    await user.press('Enter');
    await user.posted('/save', 'day=2031-03-05&fp-serialized=1');
  });
});
