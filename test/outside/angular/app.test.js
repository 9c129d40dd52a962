// build.js makes the app that these tests open.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { buildSync } from 'esbuild';
import { run } from '../package/install.js';
import { html, json, script } from '../../pages/site.js';
import { eventually, useBrowser } from '../../pages/visitor.js';

const visit = useBrowser();
const runInApp = (...args) => run('test/outside/angular', process.execPath, ...args);
const verdict = (taken, message) => (request) => json({ available: !request.body.includes(taken), message });

const ROUTES = {
  '/main.js': readFileSync('test/outside/angular/dist/browser/main.js', 'utf8'),
  '/free': ({ body }) => json(body !== 'admin'),
  '/check': verdict('2031-03-13', 'Booked out'),
  '/closed': verdict('', 'Closed'),
  '/api/day/available': verdict('2031-03-13', 'Booked out'),
  '/api/vat': verdict('DE0', 'Not registered'),
  '/api/invoices': json({}),
};

/** A German page, in which `1.234` is over a thousand. Its messages are English, as it loads no language. */
function documentOf(page, start = '') {
  const tag = /Booking|Invoice/.test(page) ? `app-${page.toLowerCase()}` : 'app-page';
  return html(start === 'routed' ? '' : `<${tag}></${tag}>`, script('/main.js'))
    .replace('lang="en"', 'lang="de"')
    .replace('<body', `<body data-page="${page}" data-start="${start}"`);
}

/** `run` and `has` take an expression, in which `app` is the component and `field(name)` is an `<fp-field>`. */
async function open(t, page, start) {
  return equip(await visit(t, { ...ROUTES, '/': documentOf(page, start) }));
}

async function equip(user) {
  const field = (name) => document.querySelector(`input[name="${name}"]`).closest('fp-field');
  const scope = `const field = ${field}, form = app.form?.(), controls = form?.controls`;
  user.run = (code) => user.page.evaluate(`(() => { ${scope}; return ${code}; })()`);
  user.has = (code, expected) => eventually(() => user.run(code), expected);
  user.text = (name) => `document.querySelector('input[name="${name}"]').value`;
  user.save = () => user.read('button:not([type])', (button) => button.focus()).then(() => user.press('Enter'));
  await user.has('true');
  return user;
}

describe('reactive forms', () => {
  it('hold the parsed value, in both directions', async (t) => {
    const user = await open(t, 'Reactive');
    await user.has(`[${user.text('amount')}, ${user.text('lone')}, form.dirty]`, ['1,234', '2,5', false]);
    await user.save();
    await user.has('app.saved.map(({ amount }) => amount)', [1.234]);
    await user.fill('amount', '2,5');
    await user.fill('day', '05-03-2031');
    await user.fill('lone', '1.000');
    await user.has('[form.value.amount, form.value.day.getDate(), app.lone.value]', [2.5, 5, 1000]);
    await user.has('app.heard', [2, 2.5]);
    await user.run('controls.amount.setValue(3.125)');
    await user.has(user.text('amount'), '3,125');
    await user.run(`void (field('amount').value = 7)`);
    await user.has('form.value.amount', 7);
  });

  it('are invalid for text that does not parse, and keep it when the app echoes the value', async (t) => {
    const user = await open(t, 'Reactive');
    await user.run('void form.valueChanges.subscribe((value) => form.patchValue(value, { emitEvent: false }))');
    await user.fill('day', 'banana');
    await user.sees('output', 'INVALID');
    await user.save();
    await user.has(`[Object.keys(controls.day.errors), ${user.text('day')}, app.saved]`, [['parse'], 'banana', []]);
    await user.run('controls.day.setValue(null)');
    await user.has(`[form.status, ${user.text('day')}]`, ['VALID', '']);
  });

  it('know at once whether a value from code is valid', async (t) => {
    const user = await open(t, 'Reactive');
    const statusAfter = (amount) => user.run(`(controls.amount.setValue(${amount}), form.status)`);
    assert.deepEqual([await statusAfter(101), await statusAfter(100)], ['INVALID', 'VALID']);
  });

  it("see the field's errors and checks come and go with no edit", async (t) => {
    const user = await open(t, 'Reactive');
    await user.run('app.max.set(1)');
    await user.has('[form.status, Object.keys(controls.amount.errors)]', ['INVALID', ['max']]);
    await user.run('app.max.set(2)');
    await user.fill('day', '05-03-2031');
    await user.sees('output', 'VALID');
    const release = user.site.hold('/closed');
    await user.run(`app.remote.set('/closed')`);
    await user.sees('output', 'PENDING');
    release();
    await user.sees('output', 'INVALID');
    await user.has('controls.day.errors.remote.message', 'Closed');
    await user.run('app.remote.set(null)');
    await user.sees('output', 'VALID');
  });

  it("show Angular's errors as whole messages, which block the submit until they are mended", async (t) => {
    const user = await open(t, 'Reactive');
    await user.fill('amount', '0');
    await user.fill('user', 'ab');
    await user.save();
    await user.seesMessages('amount: Enter 1 or more', 'user: Enter at least 3 characters');
    await user.fill('amount', '1');
    await user.fill('user', 'admin');
    await user.seesMessages('user: Pick another name');
    await user.save();
    await user.fill('user', 'ann');
    await user.sees('output', 'VALID');
    await user.save();
    await user.has('app.saved.map(({ user }) => user)', ['ann']);
    await user.seesMessages();
  });

  it('are pending, and ask nothing, until a field with remote-on="blur" is left', async (t) => {
    const user = await open(t, 'Reactive');
    await user.run(`void (field('day').remoteOn = 'blur')`);
    await user.fill('day', '13-03-2031');
    await user.sees('output', 'PENDING');
    await user.posted('/check');
    await user.press('Tab');
    await user.sees('output', 'INVALID');
    await user.seesMessages('day: Booked out');
  });

  it('validate once for each edit', async (t) => {
    const user = await open(t, 'Reactive');
    await user.run('void controls.user.valueChanges.subscribe((value) => app.heard.push(value))');
    await user.fill('user', 'abc');
    await user.has('[form.status, controls.user.value]', ['VALID', 'abc']);
    await user.save();
    await user.has('[app.saved.length, app.heard]', [1, ['a', 'ab', 'abc']]);
    await user.posted('/free', 'abc');
  });

  it('follow errors and validators that the app sets, also without events', async (t) => {
    const user = await open(t, 'Reactive');
    await user.run(`(form.markAllAsTouched(), controls.amount.setErrors({ server: { message: 'Out of stock' } }))`);
    await user.seesMessages('amount: Out of stock');
    await user.fill('amount', '5');
    await user.seesMessages();
    await user.run('controls.amount.setValidators(Validators.min(500))');
    await user.run('controls.amount.updateValueAndValidity({ emitEvent: false })');
    await user.seesMessages('amount: Enter 500 or more');
    await user.run('(controls.amount.clearValidators(), controls.amount.setValue(101))');
    await user.seesMessages('amount: Enter 100 or less');
    await user.sees('output', 'INVALID');
  });

  for (const [whose, name, path, good, bad, message] of [
    ["Angular's", 'user', '/free', 'ann', 'admin', 'Pick another name'],
    ["the field's", 'day', '/check', '05-03-2031', '13-03-2031', 'Booked out'],
  ]) {
    it(`hold a submit for ${whose} check, and fire ngSubmit once, only if it passes`, async (t) => {
      const user = await open(t, 'Reactive');
      await user.run(`document.addEventListener('submit', () => app.heard.push(form.status))`);
      for (const text of [bad, good]) {
        const release = user.site.hold(path);
        await user.fill(name, text);
        await user.press('Enter');
        await user.has(`[form.status, field('${name}').pending, app.saved]`, ['PENDING', true, []]);
        release();
        if (text === bad) await user.seesInSummary(message);
      }
      await user.has('[app.saved.length, app.heard]', [1, ['VALID']]);
    });
  }

  it("block the submit for a group's error, the form's, and that of a plain input", async (t) => {
    const user = await open(t, 'Reactive');
    await user.fill('from', '3');
    await user.save();
    await user.seesMessages('from: End after the start', 'to: End after the start');
    await user.fill('to', '4');
    await user.fill('amount', '13');
    await user.fill('code', '13');
    await user.save();
    await user.seesInSummary('Check this value');
    await user.fill('amount', '14');
    await user.fill('plain', 'ab');
    await user.save();
    await user.seesInSummary('Enter at most 1 character');
    await user.fill('plain', 'a');
    await user.save();
    await user.has('app.saved.map(({ amount, plain }) => [amount, plain])', [[14, 'a']]);
  });

  it('wait as updateOn says', async (t) => {
    const user = await open(t, 'Reactive');
    await user.fill('code', 'abc');
    await user.has(`[${user.text('code')}, form.value.code, form.dirty]`, ['abc', '', false]);
    await user.fill('note', 'ann');
    await user.seesMessages('code: Enter at most 2 characters');
    await user.fill('code', 'ab');
    await user.has('form.value.note', '');
    await user.save();
    await user.seesMessages('note: Enter an email address like name@example.com');
    await user.fill('note', 'ann@example.com');
    await user.save();
    await user.has('app.saved.map(({ code, note }) => [code, note])', [['ab', 'ann@example.com']]);
  });

  it('agree on touched, dirty and disabled, whichever side changes', async (t) => {
    const user = await open(t, 'Reactive');
    const ours = `field('amount').control`;
    for (const [change, flag, on] of [
      ['controls.amount.markAsTouched()', 'touched', true],
      [`${ours}.setUntouched()`, 'touched', false],
      [`${ours}.setTouched()`, 'touched', true],
      ['form.markAsUntouched({ emitEvent: false })', 'touched', false],
      ['controls.amount.markAsDirty()', 'dirty', true],
      [`${ours}.setPristine()`, 'dirty', false],
      [`${ours}.setDirty()`, 'dirty', true],
      ['form.markAsPristine()', 'dirty', false],
      ['form.disable({ emitEvent: false })', 'disabled', true],
      ['form.enable()', 'disabled', false],
      [`document.querySelector('input').disabled = true`, 'disabled', true],
      [`${ours}.disabled = false`, 'disabled', false],
    ]) {
      await user.run(`void (${change})`);
      await user.has(`[${JSON.stringify(change)}, controls.amount.${flag}, ${ours}.${flag}]`, [change, on, on]);
      await user.has(`document.querySelector('input').disabled`, flag === 'disabled' && on);
    }
  });

  for (const [how, reset] of [
    ["Angular's reset()", (user) => user.run('form.reset()')],
    ['a reset button', (user) => user.click('[type=reset]')],
    ["the element's reset()", (user) => user.run(`document.querySelector('fp-form').reset()`)],
  ]) {
    it(`start over after ${how}`, async (t) => {
      const user = await open(t, 'Reactive');
      await user.fill('amount', '0');
      await user.fill('day', 'banana');
      await user.save();
      await user.has('form.touched');
      await user.fill('note', 'half typed');
      await reset(user);
      await user.seesTexts('1,234', '', '', '', '', '', '', '', '2,5');
      await user.seesMessages();
      await user.has('[form.value.amount, form.value.day, form.status, form.dirty]', [1.234, null, 'VALID', false]);
      const { submitted, changed } = await user.run(`document.querySelector('fp-form').group.state`);
      assert.deepEqual([submitted, changed, await user.readAll('li', (items) => items.length)], [false, false, 0]);
    });
  }

  it('follow a new group, and let go of the old one and of a field that is removed', async (t) => {
    const user = await open(t, 'Reactive');
    await user.fill('amount', '101');
    await user.run('void ((window.old = form), app.form.set(app.makeForm(5.5)))');
    await user.has(`[${user.text('amount')}, field('amount').dirty, old.status]`, ['5,5', false, 'VALID']);
    await user.fill('amount', '102');
    await user.has('[old.value.amount, form.value.amount, form.status]', [101, 102, 'INVALID']);
    await user.run('app.hasAmount.set(false)');
    await user.sees('output', 'VALID');
  });
});

describe("Angular's rows", () => {
  it('keep their text and errors as others come and go, and their array can block the submit', async (t) => {
    const user = await open(t, 'Rows');
    await user.fill('size2', 'banana');
    await user.run('(app.sizes.removeAt(0), app.changes.markForCheck())');
    await user.seesTexts('2,5', 'banana', '');
    await user.fill('size1', '4');
    await user.save();
    await user.has('app.saved', [{ sizes: [2.5, 4] }]);
    await user.run('(app.sizes.removeAt(0), app.changes.markForCheck())');
    await user.seesTexts('4', '');
    await user.save();
    await user.has(`[Object.keys(document.querySelector('fp-array').errors), app.saved.length]`, [['minlength'], 1]);
  });
});

describe('a field that show-when hides', () => {
  it("is disabled in Angular's form, and its validators count only while it shows", async (t) => {
    const user = await open(t, 'Rows');
    await user.run('app.group.enable()');
    await user.has('[app.group.status, app.group.controls.reason.status]', ['VALID', 'DISABLED']);
    await user.run('app.big.set(true)');
    await user.has('app.group.status', 'INVALID');
    await user.fill('reason', 'a');
    await user.has('app.group.status', 'VALID');
  });
});

describe('template-driven forms', () => {
  for (const start of ['bootstrapped', 'routed']) {
    it(`hold the parsed value, in a ${start} component`, async (t) => {
      const user = await open(t, 'TemplateDriven', start);
      await user.seesTexts('1,234', 'a');
      await user.has(`document.querySelector('fp-form').changed`, false);
      await user.save();
      await user.has('app.saved', [{ amount: 1.234, code: 'a', agreed: true }]);
      await user.fill('amount', '2,5');
      await user.fill('code', 'b');
      await user.sees('output', 'VALID 2.5 a');
      await user.click('[type=checkbox]');
      await user.has('[app.code, app.agreed]', ['b', false]);
      await user.run('app.amount.set(0.125)');
      await user.seesTexts('0,125', 'b');
    });
  }

  it("see the field's error, unless it is disabled", async (t) => {
    const user = await open(t, 'TemplateDriven');
    await user.fill('amount', '');
    await user.save();
    await user.sees('output', 'INVALID  a');
    await user.seesMessages('amount: Fill in this field');
    await user.run('app.locked.set(true)');
    await user.seesMessages();
    await user.save();
    await user.has('app.saved', [{ code: 'a', agreed: true }]);
  });
});

describe('a template', () => {
  it("is told to move Angular's directive from each input whose field has a codec, and from no other", async (t) => {
    const user = await open(t, 'Misplaced');
    await user.fill('text', 'a');
    await eventually(() => user.faults.length, 2);
    for (const fault of user.faults.splice(0)) assert.match(fault, /Move formControlName.* to the <fp-field>/);
  });

  it('binds properties and attributes, and hears each event once', async (t) => {
    const user = await open(t, 'Bindings', 'routed');
    await user.seesTexts('1,5');
    await user.has(`document.querySelector('fp-form').changed`, false);
    await user.run('app.min.set(2)');
    await user.seesMessages('size: Enter 2 or more');
    await user.run('app.min.set(null)');
    await user.fill('size', '13');
    await user.save();
    await user.fill('size', '0');
    await user.save();
    await user.has('app.events', [1, 13, 'lucky', 0, { size: 0 }]);
  });

  it('does not compile with a wrong tag, property or event', { skip: process.env.BROWSER === 'firefox' }, async () => {
    const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
    const { message } = await runInApp(ngc, '--project', 'tsconfig.slips.json').catch((error) => error);
    const refused = [...stripVTControlCharacters(message).matchAll(/slips\.ts:(\d+):/g)].map(([, line]) => +line);
    const lines = readFileSync('test/outside/angular/src/slips.ts', 'utf8').split('\n');
    const wrong = lines.flatMap((line, index) => (line.endsWith('-->') ? index + 1 : []));
    assert.deepEqual(
      [...new Set(refused)].sort((a, b) => a - b),
      wrong,
      message,
    );
  });
});

describe("the manual's booking", () => {
  it('is rendered on a server, and keeps what is typed before the app starts', async (t) => {
    buildSync({
      entryPoints: ['test/outside/angular/src/manual/booking.ts'],
      outdir: 'test/outside/angular/dist',
      target: 'es2022',
    });
    const page = await runInApp('render.js', documentOf('Booking', 'hydrated'));
    assert.match(page, /<app-booking [^>]*ngh=.*<fp-field/s);
    const user = await visit(t, { ...ROUTES, '/': page.replace(script('/main.js'), '') });
    await user.fill('day', '05-03-2031');
    await user.page.addScriptTag({ url: '/main.js', type: 'module' });
    await equip(user);
    await user.run('void app.booked.subscribe((value) => (app.last = value))');
    await user.seesTexts('05-03-2031', '2');
    await user.fill('guests', '9');
    await user.save();
    await user.seesMessages('guests: Enter 8 or less');
    await user.fill('guests', '8');
    await user.save();
    await user.has('[app.last.day.getDate(), app.last.guests]', [5, 8]);
  });
});

describe("the manual's invoice", () => {
  for (const start of ['bootstrapped', 'routed']) {
    it(`follows its model, in a ${start} component`, async (t) => {
      const user = await open(t, 'Invoice', start);
      await user.seesTexts('', '', '40', '');
      await user.fill('customer.vat', 'DE0');
      await user.posted('/api/vat');
      await user.fill('deposit', '50');
      await user.save();
      const rest = ['customer.vat: Not registered', 'deposit: Enter at most the total'];
      await user.seesMessages('customer.name: Fill in this field', ...rest);
      await user.fill('customer.name', 'Ann');
      await user.fill('customer.vat', 'DE1');
      await user.read('fp-array + button', (button) => button.click());
      await user.read('fp-group + fp-group [name=price]', (input) => input.focus());
      await user.page.keyboard.type('12,5');
      await user.seesMessages();
      const release = user.site.hold('/api/invoices');
      await user.save();
      await user.sees('button:not([type])', 'Saving…');
      release();
      await user.sees('button:not([type])', 'Save');
      const lines = [
        { id: 11, price: 40 },
        { id: null, price: 12.5 },
      ];
      const saved = () => user.site.posts('/api/invoices').map(({ body }) => JSON.parse(body));
      assert.deepEqual(saved(), [{ customer: { name: 'Ann', vat: 'DE1' }, lines, deposit: 50 }]);

      await user.run(
        `app.invoice.load({ customer: { name: 'Bo' }, lines: [1, 2, 3].map((id) => ({ id, price: id })) })`,
      );
      await user.seesTexts('Bo', '', '1', '2', '3', '');
      await user.read('fp-group + fp-group button', (button) => button.click());
      await user.seesTexts('Bo', '', '1', '3', '');
      await user.save();
      await eventually(() => saved()[1].lines.map(({ id }) => id), [1, 3]);
    });
  }
});
