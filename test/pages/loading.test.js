import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fillIn, FORM, SAVED, seesValue } from './form.js';
import { html, json, script } from './site.js';
import { bundleOf, useBrowser } from './visitor.js';

const visit = useBrowser();

describe('a script that loads late', () => {
  const load = (user, path = '/fieldpipe.js') => user.page.evaluate(`import('${path}').then(() => {})`);

  it('takes in what was typed, as an edit that a reset undoes', async (t) => {
    const user = await visit(t, { '/': html(FORM) });
    await fillIn(user);
    await load(user);
    await seesValue(user);
    assert.equal(await user.read('fp-form', (form) => form.changed), true);
    await user.read('fp-form', (form) => form.reset());
    await user.seesTexts('', '');
  });

  it('leaves the text and the caret of someone who is still typing', async (t) => {
    const user = await visit(t, { '/': html(FORM) });
    await user.fill('name', 'Ada');
    await user.click('[name=terms]');
    await user.fill('day', '5/3/201');
    await user.press('ArrowLeft');
    await load(user);
    await user.seesMessages();
    await user.page.keyboard.type('3');
    await user.seesTexts('Ada', '5/3/2031');
    await user.press('Enter');
    await user.posted('/save', SAVED);
  });

  it("keeps typed text over the initial value of the author's model", async (t) => {
    const user = await visit(t, {
      '/': html(FORM),
      '/app.js': `import { FormControl, FormGroup } from '/fieldpipe.js';
        document.querySelector('fp-form').group = new FormGroup({ name: new FormControl({ value: 'Guest' }) });`,
    });
    await fillIn(user);
    await load(user, '/app.js');
    await seesValue(user);
  });
});

describe('a page that is still arriving', () => {
  it('has each field bound as it comes, with nothing counted as a change', async (t) => {
    const [start, end] = html(FORM, '<script type="module" async src="/fieldpipe.js"></script>').split(
      /(?=<input name="day">)/,
    );
    let finish;
    const stream = (_request, response) => {
      // A browser may wait for a kilobyte before it parses.
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(start + ' '.repeat(2048));
      finish = () => response.end(end);
    };
    const user = await visit(t, { '/': stream }, { open: false });
    const loaded = user.page.goto(user.site.url);
    await user.find('fp-form:defined');
    finish();
    await loaded;
    assert.deepEqual(await user.read('fp-form', ({ changed, value }) => [changed, value]), [
      false,
      { name: null, day: null, terms: false },
    ]);
    await fillIn(user);
    await user.click();
    await user.posted('/save', SAVED);
  });
});

describe('two copies of the library', () => {
  const open = (t, code, routes) =>
    visit(t, {
      '/': html(FORM.replace('remote=', 'use="notBob" remote='), script('/app.js')),
      '/copy.js': bundleOf('index'),
      '/app.js': `import '/fieldpipe.js'; import * as copy from '/copy.js'; ${code}`,
      ...routes,
    });

  it('share their definitions, and a form is checked and sent once', async (t) => {
    const user = await open(t, `copy.defineValidator('notBob', (name) => name !== 'Bob' || copy.invalid('Not Bob.'));`);
    await user.fill('name', 'Bob');
    await user.click();
    await user.seesMessages('name: Not Bob.');
    await fillIn(user);
    await user.click();
    await user.posted('/save', SAVED);
  });

  it("bind one's model to the other's elements", async (t) => {
    const user = await open(
      t,
      `const { FormControl, FormGroup, date, defineValidator, remote, required } = copy;
      defineValidator('notBob', (name) => name !== 'Bob' || 'Not Bob.');
      window.group = document.querySelector('fp-form').group = new FormGroup({
        name: new FormControl({ value: 'Guest', validators: { required: required() } }),
        day: new FormControl({ codec: date({ format: 'dd-MM-yyyy' }), asyncValidators: { free: remote('/day') } }),
      });`,
      { '/day': json('Taken.') },
    );
    await user.seesTexts('Guest', '');
    await fillIn(user);
    await user.click();
    await user.seesMessages('day: Taken.');
    await user.page.evaluate(() => void (window.group.value = { name: 'Bob', day: null }));
    await user.seesTexts('Bob', '');
    await user.seesMessages('name: Not Bob.');
    user.site.routes['/day'] = json(true);
    const release = user.site.hold('/day');
    await user.fill('name', 'Ada');
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.posted('/save');
    release();
    await user.posted('/save', SAVED);
  });
});

describe('fieldpipe/elements under other tag names', () => {
  const REGISTER = `import * as classes from '/elements.js';
    for (const name of ['Field', 'Summary', 'Messages', 'Array', 'Group', 'Form']) {
      customElements.define('my-' + name.toLowerCase(), classes[name + 'Element']);
    }`;
  const open = async (t, body, code = '') =>
    visit(t, {
      '/': html(body, script('/app.js')),
      '/app.js': REGISTER + code,
      '/elements.js': bundleOf('elements'),
    });
  const renamed = FORM.replaceAll('fp-', 'my-');

  it('work as they do under their own, and take none of those', async (t) => {
    const user = await open(t, renamed);
    await user.click();
    await user.seesMessages('name: Fill in this field');
    await user.seesInSummary('Fill in this field');
    await user.find('my-messages');
    const taken = (names) => names.filter((name) => customElements.get(`fp-${name}`));
    assert.deepEqual(await user.page.evaluate(taken, ['form', 'field', 'messages', 'summary']), []);
    await fillIn(user);
    await user.click();
    await user.posted('/save', SAVED);
  });

  it('work beside the registered ones', async (t) => {
    const other =
      '<fp-form><form><fp-field><input name="other" required></fp-field><button id="other">Send</button></form></fp-form>';
    const user = await open(t, renamed + other, `await import('/fieldpipe.js'); document.title = 'Ready';`);
    await user.sees('title', 'Ready');
    await user.click('#other');
    await user.seesMessages('other: Fill in this field');
    await fillIn(user);
    await user.click();
    await user.posted('/save', SAVED);
  });
});
