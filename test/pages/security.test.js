import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, it } from 'node:test';
import { html, json, script, serve } from './site.js';
import { bundleOf, eventually, useBrowser } from './visitor.js';

const visit = useBrowser();
const form = (fields, attributes = '') =>
  `<fp-form ${attributes}><form method="post" action="/save">${fields}<button>Send</button></form></fp-form>`;
const RESPOND = `
  import '/fieldpipe.js';
  addEventListener('fp-submit', (event) => event.respondWith(fetch('/save', { method: 'POST', body: JSON.stringify(event.json) })));`;

describe('a strict Content Security Policy', () => {
  const MARKUP = '<img src=x> {name} $&';
  const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
  const FIELDS = `
    <fp-summary></fp-summary>
    <fp-field remote="/check"><input name="name" required><fp-messages><i slot="required">Who?</i></fp-messages></fp-field>
    <fp-group name="stay" lang="de">
      <fp-field as="date" required-when="name"><input name="stay.day"></fp-field>
      <fp-array name="rooms"><fp-field as="number"><input name="stay.rooms[0]" value="2"></fp-field></fp-array>
    </fp-group>`;

  async function underPolicy(t, policy, body, scripts, routes) {
    const head = `<script src="/watch.js"></script><link rel="stylesheet" href="/styles.css">${scripts.map(script).join('')}`;
    const user = await visit(
      t,
      {
        '/': html(body, head),
        '/watch.js': `window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective), true);`,
        '/styles.css': readFileSync('src/styles.css', 'utf8'),
        '/app.js': RESPOND,
        ...routes,
      },
      { headers: { 'content-security-policy': policy } },
    );
    return user;
  }

  /** Breaks the policy once on purpose. Reports come in order, so any from the library would be there first. */
  async function assertNoViolation(user) {
    assert.deepEqual(user.faults, []);
    await user.page.evaluate(() => void (new Image().src = 'data:,'));
    await eventually(() => user.page.evaluate(() => window.violations), ['img-src']);
    await user.leave();
    user.faults.length = 0;
  }

  it("lets every element work with no violation, even with no policy allowed, and a server's markup stays text", async (t) => {
    const user = await underPolicy(
      t,
      `${POLICY}; trusted-types 'none'`,
      form(FIELDS, 'serialize'),
      ['/app.js', '/de.js'],
      {
        '/de.js': bundleOf('messages/locales/de'),
        '/save': json({ errors: { name: MARKUP } }, 422),
      },
    );
    await user.click();
    await user.seesMessages('name: Who?');
    await user.click('a');
    const release = user.site.hold('/check');
    await user.page.keyboard.type('Ada');
    await user.seesMessages('name: Checking…', 'stay.day: Füllen Sie dieses Feld aus');
    await user.fill('stay.day', '5. März 2031');
    await user.click();
    release();
    await user.posted('/save', '{"name":"Ada","stay":{"day":"2031-03-05","rooms":[2]}}');
    await user.seesMessages(`name: ${MARKUP}`);
    await user.seesInSummary(MARKUP);
    assert.equal(await user.readAll('img', (found) => found.length), 0);
    await assertNoViolation(user);
  });

  it('lets the inspector draw with no violation', async (t) => {
    const body = `${form(FIELDS, 'id="form"')}<fp-inspector for="form"></fp-inspector>`;
    const user = await underPolicy(t, `${POLICY}; trusted-types lit-html`, body, ['/app.js', '/inspector.js'], {
      '/inspector.js': bundleOf('inspector'),
    });
    await user.fill('name', 'Ada');
    await user.click();
    await eventually(() => user.site.posts('/check').length > 0);
    await eventually(() => user.read('fp-inspector', ({ shadowRoot }) => shadowRoot.textContent.includes('Ada')));
    await assertNoViolation(user);
  });
});

describe('CSRF tokens', () => {
  const META = '<meta name="csrf-token" content="rails-token">';
  const DJANGO = '<input type="hidden" name="csrfmiddlewaretoken" value="django-token">';

  /** It would take any header, so only the library keeps a token from it. */
  async function otherOrigin(t) {
    const site = await serve({}, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' });
    t.after(site.close);
    return site;
  }

  async function check(t, remote, head = '', routes = {}) {
    const fields = `${DJANGO}<fp-field remote="${remote}"><input name="name"></fp-field>`;
    const user = await visit(t, {
      '/': (request) =>
        html(
          form(fields),
          `<script type="module" src="http://${request.headers.host}/fieldpipe.js"></script>${META}${head}`,
        ),
      ...routes,
    });
    await user.fill('name', 'a');
    await user.press('Tab');
    return user;
  }

  it("go to the page's own origin", async (t) => {
    const user = await check(t, '/check');
    await user.posted('/check', '{"name":"name","value":"a"}');
    const [{ headers }] = user.site.posts('/check');
    assert.deepEqual([headers['x-csrf-token'], headers['x-csrftoken']], ['rails-token', 'django-token']);
  });

  const ways = {
    'a full address': (url) => [`${url}/check`],
    'an address with no scheme': (url) => [`${url.replace('http:', '')}/check`],
    'a path under a <base>': (url) => ['/check', `<base href="${url}">`],
  };
  for (const [way, addressOf] of Object.entries(ways)) {
    it(`do not go to another port that is named by ${way}`, async (t) => {
      const other = await otherOrigin(t);
      await check(t, ...addressOf(other.url));
      await eventually(() => other.posts('/check').length, 1);
      assert.doesNotMatch(JSON.stringify(other.requests), /csrf|-token/i);
    });
  }

  it('do not follow a redirect to another port', async (t) => {
    const other = await otherOrigin(t);
    const user = await check(t, '/check', '', {
      '/check': { status: 307, headers: { location: `${other.url}/check` } },
    });
    await user.seesMessages('name: We could not check this. Try again');
    assert.deepEqual(other.requests, []);
  });
});

describe('a reply that never ends', () => {
  function endless(_request, response) {
    response.writeHead(200, { 'content-type': 'application/json' });
    new Readable({
      read() {
        this.push(' '.repeat(16_384));
      },
    }).pipe(response);
  }
  const stalled = (_request, response) =>
    void response.writeHead(200, { 'content-type': 'application/json' }).write('{"valid":');

  for (const [kind, reply, timeout] of [
    ['keeps coming', endless, 600_000],
    ['stalls', stalled, 1000],
  ]) {
    it(`is cut off when it ${kind}, and does not keep the form from being sent later`, async (t) => {
      const user = await visit(t, {
        '/': html(form('<fp-field use="free"><input name="name"></fp-field>'), script('/app.js')),
        '/app.js': `import { defineAsyncValidator, remote } from '/fieldpipe.js';
          window.define = (timeout) => defineAsyncValidator('free', remote('/check', { timeout }));
          define(${timeout});`,
        '/check': reply,
      });
      await user.fill('name', 'a');
      await user.click();
      await user.seesMessages('name: We could not check this. Try again');
      // On a slow machine the typed text's check has timed out before the click, which then asks again.
      await eventually(() => new Set(user.site.posts('/check').map(({ aborted }) => aborted)), new Set([true]));
      delete user.site.routes['/check'];
      await user.page.evaluate(() => window.define());
      await user.click();
      await user.posted('/save', 'name=a');
    });
  }

  it('is cut off when it answers a submit, and the form is free again', async (t) => {
    const user = await visit(t, {
      '/': html(form('<fp-field><input name="name"></fp-field>'), script('/app.js')),
      '/app.js': RESPOND,
      '/save': endless,
    });
    await user.fill('name', 'a');
    await user.click();
    await user.posted('/save', '{"name":"a"}');
    await eventually(() => user.read('fp-form', (element) => element.submitting), false);
    await eventually(() => user.site.posts('/save')[0].aborted);
    await user.seesTexts('a');
  });
});
