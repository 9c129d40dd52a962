import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { html, json, script } from './site.js';
import { eventually, inFirefox, useBrowser } from './visitor.js';

const folder = mkdtempSync(join(tmpdir(), 'fieldpipe-'));
after(() => rmSync(folder, { recursive: true }));
const visit = useBrowser({ downloads: folder });
const redirect = (location) => ({ status: 303, headers: { location } });
const form = html(
  `<fp-form auto send><form method="post" action="/save"><input name="name"><button>Save</button></form></fp-form>
  <script>addEventListener('fp-sent', () => (sessionStorage.sent = true))</script>`,
  script('/fieldpipe.js'),
);

const seesInForm = (visitor, text) =>
  eventually(() => visitor.readAll('[part~=message]', (all) => all.map((each) => each.textContent).join()), text);

async function submit(t, routes, options) {
  const visitor = await visit(t, { '/': form, ...routes }, options);
  await visitor.find('fp-field');
  await visitor.fill('name', 'Ann');
  await visitor.click('button', { count: 2 });
  return visitor;
}

describe('send, after a redirect', () => {
  for (const to of ['/done', '/login?next=/save']) {
    it(`goes to ${to}, having posted once, and fires no fp-sent`, async (t) => {
      const pages = { '/done': html('<h1>There</h1>'), '/login': html('<h1>There</h1>') };
      const visitor = await submit(t, { '/save': redirect(to), ...pages });
      await visitor.sees('h1', 'There');
      await visitor.posted('/save', 'name=Ann');
      assert.equal(await visitor.page.evaluate(() => sessionStorage.length), 0);
    });
  }

  for (const to of ['/done', '/login?next=/save']) {
    it(`does not let warn-unsaved ask before going to ${to}, as after a native submit`, async (t) => {
      const page = form.replace('auto send', 'auto send warn-unsaved');
      const there = html('<h1>There</h1>');
      const visitor = await visit(t, { '/': page, '/save': redirect(to), '/done': there, '/login': there });
      let asked = false;
      const accept = (dialog) => ((asked = true), dialog.accept());
      visitor.page.on('dialog', accept);
      t.after(() => visitor.page.off('dialog', accept));
      await visitor.find('fp-field');
      await visitor.fill('name', 'Ann');
      await visitor.click();
      await visitor.sees('h1', 'There');
      assert.equal(asked, false);
    });
  }

  it('loads its own page anew', async (t) => {
    const visitor = await submit(t, { '/save': redirect('/') });
    await visitor.posted('/save', 'name=Ann');
    await visitor.seesTexts('');
  });

  for (const to of ['/done', '/']) {
    it(`keeps the action's fragment on the way to ${to}, and loads that page`, async (t) => {
      const routes = { '/': form.replace('/save', '/save#notes'), '/save': redirect(to), '/done': form };
      const visitor = await submit(t, routes);
      await eventually(() => visitor.page.evaluate(() => location.pathname + location.hash), `${to}#notes`);
      await visitor.seesTexts('');
    });
  }

  it('goes to a page that has no JSON to give, as those of Rails have not', async (t) => {
    const done = ({ headers }) => (headers.accept === 'application/json' ? { status: 406 } : html('<h1>There</h1>'));
    await (await submit(t, { '/save': redirect('/done'), '/done': done })).sees('h1', 'There');
  });

  it('stays when the server only adds a slash, which may have dropped the post', async (t) => {
    const visitor = await submit(t, { '/save': redirect('/save/'), '/save/': json([]) });
    await eventually(() => /Make the action \/save\//.test(visitor.faults));
    visitor.faults.length = 0;
    await visitor.seesTexts('Ann');
    assert.equal(await visitor.page.evaluate(() => sessionStorage.length), 0);
  });
});

describe('send, and an attachment', () => {
  for (const [name, disposition, type, body] of [
    ['a "b".csv', 'attachment; filename="a \\"b\\".csv"', 'text/csv', 'a,b'],
    ['café.html', `Attachment; filename="cafe.html"; filename*=UTF-8''caf%C3%A9.html`, 'text/html', '<h1>Report</h1>'],
    ['large.zip', 'attachment;filename=large.zip', 'application/zip', 'x'.repeat(5_000_000)],
  ]) {
    it(`downloads ${name}, and counts the form as saved`, async (t) => {
      const headers = { 'content-disposition': disposition, 'content-type': type };
      const visitor = await submit(t, { '/save': { headers, body } });
      // Each browser has its own stand-in for a quotation mark.
      const letters = (text) => text.replace(/["_ ]/g, '');
      const file = () => readdirSync(folder).find((each) => letters(each) === letters(name));
      await eventually(() => readFileSync(join(folder, file()), 'utf8') === body);
      await eventually(() => visitor.page.evaluate(() => sessionStorage.sent), 'true');
      await visitor.seesTexts('Ann');
    });
  }
});

describe('send, and a chosen file', () => {
  const upload = form
    .replace('action=', 'enctype="multipart/form-data" action=')
    .replace('<button', '<input type="file" name="cv"><button');
  const changes = {
    gone: (path) => rmSync(path),
    changed: (path) => (writeFileSync(path, 'my new life'), utimesSync(path, 1, 1)),
  };
  for (const [what, change] of Object.entries(changes)) {
    // Firefox reads a changed file as it is now.
    it(`asks for it again when it is ${what}`, { skip: inFirefox && what === 'changed' }, async (t) => {
      const path = join(folder, 'cv.txt');
      const visitor = await visit(t, { '/': upload, '/save': json({}) });
      const choose = async (text) => {
        writeFileSync(path, text);
        await (await visitor.page.$('[name=cv]')).uploadFile(path);
      };
      await visitor.fill('name', 'Ann');
      await choose('my life');
      await visitor.read('[name=cv]', (input) => input.files[0].text());
      change(path);
      await visitor.click();
      await visitor.seesMessages('cv: This file has changed or is gone. Choose it again');
      await choose('my last life');
      await visitor.seesMessages();
      await visitor.click();
      await eventually(() => visitor.site.posts('/save').map(({ body }) => /Ann[^]*my last life/.test(body)), [true]);
    });
  }
});

describe('send, and encodings', () => {
  const latin1 = (type, text) => ({
    status: 422,
    headers: { 'content-type': type },
    body: Buffer.from(text, 'latin1'),
  });
  const list = '<ul class="errorlist"><li>Ungültig</li></ul>';
  for (const [what, reply] of Object.entries({
    JSON: latin1('application/json; charset=ISO-8859-1', '{"message":"Ungültig"}'),
    'a page': latin1('text/html;charset="iso-8859-1"', list),
    'a page that names it in a meta tag': latin1('text/html', `<meta charset="iso-8859-1">${list}`),
  })) {
    it(`reads ${what} in its charset`, async (t) => seesInForm(await submit(t, { '/save': reply }), 'Ungültig'));
  }

  const TEXT = [...'Zoë ü€ ~*+&=% 山田髙 ｱ 한 Ж ☃😀'].map((each) => `&#${each.codePointAt(0)};`).join('');
  for (const [pageCharset, attributes] of [
    ['utf-8', 'method="post" accept-charset="nonsense ISO-8859-1"'],
    ['utf-8', 'method="post" accept-charset="euc-kr" enctype="text/plain"'],
    ['utf-8', 'method="post" accept-charset="iso-2022-jp"'],
    ['shift_jis', 'method="post"'],
    ['shift_jis', 'method="post" enctype="multipart/form-data"'],
    ['shift_jis', 'method="post" accept-charset="utf-8"'],
    ['windows-1251', 'method="get"'],
  ]) {
    it(`posts the browser's own bytes from a page in ${pageCharset}, with ${attributes}`, async (t) => {
      const page = (tag) => ({
        headers: { 'content-type': `text/html; charset=${pageCharset}` },
        body: html(
          `<${tag} send><form action="/save" ${attributes}><textarea name="n&#228;me">${TEXT}\nmore</textarea>
          <input type="file" name="cv"><button>Save</button></form></${tag}>`,
          script('/fieldpipe.js'),
        ),
      });
      const visitor = await visit(t, { '/': page('div'), '/with': page('fp-form'), '/save': { status: 204 } });
      const sent = () =>
        visitor.site.requests
          .filter(({ path }) => path === '/save')
          .map(({ url, headers, bytes }) => {
            const [type, boundary = '\0'] =
              headers['content-type']?.replace(/;charset.*/, '').split('; boundary=') ?? [];
            return [url, type, bytes.toString('latin1').replaceAll(boundary, '')];
          });
      await visitor.click();
      await eventually(() => sent().length, 1);
      await visitor.page.goto(`${visitor.site.url}/with`);
      await visitor.click();
      await eventually(sent, [sent()[0], sent()[0]]);
      // Firefox warns of a form whose encoding lacks characters.
      visitor.faults.length = 0;
    });
  }
});

describe('send, under a policy that requires Trusted Types', () => {
  const headers = { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types 'none'" };
  const watched = `${form}<script>addEventListener('securitypolicyviolation', () => (window.violated = true))</script>`;
  const refusal = watched.replace('<input', '<input data-fp-error="Taken"');

  for (const how of ['at once', 'after a redirect back']) {
    it(`reads the errors of a page that comes ${how}, with no violation`, async (t) => {
      const own = ({ headers }) => (headers.accept === 'application/json' ? refusal : watched);
      const visitor = await submit(t, { '/': own, '/save': how === 'at once' ? refusal : redirect('/') }, { headers });
      await visitor.seesMessages('name: Taken');
      await visitor.seesTexts('Ann');
      assert.equal(await visitor.page.evaluate(() => window.violated), undefined);
    });
  }

  it('stays with its text in a browser that then has no parser', async (t) => {
    const old = `${form}<script>delete Document.parseHTML</script>`;
    const visitor = await submit(t, { '/': old, '/save': redirect('/') }, { headers });
    await seesInForm(visitor, 'The form may have been sent. Check before you send it again');
    await visitor.seesTexts('Ann');
    visitor.faults.length = 0;
  });
});
