import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { blocks, PAGES } from '../../support/blocks.js';
import { until } from './until.js';
import { inFirefox, NARROW_DARK, useBrowser, visibleText, WIDE_LIGHT } from './visitor.js';

/** The running example whose block has this name on its first line. */
async function exampleNamed({ page }, name) {
  for (const example of await page.$$('.example')) {
    if ((await example.$eval('.bar span', visibleText)) !== name) continue;
    const element = await example.$('iframe');
    const frame = await element.contentFrame();
    await until(() => isAlive(frame));
    await element.scrollIntoView();
    return {
      frame,
      element: example,
      sees: (pattern) => until(async () => assert.match(await frame.$eval('body', visibleText), pattern)),
      lists: (pattern) => until(async () => assert.match(await example.$eval('.requests', visibleText), pattern)),
      async fill(name, text) {
        await frame.$eval(`[name="${name}"]`, (input) => (input.focus(), input.select()));
        await page.keyboard.type(text);
      },
    };
  }
  assert.fail(`No example is named ${name}`);
}

/** Asserts that fieldpipe has taken up an example's markup, and that the frame is as tall as its content. */
async function isAlive(frame) {
  const state = await frame.evaluate(() => {
    const { scrollHeight, scrollWidth, clientHeight, clientWidth } = document.documentElement;
    const tags = [...document.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('fp-'));
    return {
      undefinedTags: tags.filter((tag) => !tag.matches(':defined')).length,
      hasVerdict: tags.some((tag) => tag.matches('fp-field:is(:state(valid), :state(invalid))')),
      showsInput: [...document.querySelectorAll('input, textarea, [contenteditable]')].some((input) =>
        input.checkVisibility(),
      ),
      overflow: [scrollWidth - clientWidth, scrollHeight - clientHeight],
      spare: Math.floor(clientHeight - document.documentElement.getBoundingClientRect().height),
    };
  });
  assert.deepEqual(
    state,
    { undefinedTags: 0, hasVerdict: true, showsInput: true, overflow: [0, 0], spare: 0 },
    `${frame.url()}: ${JSON.stringify(state)}`,
  );
}

describe('the manual in a browser', () => {
  const visit = useBrowser({ networkEnabled: true });
  const pageWith = (name) => `/manual/${blocks('html').find(({ code }) => code.startsWith(`<!-- ${name}`)).page}`;

  it('runs every HTML example of every page, with no fault, no other host and nothing for axe', async (t) => {
    const user = await visit(t, '/manual/nothing');
    const { page } = user;
    const faults = [];
    page.on('request', (request) => {
      if (!request.url().startsWith(`${user.url}/`) && !request.url().startsWith('data:')) faults.push(request.url());
    });
    page.on('response', (response) => {
      // The invoice's server answers 404 until an invoice is saved, which its page expects.
      if (response.status() >= 400 && !response.url().endsWith('/invoices/7')) faults.push(response.url());
    });
    page.on('console', (message) => message.type() === 'warn' && !inFirefox && faults.push(message.text()));
    await user.audit();

    for (const [index, path] of PAGES.entries()) {
      await t.test(path, async () => {
        await page.goto(`${user.url}/manual/${path}`);
        const frames = page.mainFrame().childFrames();
        assert.equal(frames.length, blocks('html').filter((block) => block.page === path).length);
        for (const frame of frames) await until(() => isAlive(frame));
        // The pages share their styles, so one view of each is enough.
        await user.audit([index % 2 ? WIDE_LIGHT : NARROW_DARK]);
        assert.deepEqual(faults.splice(0), []);
      });
    }
  });

  it('shows what the README’s form sent, and goes back to the form', async (t) => {
    const user = await visit(t, '/manual/README.md');
    const { frame, fill, sees } = await exampleNamed(user, 'html');
    await fill('start', '5/3/2001\n');
    await sees(/Pick a day after today/);
    await until(() => isAlive(frame));
    await fill('start', '5 March 2131\n');
    await sees(/The browser sent GET \/ start ?05-03-2131 A stand-in server/);
    await until(async () => assert.ok(await frame.$('#submitted:focus')));
    await user.audit();
    await frame.click('#back');
    await sees(/^Start date/);
  });

  it('lets the tutorial’s own server refuse a full day, and book a free one', async (t) => {
    const user = await visit(t, pageWith('index.html'));
    const { frame, fill, sees, lists } = await exampleNamed(user, 'index.html');
    await fill('email', 'ann@example.com');
    await fill('guests', '2');
    await fill('day', '6/3/2131\n');
    await sees(/That day is full/);
    // The theme marks a model's plain input too.
    assert.equal(await frame.$eval('#day', (input) => getComputedStyle(input).borderTopWidth), '2px');
    await fill('day', '7/3/2131\n');
    await sees(/Your table is booked/);
    await lists(/server\.js answers.*POST \/bookings.*"day":"2131-03-07".*201/);
  });

  it('saves the invoice on its own server, and loads it again', async (t) => {
    const user = await visit(t, pageWith('invoice.html'));
    const { fill, lists } = await exampleNamed(user, 'invoice.html');
    const texts = { 'customer.name': 'Ada', issued: '5/3/2131', due: '6/3/2131', 'lines[0][item]': 'Tea' };
    for (const [name, text] of Object.entries(texts)) await fill(name, text);
    await fill('lines[0][qty]', '3');
    await fill('lines[0][price]', '1.50\n');
    await lists(/"totalCents":450/);
    await user.page.reload();
    const reloaded = await exampleNamed(user, 'invoice.html');
    await reloaded.lists(/GET \/invoices\/7.*200.*"Ada"/);
    await reloaded.sees(/Total: €4\.50/);
  });

  it('says that a stand-in passed a check, and lets the reader make it refuse', async (t) => {
    const user = await visit(t, pageWith('user-name.html'));
    const { fill, sees, lists, element } = await exampleNamed(user, 'user-name.html');
    await fill('name', 'ada');
    await lists(/A stand-in server answers.*POST \/names\/free.*"ada".*200 true/);
    await (await element.$('.requests input')).click();
    await fill('name', 'eve\n');
    await sees(/The stand-in server refuses this/);
    await user.audit();
  });

  it('shows what send and htmx posted', async (t) => {
    const user = await visit(t, pageWith('order.html'));
    const order = await exampleNamed(user, 'order.html');
    await order.fill('weight', '1,250.5');
    await order.fill('email', 'ann@example.com\n');
    await order.lists(/POST \/orders.*"weight":1250\.5.*200/);

    await user.page.goto(user.url + pageWith('htmx.html'));
    const htmx = await exampleNamed(user, 'htmx.html');
    await htmx.fill('day', '5 March 2131\n');
    await htmx.sees(/POST \/bookings.*day ?2131-03-05/);
  });

  it('sets an example beside its source, and below it on a phone', async (t) => {
    const { page } = await visit(t, '/manual/README.md');
    const boxes = () =>
      Promise.all(['.block', '.result'].map(async (part) => (await page.$(`.example ${part}`)).boundingBox()));
    let [source, result] = await boxes();
    assert.ok(result.x >= source.x + source.width && result.y === source.y);
    await page.setViewport({ width: 390, height: 800 });
    [source, result] = await boxes();
    assert.ok(result.y >= source.y + source.height && result.x === source.x);
  });

  it('copies a block as it was written', async (t) => {
    const user = await visit(t, '/manual/README.md');
    await user.click('.copy');
    await user.sees('.copy', /^Copied$/);
    await user.page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
    await user.page.keyboard.down('Control');
    await user.page.keyboard.press('v', inFirefox ? {} : { commands: ['Paste'] });
    await user.page.keyboard.up('Control');
    await until(async () => assert.deepEqual(await user.values('textarea'), [blocks('html')[0].code]));
  });
});
