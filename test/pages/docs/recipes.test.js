// The recipes for a plain page. Those for a framework, a server or a widget are run by that folder's tests.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import german from '../../../src/messages/locales/de.ts';
import { app, onServer } from '../frameworks/build.js';
import { recipes } from '../frameworks/recipes.js';
import { html, json, script } from '../site.js';
import { eventually, useBrowser } from '../visitor.js';

const visit = useBrowser();

const INLINE_SCRIPT = /<script type="module">(.*)<\/script>/s;

/** Opens markup with the script called `name`, or else with its own. */
async function open(t, markup, name, routes) {
  const code = `import 'fieldpipe'; ${name ? `import 'recipe:${name}'` : (INLINE_SCRIPT.exec(markup)?.[1] ?? '')}`;
  return visit(t, { ...(await app(code, markup.replace(INLINE_SCRIPT, ''))), ...routes });
}

/** The routes of files in dist/, as a page with no bundler loads them. */
const installed = (...files) =>
  Object.fromEntries(
    files.map((file) => [
      `/node_modules/fieldpipe/dist/${file}`,
      { body: readFileSync(`dist/${file}`), headers: { 'content-type': 'text/javascript' } },
    ]),
  );

describe('the recipe for a check on a server', () => {
  const markup = recipes['user-name.html'];

  it('asks an endpoint of its own', async (t) => {
    const answer = ({ body }) => json(JSON.parse(body).value !== 'ada' || 'That name is taken');
    const user = await open(t, markup, undefined, { '/names/free': answer });
    await user.fill('name', 'ada');
    await user.press('Enter');
    await user.seesMessages('name: That name is taken');
    await user.fill('name', 'bea');
    await user.press('Enter');
    await user.posted('/accounts', 'name=bea');
  });

  it('asks an API that is there, and tells an outage from a refusal', async (t) => {
    const user = await open(t, markup.replace(/remote=".*"/, 'use="nameIsFree"'), 'name-is-free.ts', {
      '/users/ada': json({}),
      '/users/bea': json({}, 503),
    });
    await user.fill('name', 'ada');
    await user.press('Enter');
    await user.seesMessages('name: That name is taken');
    await user.fill('name', 'bea');
    await user.press('Enter');
    await eventually(() => user.read('fp-field', ({ errors }) => errors.nameIsFree?.kind), 'unavailable');
    user.site.routes['/users/bea'] = json({}, 404);
    await user.press('Enter');
    await user.posted('/accounts', 'name=bea');
  });
});

describe('the recipe for rules across fields', () => {
  it('clears each error when the other field is mended', async (t) => {
    const user = await open(t, recipes['cross-field.html']);
    await user.fill('user', 'ada');
    await user.fill('password', 'ada123');
    await user.fill('again', 'ada123');
    await user.press('Enter');
    await user.seesMessages('password: Leave your user name out of the password', 'phone: Fill in this field');
    await user.fill('user', 'bea');
    await user.fill('email', 'b@example.com');
    await user.seesMessages();
    await user.press('Enter');
    await user.posted('/accounts', 'user=bea&password=ada123&again=ada123&email=b@example.com&phone=');
  });
});

describe('the recipe for a record', () => {
  it('sends only the changes, keeps a later edit, and undoes to what was saved', async (t) => {
    const user = await open(t, recipes['profile.html'], 'profile.ts', {
      '/profile': json({ name: 'Ada', born: '1985-12-10' }),
    });
    await user.seesTexts('Ada', '10-12-1985');
    await user.sees('output', 'Saved');
    const release = user.site.hold('/profile');
    await user.fill('born', '11/12/1985');
    await user.press('Enter');
    await user.sees('output', 'Saving…');
    await user.fill('name', 'Bea');
    release();
    await user.sees('output', 'Not saved');
    const patches = user.site.requests.filter(({ method }) => method === 'PATCH').map(({ body }) => body);
    assert.deepEqual(patches, ['{"born":"1985-12-11"}']);
    await user.click('[type=reset]');
    await user.seesTexts('Ada', '11-12-1985');
    await user.sees('output', 'Saved');
  });
});

describe('the recipe for a wizard', () => {
  it('goes on by Enter once a step is valid, and back to a step that the server refuses', async (t) => {
    const user = await open(t, recipes['wizard.html'], undefined, {
      '/orders': json({ errors: { 'contact.email': 'That address bounces' } }, 422),
    });
    const HEADING = 'fp-group:not([hidden]) h2';
    await user.click('#next');
    await user.seesMessages('contact[email]: Fill in this field');
    await user.fill('contact[email]', 'a@example.com');
    await user.press('Enter');
    await user.sees(HEADING, 'Step 2 of 2: address');
    await user.seesMessages();
    await user.fill('address[city]', 'Bath');
    await user.press('Enter');
    await user.posted('/orders', '{"contact":{"email":"a@example.com"},"address":{"city":"Bath"}}');
    await user.sees(HEADING, 'Step 1 of 2: contact');
    await user.seesMessages('contact[email]: That address bounces');
    await eventually(() => user.page.evaluate(() => document.activeElement.id), 'email');
  });
});

describe('the recipe for Zod', () => {
  it('judges alike in the page and on the server', async (t) => {
    const { post } = await onServer(`export { post } from 'recipe:member-server.ts'`);
    const ask = (body) => post(new Request('http://localhost/members', { method: 'POST', body }));
    const user = await open(t, recipes['member.html'], 'member-page.ts', { '/members': json({}, 201) });
    await user.fill('name', 'A');
    await user.fill('age', '17');
    await user.press('Enter');
    await user.seesMessages('name: Enter at least 2 letters', 'age: You must be 18 or over');
    const { issues } = await (await ask('{"name":"A","age":17}')).json();
    assert.deepEqual(
      issues.map(({ message }) => message),
      ['Enter at least 2 letters', 'You must be 18 or over'],
    );

    await user.fill('name', 'Ada');
    await user.fill('age', '');
    await user.press('Enter');
    await user.posted('/members', '{"name":"Ada","age":null}');
    assert.equal((await ask(user.site.posts('/members')[0].body)).status, 201);
    assert.equal((await ask('{"name":"Ada","age":"banana"}')).status, 422);
  });
});

describe('the recipe for the lite build', () => {
  const built = installed('fieldpipe.lite.min.js', ...readdirSync('dist/features').map((file) => `features/${file}`));

  it('reads a date with its feature, through a bundler', async (t) => {
    const stdin = { contents: recipes['lite.js'], resolveDir: '.' };
    const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
    const markup = recipes['lite.html'].replace(/<script.*<\/script>/s, script('/app.js'));
    const user = await visit(t, { '/': html(markup), '/app.js': text });
    await user.fill('day', '5 March 2031');
    await user.press('Enter');
    await user.posted('/bookings', 'day=05-03-2031');
  });

  it('reads a date with its feature', async (t) => {
    const user = await visit(t, { ...built, '/': html(recipes['lite.html']) });
    await user.fill('day', '5 March 2031');
    await user.press('Enter');
    await user.posted('/bookings', 'day=05-03-2031');
  });

  it('blocks the form without it, and names the import', async (t) => {
    const user = await visit(t, { ...built, '/': html(recipes['lite.html'].replace(/.*features.*/, '')) });
    await user.fill('day', '5 March 2031');
    await user.press('Enter');
    await user.posted('/bookings');
    assert.match(user.faults.splice(0).join(), /import 'fieldpipe\/features\/dates'/);
  });
});

describe('the recipes for a server', () => {
  const BODY = '{"email":"ann@example.com","weight":1234.5}';
  const refused = json({ errors: { email: 'That address is taken' } }, 422);

  async function order(user) {
    await user.fill('email', 'ann@example.com');
    await user.fill('weight', '1,234.5');
    await user.press('Enter');
    await user.seesMessages('email: That address is taken');
  }

  it('post JSON, and show a refusal at its field', async (t) => {
    const user = await open(t, recipes['order.html'], undefined, { '/orders': refused });
    await order(user);
    await user.posted('/orders', BODY);
  });

  it("make the author's own request, and mark the form saved only after a success", async (t) => {
    const markup = recipes['order.html'].replace(' send="json"', '');
    const user = await open(t, markup, 'respond.ts', { '/orders': refused });
    await order(user);
    assert.equal(await user.read('fp-form', ({ changed }) => changed), true);
    user.site.routes['/orders'] = json({});
    await user.fill('email', 'bea@example.com');
    await user.press('Enter');
    await eventually(() => user.read('fp-form', ({ changed }) => changed), false);
    const puts = user.site.requests.filter(({ method }) => method === 'PUT').map(({ body }) => body);
    assert.deepEqual(puts, [BODY, BODY.replace('ann', 'bea')]);
  });

  it("show a rendered error, and let the browser post a German's number plainly", async (t) => {
    const user = await open(t, `<div lang="de">${recipes['posted.html']}</div>`);
    await user.seesMessages('email: That address is taken');
    await user.seesTexts('ann@example.com', '1,25');
    await user.fill('email', 'bea@example.com');
    await user.fill('weight', '1.234,5');
    await user.press('Enter');
    await user.posted('/orders', 'email=bea@example.com&weight=1234.5&fp-serialized=1');
  });
});

describe('the recipes for messages', () => {
  it('reword and style one error', async (t) => {
    const user = await open(t, `<div style="--fp-error: rgb(200, 0, 0)">${recipes['messages.html']}</div>`);
    await user.click();
    await user.seesMessages('name: Enter your full name');
    await user.seesInSummary('Enter your full name');
    assert.equal(await user.read('label', (label) => getComputedStyle(label).color), 'rgb(200, 0, 0)');
    assert.equal(await user.read('[part~=error]', (error) => getComputedStyle(error).fontStyle), 'italic');
  });

  it('reword a built-in message, and add a language', async (t) => {
    const stdin = { contents: recipes['wording.ts'], resolveDir: '.', loader: 'ts' };
    const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
    const markup = `<fp-form auto><form><p><input name="a" required></p><p><input name="b" minlength="3"></p>
      <p lang="de"><input name="c" required></p><button>Save</button></form></fp-form>`;
    const user = await visit(t, { '/': html(markup, script('/app.js')), '/app.js': text });
    await user.fill('b', 'x');
    await user.press('Enter');
    await user.seesMessages('a: This cannot be left blank', 'b: Use 3 characters or more', `c: ${german.required}`);
  });
});

describe('the recipe for the inspector', () => {
  it('marks the step that failed', async (t) => {
    const user = await open(t, recipes['inspector.html'], undefined, installed('inspector.js'));
    await user.fill('start', '5/3/2001');
    const readText = () => user.read('fp-inspector', ({ shadowRoot }) => shadowRoot.textContent);
    await eventually(async () => /stopped here.*or later/is.test(await readText()));
  });
});

describe('the recipe for those who come from React Hook Form', () => {
  it('shows an amount in each row, and sends numbers', async (t) => {
    const code = `import { createRoot } from 'react-dom/client'; import { Basket } from 'recipe:Basket.tsx';
      const save = (json) => fetch('/save', { method: 'POST', body: JSON.stringify(json) });
      createRoot(root).render(<Basket save={save} />)`;
    const user = await visit(t, await app(code));
    await user.seesTexts('1');
    await user.click('[type=button]');
    await user.fill('lines.1.qty', '0');
    await user.press('Enter');
    await user.seesMessages('lines.1.qty: Enter 1 or more');
    await user.fill('lines.1.qty', '3');
    await eventually(() => user.readAll('output', (all) => all.map((output) => output.textContent)), ['€20', '€60']);
    await user.press('Enter');
    await user.posted('/save', '{"lines":[{"qty":1},{"qty":3}]}');
  });
});
