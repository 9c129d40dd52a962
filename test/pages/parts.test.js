import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { html, json, script } from './site.js';
import { bundleOf, eventually, useBrowser } from './visitor.js';

// The built files in the mixes that a page may have. The full bundle by itself says what each should do.
const LITE = '/fieldpipe.lite.min.js';
const FULL = '/fieldpipe.min.js';
const inFolder = (folder) => readdirSync(`dist/${folder}`).map((file) => `/${folder}/${file}`);
const FEATURES = inFolder('features').filter((path) => !path.includes('/shared-'));
const asScript = (body) => ({ headers: { 'content-type': 'text/javascript' }, body });
const filesAt = (...paths) =>
  Object.fromEntries(paths.map((path) => [path, asScript(readFileSync(`dist${path}`, 'utf8'))]));
const besideLite = filesAt(
  FULL,
  '/drafts.js',
  '/inspector.js',
  '/widgets.js',
  '/locales/de.js',
  ...inFolder('features'),
);
const dist = { ...besideLite, ...filesAt(LITE) };
const withoutLite = { ...besideLite, [LITE]: { status: 404 } };

const visit = useBrowser();
const form = (fields, attributes = '') =>
  `<fp-form ${attributes}><form method="post" action="/save">${fields}<button id="send">Send</button></form></fp-form>`;
const open = (t, body, paths, routes = dist) => visit(t, { ...routes, '/': html(body, paths.map(script).join('')) });
const load = (user, path) => user.page.evaluate(`import('${path}').then(() => {})`);
const scriptsFetched = ({ site }) => site.requests.map(({ url }) => url).filter((url) => url.includes('.js'));
const nextFrame = (user) => user.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => resolve())));

/** A feature that comes over a second after lite is named as missing, which on a busy machine any may be. */
function forgiveLateness(user) {
  user.faults = user.faults.filter((fault) => !/needs a feature|fieldpipe\.lite\.min/.test(fault));
}

describe('the parts in any order', () => {
  const BODY = form(
    `<fp-field as="number"><input name="first" value="7"></fp-field>
    <fp-field as="number" min="10" same-as="first" remote="/check"><input name="second" value="5"></fp-field>
    <fp-field as="date" format="dd-MM-yyyy" min="2031-01-01"><input name="day" value="5/3/2030"></fp-field>
    <fp-field as="time"><input name="time" value="2:30 pm"></fp-field>
    <fp-field as="list"><input name="tags" value="a,b"></fp-field>
    <fp-field required-when="first"><input name="reason"></fp-field>
    <fp-field show-when="first = 99"><input name="hidden" required></fp-field>
    <fp-field><input name="note" maxlength="9" value="abc"><fp-counter></fp-counter></fp-field>
    <input name="plain" required>
    <fp-array name="rows" min-rows="1"><template><fp-field><input name="rows[__index__]"></fp-field></template></fp-array>`,
    'auto serialize send',
  );

  /** Sends the form as it came, mends it, and sends it again. */
  async function journey(user) {
    await eventually(() => user.read('fp-counter', ({ shadowRoot }) => shadowRoot?.textContent), '6 characters left');
    await user.click('#send');
    await user.find('[name=plain][aria-invalid]');
    const failures = await user.read('fp-form', ({ group }) => JSON.stringify(group.issues));
    const rules = await user.readAll('fp-field', (fields) => fields.map(({ errors }) => Object.keys(errors ?? {})));
    const messages = await user.readAll('fp-messages', (all) => all.map(({ shadowRoot }) => shadowRoot.textContent));
    const mended = { first: '12', second: '12', day: '5/3/2031', reason: 'r', plain: 'p' };
    for (const [name, text] of Object.entries(mended)) await user.fill(name, text);
    await user.press('Enter');
    await eventually(() => user.site.posts('/save').length, 1);
    forgiveLateness(user);
    return { rules, failures, messages, posted: user.site.posts('/save')[0].body };
  }
  const routes = { ...dist, '/save': json({}) };

  let expected;
  it('have a form to match: the full bundle refuses it, and posts it once it is mended', async (t) => {
    expected = await journey(await open(t, BODY, [FULL], routes));
    assert.deepEqual(expected.rules[1], ['min', 'sameAs']);
    assert.match(expected.posted, /day=2031-03-05&time=14%3A30.*fp-serialized=1/);
  });

  const parts = [LITE, ...FEATURES];
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  const numRuns = Number(process.env.FUZZ_RUNS ?? 2);
  const shuffled = fc.sample(fc.shuffledSubarray(parts, { minLength: parts.length }), { seed, numRuns });
  for (const [index, order] of [parts.toReversed(), ...shuffled].entries()) {
    it(`do what the full bundle does as script tags, in order ${index} of seed ${seed}`, async (t) => {
      const user = await open(t, BODY, order, routes);
      assert.deepEqual(await journey(user), expected, order.join(' '));
      assert.deepEqual(scriptsFetched(user).sort(), [LITE, ...inFolder('features')].sort());
    });

    it(`do what the full bundle does when they come frames apart, in order ${index} of seed ${seed}`, async (t) => {
      // With no lite beside them, the features that come first have to wait for it.
      const user = await open(t, BODY, [], { ...routes, ...withoutLite, '/lite.js': dist[LITE] });
      for (const path of order) {
        await load(user, path === LITE ? '/lite.js' : path);
        await nextFrame(user);
      }
      assert.deepEqual(await journey(user), expected, order.join(' '));
    });
  }
});

describe('a mistake in the markup', () => {
  const field = (attributes, input = '') => `<fp-field ${attributes}><input name="x" value="1" ${input}></fp-field>`;
  const MISTAKES = [
    ...[
      'min="lwo"',
      'max="1 2"',
      'as="date" min="2031-13-45"',
      'as="dat"',
      'as="date" format="qq"',
      'as="date" currency="EUR"',
      'as="number" currency="euros"',
      'as="number" decimals="many"',
      'as="number" century="past"',
      'as="time" locale="no_such"',
      'use="nothing"',
      'max-size="big"',
      'same-as="nobody"',
      'required-when="x = = 1"',
      'required-when="nobody"',
      'show-when="x <> 1"',
      'remote-on="blur"',
      'remote="/check" remote-on="never"',
      'remote="/check" remote-method="fetch"',
      'remote="/check" remote-body="xml"',
      'update-on="never"',
      'debounce="soon"',
      'show-errors="never"',
      'required',
    ].map((attributes) => field(attributes)),
    field('as="number"', 'min="lwo"'),
    field('', 'pattern="("'),
    field('', 'as="date"'),
    '<fp-field><input name="x"><fp-counter></fp-counter></fp-field>',
    '<fp-counter></fp-counter>',
    '<fp-array name="x" min-rows="3" max-rows="1"></fp-array>',
    '<fp-array name="x"><button data-fp="add">Add</button></fp-array>',
    '<fp-array name="x"><template></template></fp-array>',
  ];

  async function consoleWith(t, paths) {
    // A field with no control is named last, once the page has settled.
    const body = [...MISTAKES, '<fp-field></fp-field>'].map((fields) => form(fields)).join('');
    const user = await open(t, `${body}<script>addEventListener('submit', (e) => e.preventDefault())</script>`, paths);
    await user.readAll('form', (forms) => forms.forEach((each) => each.requestSubmit()));
    await eventually(() => user.faults.some((fault) => fault.includes('This field has no control')));
    forgiveLateness(user);
    // The full bundle lists the codecs in its own order.
    const sortLists = (fault) => fault.replace(/(?<=Defined: )[^.]+/, (list) => list.split(', ').sort());
    const withoutElement = (fault) => fault.replace(/ (\[node |JSHandle).*/, '');
    return user.faults.splice(0).map(withoutElement).map(sortLists).sort();
  }

  let expected;
  it('is named by the full bundle', async (t) => {
    expected = await consoleWith(t, [FULL]);
    assert.ok(expected.some((fault) => fault.includes('No field is named "lwo"')));
    assert.ok(expected.length >= MISTAKES.length - 5, expected.join('\n'));
  });

  it('is named in the same words by lite and the features', async (t) => {
    assert.deepEqual(await consoleWith(t, [LITE, ...FEATURES]), expected);
  });

  it('is named in the same words when the features come first', async (t) => {
    assert.deepEqual(await consoleWith(t, [...FEATURES, LITE]), expected);
  });
});

const DATES = '/features/dates.js';
const DAY = form('<fp-field as="date" format="dd-MM-yyyy"><input name="day" required></fp-field>');

async function checksDay(user) {
  await user.fill('day', 'soon');
  await user.press('Enter');
  await user.find('[name=day][aria-invalid]');
  await user.fill('day', '5/3/2031');
  await user.press('Enter');
  await user.posted('/save', 'day=05-03-2031');
  forgiveLateness(user);
}

describe('a page with script tags', () => {
  for (const path of [FULL, LITE]) {
    it(`needs no file beside ${path}`, async (t) => {
      const user = await open(t, form('<fp-field><input name="x" required></fp-field>'), [path], filesAt(path));
      await user.click();
      await user.seesMessages('x: Fill in this field');
      assert.deepEqual(scriptsFetched(user), [path]);
    });

    it(`has drafts, the inspector, widgets and a language beside ${path}, and fetches nothing else`, async (t) => {
      const paths = ['/locales/de.js', '/drafts.js', path, '/inspector.js', '/widgets.js'];
      const body = form(
        '<fp-field><input name="x" required></fp-field><fp-inspector></fp-inspector>',
        'draft="d" lang="de"',
      );
      const user = await open(t, body, paths);
      await user.click('#send');
      await user.seesMessages('x: Füllen Sie dieses Feld aus');
      await user.fill('x', 'Kept');
      await eventually(() => user.read('fp-inspector', ({ shadowRoot }) => shadowRoot.textContent.includes('Kept')));
      await eventually(() => user.page.evaluate(() => JSON.stringify([localStorage, sessionStorage]).includes('Kept')));
      assert.deepEqual(scriptsFetched(user).sort(), paths.sort());
    });
  }

  const renamed = { ...withoutLite, '/lite-5f3a.js': dist[LITE] };
  for (const [lite, routes] of [
    [`${LITE}?v=3`, dist],
    ['/lite-5f3a.js', renamed],
  ]) {
    for (const paths of [
      [lite, `${DATES}?v=3`],
      [DATES, lite],
    ]) {
      it(`fetches lite once with ${paths.join(' and then ')}`, async (t) => {
        const user = await open(t, DAY, paths, routes);
        await checksDay(user);
        assert.deepEqual(
          scriptsFetched(user).filter((url) => url.includes('lite')),
          [lite],
        );
      });
    }
  }

  for (const [name, paths, routes] of [
    ['the full bundle and a feature that it has already', [FULL, DATES], dist],
    ['a feature and then the full bundle, with no lite on the server', [DATES, FULL], withoutLite],
    ['two copies of lite', [LITE, DATES, `${LITE}?again`], dist],
    ['lite and then the full bundle', [LITE, FULL], dist],
    [
      "lite in the application's bundle, and a feature's file",
      ['/app.js', DATES],
      { ...dist, '/app.js': bundleOf('lite') },
    ],
    [
      "lite's file, and a feature in the application's bundle",
      ['/app.js', LITE],
      { ...dist, '/app.js': bundleOf('features/dates') },
    ],
  ]) {
    it(`works with ${name}`, async (t) => {
      const user = await open(t, DAY, paths, routes);
      // The feature may have to fetch lite first.
      if (paths.includes(DATES)) await load(user, DATES);
      await checksDay(user);
    });
  }

  for (const first of [[], [FULL], [LITE]]) {
    it(`can use a feature's export with ${first[0] ?? 'nothing'} loaded before it`, async (t) => {
      const app = `const { date } = await import('${DATES}');
        document.querySelector('p').textContent = date({ format: 'dd-MM-yyyy' }).format(new Date(2031, 2, 5));`;
      const user = await open(t, '<p></p>', [...first, '/app.js'], { ...dist, '/app.js': app });
      await user.sees('p', '05-03-2031');
    });
  }

  it("counts with a counter that the application's bundle defined long before the fields", async (t) => {
    const body = form('<fp-field><input name="x" maxlength="9"><fp-counter></fp-counter></fp-field>');
    const user = await open(t, body, ['/app.js'], { ...dist, '/app.js': bundleOf('features/counter') });
    await load(user, LITE);
    await user.fill('x', 'abc');
    await eventually(() => user.read('fp-counter', ({ shadowRoot }) => shadowRoot?.textContent), '6 characters left');
  });
});

describe('files of two releases', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const ofNextRelease = (code) => code.replaceAll(version, '99.0.0');
  const says = (user, text) => eventually(() => user.faults.some((fault) => fault.includes(text)));

  for (const [name, code] of Object.entries({
    'a later release': ofNextRelease(bundleOf('features/dates')),
    'a release whose state had no version': `globalThis[Symbol.for('fieldpipe.features')] = new Map([['dates', {}]]);
      globalThis[Symbol.for('fieldpipe.definitions')]?.listeners.forEach((listener) => listener());`,
  })) {
    for (const paths of [
      [LITE, '/other.js'],
      ['/other.js', LITE],
    ]) {
      it(`are named, and the text is kept from being posted unchecked, with ${name} as ${paths.join(' ')}`, async (t) => {
        const user = await open(t, DAY, paths, { ...dist, '/other.js': code });
        await says(user, 'files of two releases');
        await user.fill('day', 'soon');
        await user.press('Enter');
        await says(user, 'needs a feature');
        await user.posted('/save');
        await user.seesTexts('soon');
        user.faults.length = 0;
      });
    }
  }

  it('are named when a cached lite is of another build than the features', async (t) => {
    const user = await open(t, DAY, [LITE, DATES], {
      ...dist,
      [LITE]: asScript(dist[LITE].body.replace('loan ', 'loan other ')),
    });
    await says(user, 'are of two releases');
    await says(user, 'needs a feature');
    user.faults.length = 0;
  });

  it("work together when one is a language's", async (t) => {
    const language = `(globalThis[Symbol.for('fieldpipe.definitions')] ??= {
      validators: new Map(), codecs: new Map(), catalogs: new Map(), listeners: new Set(),
    }).catalogs.set('en', [{ required: 'From before' }]);`;
    const user = await open(t, DAY, ['/en.js', FULL], { ...dist, '/en.js': language });
    await user.click();
    await user.seesMessages('day: From before');
  });
});
