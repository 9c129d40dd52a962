// The recipes for a plain page. Those for a framework, a server or a widget are run by that folder's tests.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { app, onServer } from '../frameworks/build.js';
import { recipes } from '../frameworks/recipes.js';
import { html, json } from '../site.js';
import { eventually, useBrowser } from '../visitor.js';

const visit = useBrowser();

async function open(t, markup, script, routes) {
  const code = `import '${script ? `recipe:${script}` : 'fieldpipe'}'`;
  return visit(t, { ...(await app(code, markup)), ...routes });
}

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
    const user = await open(t, recipes['cross-field.html'], 'cross-field.ts');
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
    const user = await open(t, recipes['wizard.html'], 'wizard.ts', {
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
  const built = Object.fromEntries(
    ['fieldpipe.lite.min.js', 'features/dates.js'].map((file) => [
      `/node_modules/fieldpipe/dist/${file}`,
      { body: readFileSync(`dist/${file}`), headers: { 'content-type': 'text/javascript' } },
    ]),
  );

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
