import { expect } from 'chai';
import {
  afterTest,
  click,
  fill,
  messageIn,
  mount,
  mountForm,
  nextTask,
  record,
  recordConsole,
  type,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';

const { replies: captured } = await (await fetch('/test/node/http/captured.json')).json();

const NOT_SENT = 'We could not send the form. Try again';
const UNKNOWN = 'The form may have been sent. Check before you send it again';
const field = (attributes, own = '') => `<fp-field ${own}><input ${attributes}></fp-field>`;
const FIELDS = field('name="name" value="Ann"') + field('name="city" value="Oslo"');
const html = (body, status = 200) => ({ status, headers: { 'content-type': 'text/html' }, body });

/** A form that posts to an endpoint of its own. `submit` presses a button, and waits until the form is free again. */
async function sending(reply, fields = FIELDS, attributes = 'send') {
  const api = await endpoint(reply);
  afterTest(api.close);
  const page = await mountForm(fields, attributes);
  page.form.setAttribute('action', api.url);
  page.form.setAttribute('method', 'post');
  const ended = async () => {
    await until(() => !page.element.submitting);
    await page.element.updateComplete;
  };
  const submit = (button = page.button) => click(button).then(ended);
  const forForm = () => messageIn({ querySelectorAll: () => page.form.querySelectorAll(':scope > fp-messages') });
  return { ...page, api, ended, submit, forForm, sent: record(page.element, 'fp-sent') };
}

function setCookie(cookie) {
  document.cookie = `${cookie}; path=/`;
  afterTest(() => (document.cookie = `${cookie}; path=/; max-age=0`));
}

describe('send', () => {
  it('posts what the browser would, fires fp-sent, and marks the form saved', async () => {
    const extra = '<input type="hidden" name="action" value="a\nb"><button name="go" value="1">Go</button>';
    const { element, input, api, submit, sent, posts } = await sending(
      { status: 201, json: { id: 7 } },
      FIELDS + extra,
    );
    await fill(input, 'Bo ü');
    await submit();
    const [{ method, headers, body }, ...more] = await api.requests();
    expect([method, headers.accept, body, more, posts]).to.eql([
      'POST',
      'application/json',
      'name=Bo+%C3%BC&city=Oslo&action=a%0D%0Ab&go=1',
      [],
      [],
    ]);
    expect(sent.map(({ response, body }) => [response.status, body])).to.eql([[201, { id: 7 }]]);
    expect(await sent[0].response.json()).to.eql({ id: 7 });
    expect([element.changed, messageIn(element)]).to.eql([false, '']);
  });

  it("heeds the button's action, method and encoding", async () => {
    const other = await endpoint({ status: 204 });
    const buttons = `<button formaction="${other.url}?old=1" formmethod="get">Find</button>
      <button formaction="${other.url}" formenctype="multipart/form-data">Upload</button>
      <button formaction="${other.url}" formenctype="text/plain">Mail</button>`;
    const { form, $, submit } = await sending({}, `${FIELDS}<input type="file" name="cv">${buttons}`);
    const files = new DataTransfer();
    files.items.add(new File(['my life'], 'cv.txt'));
    $('[type=file]').files = files.files;
    for (const button of form.querySelectorAll('button')) await submit(button);
    const [found, uploaded, mailed] = await other.requests();
    expect([found.method, found.url]).to.eql(['GET', `${other.url}?name=Ann&city=Oslo&cv=cv.txt`]);
    expect(uploaded.body).to.match(/filename="cv.txt"[^]*my life/);
    expect(mailed.body).to.equal('name=Ann\r\ncity=Oslo\r\ncv=cv.txt\r\n');
  });

  it('sends once while a reply is awaited, and keeps an edit made meanwhile as a change', async () => {
    const { element, input, button, api, ended, $ } = await sending();
    await fill(input, 'Bo');
    await click(button);
    await fill($('[name=city]'), 'Rome');
    await click(button);
    await api.release(0, { json: {} });
    await ended();
    expect([(await api.requests()).length, element.changes]).to.eql([1, { city: 'Rome' }]);
  });

  it('gives way to a listener that cancels or responds', async () => {
    const { element, input, api, submit, sent } = await sending({ json: {} });
    element.addEventListener('fp-submit', (event) => event.preventDefault(), { once: true });
    await submit();
    await type(input, 'x');
    element.addEventListener('fp-submit', (event) => event.respondWith({}), { once: true });
    await submit();
    expect([await api.requests(), sent]).to.eql([[], []]);
  });

  for (const attribute of ['formmethod="dialog"', 'formtarget="_blank"']) {
    it(`leaves a button with ${attribute} to the browser`, async () => {
      const { api, submit, posts } = await sending({}, `${FIELDS}<button ${attribute}>Go</button>`);
      await submit();
      expect([await api.requests(), posts.length]).to.eql([[], 1]);
    });
  }

  const failures = {
    'a server error': { status: 500, json: { message: 'SQLSTATE[HY000]' } },
    'a server error that never ends': { status: 500, endless: true },
    'a refusal with no words': { status: 422, json: { status: 422, error: 'Unprocessable Entity' } },
    'a 200 that says it failed': { json: { success: false } },
  };
  // The server may have saved the form before each of these.
  const doubts = {
    'a cut connection': { drop: true },
    'an HTML page': html('<h1>Thank you</h1>'),
    'an HTML page of another type': { body: '\n<!doctype html><h1>Sign in</h1>' },
    "Rails' 406": { status: 406, json: { status: 406, error: 'Not Acceptable' } },
    'an empty 406': { status: 406 },
    'half a reply': { headers: { 'content-type': 'application/json' }, body: '{"errors": {"na' },
    'a reply that never ends': { json: 'x'.repeat(100_000), endless: true },
    'a redirect to a script': { redirect: 'javascript:window.ran=1' },
  };
  for (const [what, reply] of Object.entries({ ...failures, ...doubts })) {
    it(`keeps the text after ${what}, says what is known, and tries again at the next press`, async () => {
      recordConsole();
      const { element, input, api, submit, sent } = await sending(reply);
      await fill(input, 'Bo');
      await submit();
      const message = what in doubts ? UNKNOWN : NOT_SENT;
      expect([messageIn(element), input.value, element.changed, sent]).to.eql([message, 'Bo', true, []]);
      await api.answer({ status: 204 });
      await submit();
      expect([messageIn(element), element.changed, sent.length]).to.eql(['', false, 1]);
    });
  }

  for (const reply of [html('<h1>Thank you</h1>'), { status: 406 }]) {
    it(`tells the author what to do about a ${reply.status} that is no JSON`, async () => {
      const lines = recordConsole();
      await (await sending(reply)).submit();
      expect(lines.join()).to.match(/Drop "send".*JSON/);
    });
  }

  it('shows the errors of a 406 that names a field', async () => {
    const { element, submit } = await sending({ status: 406, json: { city: ['Not there'] } });
    await submit();
    expect(messageIn(element)).to.equal('Not there');
  });

  it('does not know what became of the form after send-timeout', async () => {
    recordConsole();
    const { element, submit } = await sending(undefined, FIELDS, 'send send-timeout="50"');
    await submit();
    expect(messageIn(element)).to.equal(UNKNOWN);
  });

  it("keeps the words of an unknown outcome from the author's text for a failure", async () => {
    recordConsole();
    const own = '<fp-messages><span slot="unavailable">Not sent, so press again</span></fp-messages>';
    const { element, submit } = await sending({ status: 406 }, FIELDS + own);
    await submit();
    expect(messageIn(element)).to.equal(UNKNOWN);
  });

  for (const status of [307, 308]) {
    for (const [reply, message] of [
      [{ status: 500 }, NOT_SENT],
      [{ status: 403, json: { detail: 'Not you' } }, 'Not you'],
      [{ json: { errors: { city: ['Not there'] } } }, 'Not there'],
      // A 303 after a save looks the same.
      [html('<h1>Sorry</h1>', 500), UNKNOWN],
    ]) {
      it(`stays, and says "${message}", when a ${status} ends in a ${reply.status ?? 200}`, async () => {
        recordConsole();
        const { element, input, submit, sent } = await sending({ status, redirect: (await endpoint(reply)).url });
        await fill(input, 'Bo');
        await submit();
        expect([messageIn(element), element.changed, sent]).to.eql([message, true, []]);
      });
    }
  }

  for (const [base, attribute, byFetch] of [
    ['_blank', '', false],
    ['_blank', 'formtarget="_self"', true],
    ['_self', '', true],
    ['', 'formtarget="_SELF"', true],
  ]) {
    it(`${byFetch ? 'sends' : 'leaves to the browser'} <button ${attribute}> under <base target="${base}">`, async () => {
      const { api, submit, posts } = await sending(
        {},
        `<base target="${base}">${FIELDS}<button ${attribute}>Go</button>`,
      );
      await submit();
      expect([(await api.requests()).length, posts.length]).to.eql(byFetch ? [1, 0] : [0, 1]);
    });
  }

  it("works with inputs that are named after each of a form's own members", async () => {
    const names = [];
    for (const name in HTMLFormElement.prototype) if (!/^on|^[A-Z]/.test(name)) names.push(name);
    const inputs = names.map((name) => `<input type="hidden" name="${name}" value="a">`).join('');
    const token = (value) => `<input type="hidden" name="_token" value="${value}">`;
    const api = await endpoint(html(`<form>${inputs}${token('new')}<ul class="errorlist"><li>No</li></ul></form>`));
    const element = await mount(
      `<fp-form auto send><form method="post" action="${api.url}">${inputs}${token('old')}<input name="city"><button>Go</button></form></fp-form>`,
    );
    await click(element.querySelector('button'));
    await until(() => messageIn(element) === 'No');
    await click(element.querySelector('button'));
    const requests = [await api.request(0), await api.request(1)];
    expect(requests.map(({ headers }) => headers['x-csrf-token'])).to.eql(['old', 'new']);
    expect([...new URLSearchParams(requests[0].body).keys()]).to.eql([...names, '_token', 'city']);
  });

  for (const [status, json] of [
    [403, { detail: 'Not <b>you</b>' }],
    [429, { error: 'Not <b>you</b>' }],
    [503, { message: 'Not <b>you</b>' }],
    [200, { ok: false, message: 'Not <b>you</b>' }],
    [200, { error: 'Not <b>you</b>' }],
  ]) {
    it(`shows the words of a ${status} with ${Object.keys(json)} for the form`, async () => {
      const { forForm, submit, sent } = await sending(
        { status, json },
        field('name="message"') + field('name="detail"'),
      );
      await submit();
      expect([forForm(), sent]).to.eql(['Not <b>you</b>', []]);
    });
  }

  it('takes a record with issues of its own as saved', async () => {
    const { element, submit, sent } = await sending({ json: { id: 7, issues: [{ id: 1, title: 'Fix login' }] } });
    await submit();
    expect([messageIn(element), sent.length]).to.eql(['', 1]);
  });

  it('shows for the form an error that the user could not clear on its field', async () => {
    const fields = FIELDS + field('name="b" disabled') + '<input type="hidden" name="c">';
    const { forForm, submit, api } = await sending({ status: 422, json: { b: ['B.'], c: ['C.'] } }, fields);
    await submit();
    expect(forForm()).to.equal('B. C.');
    await submit();
    expect(await api.requests()).to.have.length(2);
  });

  it("does not put a hidden input's error on a field of a like name", async () => {
    const fields = field('name="user[email]"') + '<input type="hidden" name="email">';
    const { forForm, submit } = await sending({ status: 422, json: { email: ['No.'] } }, fields);
    await submit();
    expect(forForm()).to.equal('No.');
  });

  it("finds a row by its input's name, when the rows have a gap", async () => {
    const row = (index) => `<fp-group>${field(`name="items[${index}][qty]"`)}</fp-group>`;
    const rows = `<fp-array name="items">${[0, 2, 3].map(row).join('')}</fp-array>`;
    for (const [send, path] of [
      ['send', 'items.2.qty'],
      ['send="json"', 'items.1.qty'],
    ]) {
      const { element, $, submit } = await sending({ status: 422, json: { errors: { [path]: ['No'] } } }, rows, send);
      await submit();
      expect([messageIn($('[name="items[2][qty]"]').parentElement), messageIn(element)]).to.eql(['No', 'No']);
    }
  });

  it('takes the answer after a 307 as the answer, and stays', async () => {
    const moved = await endpoint({ status: 422, json: { city: ['Not there'] } });
    const { $, submit } = await sending({ status: 307, redirect: moved.url });
    await submit();
    expect(messageIn($('[name=city]').parentElement)).to.equal('Not there');
  });

  it('gives a plain reply to fp-sent as text', async () => {
    const { submit, sent } = await sending({ headers: { 'content-type': 'text/plain' }, body: 'OK' });
    await submit();
    expect(sent[0].body).to.equal('OK');
  });

  it('does not show the record that a 409 gives back', async () => {
    const { element, submit } = await sending({ status: 409, json: { id: 7, name: 'Ann', city: 'Rome' } });
    await submit();
    expect(messageIn(element)).to.equal(NOT_SENT);
  });

  for (const [said, shownOn] of [
    [0, 'form'],
    [1, 'row'],
  ]) {
    it(`shows Rails' items[${said}] on the ${shownOn} when the second of two saved rows alone has changed`, async () => {
      const name = (row, part) => `name="order[items_attributes][${row}][${part}]"`;
      const rows = [0, 1].map((row) => `${field(name(row, 'qty'))}<input type="hidden" ${name(row, 'id')}>`);
      const { $, element, forForm, submit } = await sending(
        { status: 422, json: { [`items[${said}].qty`]: ['No'] } },
        rows.join(''),
      );
      const second = $(`[${name(1, 'qty')}]`);
      await type(second, '12');
      await submit();
      expect([shownOn === 'form' ? forForm() : messageIn(second.parentElement), messageIn(element)]).to.eql([
        'No',
        'No',
      ]);
    });
  }

  it('reads the errors of a page that the server rendered again', async () => {
    const hint = '<div class="invalid-feedback" hidden>Give a name</div>';
    const page = `<script>window.ran = 1</script><form>
      <div id="error_explanation"><h2>2 errors</h2><ul><li>Not <b>today</b></li></ul></div>
      <div><input name="name">${hint}</div>
      <div><input name="city"><span class="field-validation-error">Not there</span></div></form>`;
    const { $, element, forForm, submit } = await sending(html(page, 422), FIELDS + hint);
    await submit();
    expect([messageIn($('[name=city]').parentElement), forForm()]).to.eql(['Not there', 'Not today']);
    expect([messageIn(element), window.ran]).to.eql(['Not there | Not today', undefined]);
  });

  it('puts the error of a page from ASP.NET Core 10.0.0 on the field that it names, and only there', async () => {
    const name = (row) => `Input.Items[${row}].Qty`;
    const message = 'The field Qty must be between 1 and 9.';
    const page = `<div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>${message}</li></ul></div>
      <div><input type="number" name="${name(0)}"><input type="number" class="input-validation-error" name="${name(1)}">
      <span class="field-validation-valid" data-valmsg-for="${name(0)}" data-valmsg-replace="true"></span>
      <span class="field-validation-error" data-valmsg-for="${name(1)}" data-valmsg-replace="true">${message}</span></div>`;
    const { $, element, submit } = await sending(html(page), field(`name="${name(0)}"`) + field(`name="${name(1)}"`));
    await submit();
    expect([messageIn($(`[name="${name(1)}"]`).parentElement), messageIn(element)]).to.eql([message, message]);
  });

  it('tells ASP.NET, once each, which entries are not in the culture of the request', async () => {
    const fields = `${field('name="Weight" value="1,5"', 'as="number" locale="de"')}${field('name="Typed" value="1,5"')}
      ${field('name="Qty" type="number" value="2"', 'as="number"')}<input type="hidden" name="__Invariant" value="Qty">
      <input type="hidden" name="__RequestVerificationToken" value="t">`;
    const { api, submit } = await sending({ status: 204 }, fields, 'send serialize');
    await submit();
    const posted = new URLSearchParams((await api.request(0)).body);
    expect([posted.get('Weight'), posted.getAll('__Invariant')]).to.eql(['1.5', ['Qty', 'Weight']]);
  });

  for (const from of ['Valibot 1.6.0: issues', 'Mongoose 9.13.6: ValidationError']) {
    it(`counts rows as they went in the JSON, where a gap is closed, for ${from}`, async () => {
      const { body, shows } = captured.find((reply) => reply.from === from);
      // The error is moved to the third row, which is the input numbered 3.
      const json = JSON.parse(JSON.stringify(body).replace('"key":1', '"key":2').replace('items.1.', 'items.2.'));
      const rows = [0, 2, 3].map((row) => field(`name="items[${row}][qty]" value="1"`));
      const { $, submit } = await sending({ status: 400, json }, rows.join(''), 'send="json"');
      await submit();
      expect(messageIn($('[name="items[3][qty]"]').parentElement)).to.equal(shows['items[1][qty]'][0]);
    });
  }

  it('names an address that is not http(s), and sends nothing', async () => {
    const lines = recordConsole();
    const { element, form, submit, posts, sent } = await sending({});
    form.action = 'data:application/json,{}';
    await submit();
    expect([messageIn(element), posts, sent]).to.eql([NOT_SENT, [], []]);
    expect(lines.join()).to.match(/http/);
  });

  it('names a value of send that it does not know', async () => {
    const lines = recordConsole();
    const { submit } = await sending({}, FIELDS, 'send="jsno"');
    await submit();
    expect(lines.join()).to.match(/send="jsno".*send="json"/);
  });
});

describe('send="json"', () => {
  const bodyOf = async (fields) => {
    const { api, submit } = await sending({ json: {} }, fields, 'send="json" lang="de"');
    await submit();
    const { headers, body } = await api.request(0);
    expect(headers['content-type']).to.equal('application/json');
    return JSON.parse(body);
  };

  it('nests serialized values, with hidden inputs and the button', async () => {
    const body = await bodyOf(`${field('name="items[0][kg]" value="1,5"', 'as="number"')}
      <input type="hidden" name="items[0][id]" value="7">${field('name="items.1.kg"', 'as="number"')}
      <input type="hidden" name="gift" value="0">${field('name="gift" type="checkbox" value="1"')}
      ${field('name="tags[]" type="checkbox" value="a"')}${field('name="off" disabled value="x"')}
      <button name="go" value="1">Go</button>`);
    expect(body).to.eql({ items: [{ kg: 1.5, id: '7' }, { kg: null }], gift: false, tags: [], go: '1' });
  });

  it('nests by groups and arrays where the names do not', async () => {
    const guest = (name) => `<fp-group>${field(`name="name" value="${name}"`)}</fp-group>`;
    const body = await bodyOf(`<fp-array name="guests">${guest('Ann')}${guest('Bo')}</fp-array>
      <fp-array name="pets"></fp-array><fp-group name="home">${field('name="city" value="Oslo"')}</fp-group>`);
    expect(body).to.eql({ guests: [{ name: 'Ann' }, { name: 'Bo' }], pets: [], home: { city: 'Oslo' } });
  });

  it('sends each of two fields with one name, and nothing for a file that was not chosen', async () => {
    recordConsole();
    const fields = ['name="to[]" value="a"', 'name="to[]" value="b"', 'name="cv" type="file"'];
    expect(await bodyOf(fields.map((each) => field(each)).join(''))).to.eql({ to: ['a', 'b'] });
  });

  it('sends a form with a file as multipart, with serialized values', async () => {
    const fields = field('name="kg" value="1,5"', 'as="number"') + field('name="cv" type="file"');
    const { $, api, submit } = await sending({ json: {} }, fields, 'send="json" lang="de"');
    const files = new DataTransfer();
    files.items.add(new File(['my life'], 'cv.txt'));
    $('[type=file]').files = files.files;
    await submit();
    expect((await api.request(0)).body).to.match(/1\.5[^]*filename="cv.txt"[^]*my life/);
  });
});

describe('CSRF tokens', () => {
  const hidden = (name) => `<input type="hidden" name="${name}" value="s3cret">`;
  const sources = {
    'x-csrftoken': [hidden('csrfmiddlewaretoken'), hidden('csrf_token'), 'csrftoken=s3cret'],
    'x-csrf-token': [
      hidden('_token'),
      hidden('authenticity_token'),
      hidden('_csrf'),
      '<meta name="_csrf" content="s3cret">',
    ],
    requestverificationtoken: [hidden('__RequestVerificationToken')],
    'x-xsrf-token': ['XSRF-TOKEN=s3cre%74'],
    'x-own': ['<meta name="_csrf" content="s3cret"><meta name="_csrf_header" content="X-Own">'],
  };
  for (const [header, list] of Object.entries(sources)) {
    for (const source of list) {
      it(`go from ${source} as ${header}, to the page's origin alone`, async () => {
        const check = await endpoint({ json: true });
        if (source[0] !== '<') setCookie(source);
        const checked = (name, url) => field(`name="${name}" value="a"`, `remote="${url}" remote-body="form"`);
        const fields = checked('own', check.url) + checked('other', check.otherOriginUrl);
        const { api, form, input, submit, sent } = await sending(
          { json: {} },
          fields + (source[0] === '<' ? source : ''),
        );
        await submit();
        await until(() => sent.length === 1);
        form.action = api.otherOriginUrl;
        await type(input, 'b');
        await submit();
        await until(() => sent.length === 2);
        for (const request of [...(await check.requests()), ...(await api.requests())]) {
          if (request.headers.host === location.host) expect(request.headers[header]).to.equal('s3cret');
          else expect(JSON.stringify(request)).not.to.include('s3cre');
        }
      });
    }
  }

  it('do not follow a redirect to another origin', async () => {
    const lines = recordConsole();
    const other = await endpoint({ json: {} });
    const { element, submit } = await sending(
      { status: 307, redirect: other.otherOriginUrl },
      FIELDS + hidden('_token'),
    );
    await submit();
    expect([await other.requests(), messageIn(element)]).to.eql([[], UNKNOWN]);
    expect(lines.join()).to.match(/another origin/);
  });

  for (const send of ['send', 'send="json"']) {
    it(`are left out by ${send} for another origin, also inside a field or under a prefix`, async () => {
      const fields = `<fp-field>${hidden('_token')}</fp-field>${hidden('order[_token]')}
        <fp-group name="a"><fp-field>${hidden('_csrf')}</fp-field></fp-group>${FIELDS}`;
      const { api, form, submit } = await sending({ json: {} }, fields, send);
      form.action = api.otherOriginUrl;
      await submit();
      const request = await api.request(0);
      expect(request.body).to.include('Oslo');
      expect(JSON.stringify(request)).not.to.include('s3cret');
    });
  }

  it("are renewed from the same form in a refusal's page, and no other hidden input is", async () => {
    const inputs = (value) =>
      ['csrf_test_name', 'order[_token]', 'lock_version']
        .map((name) => `<input type="hidden" name="${name}" value="${value}">`)
        .join('');
    const meta = (value) => `<meta name="csrf-token" content="${value}">`;
    const { api, submit } = await sending(undefined, meta('old') + inputs('old'));
    const forms = `<form action="/sign-out">${inputs('other')}</form><form action="${api.url}">${inputs('new')}</form>`;
    await api.answer(html(meta('new') + forms, 422));
    await submit();
    await submit();
    const { headers, body } = await api.request(1);
    expect(decodeURIComponent(body)).to.equal('csrf_test_name=new&order[_token]=new&lock_version=old');
    expect(headers['x-csrf-token']).to.equal('new');
  });
});

describe('send, and the submit listeners of the page', () => {
  const GROUPS = '<fp-field><select name="groups" multiple><option>a</option><option>b</option></select></fp-field>';

  /** Unlike `sending`, it has no listener that cancels the submit. */
  async function listening(listener, attributes = 'send submit-listeners', capture = false) {
    const api = await endpoint({ json: {} });
    const element = await mount(
      `<fp-form ${attributes}><form method="post" action="${api.url}">${GROUPS}<button>Go</button></form></fp-form>`,
    );
    const form = element.querySelector('form');
    (capture ? element : form).addEventListener('submit', listener, capture);
    const bodies = async () => {
      await nextTask();
      await until(() => !element.submitting);
      return (await api.requests()).map(({ headers, body }) => `${headers.accept} ${body}`);
    };
    return { element, form, bodies, button: element.querySelector('button') };
  }

  function selectAll({ target }) {
    for (const option of target.groups.options) option.selected = true;
    target.insertAdjacentHTML('beforeend', '<input type="hidden" name="added" value="1">');
  }

  for (const [send, body] of [
    ['send', 'groups=a&groups=b&added=1'],
    ['send="json"', '{"groups":["a","b"],"added":"1"}'],
  ]) {
    it(`posts by ${send} what a listener adds, and marks that saved`, async () => {
      const { element, button, bodies } = await listening(selectAll, `${send} submit-listeners`);
      await click(button);
      expect([await bodies(), element.changed]).to.eql([[`application/json ${body}`], false]);
    });
  }

  const acts = {
    preventDefault: false,
    'stopPropagation preventDefault': false,
    'stopImmediatePropagation preventDefault': false,
    'preventDefault stopImmediatePropagation': false,
    stopPropagation: true,
    stopImmediatePropagation: true,
  };
  for (const [calls, sends] of Object.entries(acts)) {
    it(`${sends ? 'sends once' : 'does not send'} after ${calls}, in either phase, by a press or a script`, async () => {
      for (const capture of [false, true]) {
        for (const submit of [({ button }) => click(button), ({ form }) => form.requestSubmit()]) {
          const page = await listening(
            (event) => calls.split(' ').forEach((call) => event[call]()),
            undefined,
            capture,
          );
          await submit(page);
          expect(await page.bodies()).to.eql(sends ? ['application/json '] : []);
        }
      }
    });
  }

  it('does not send when onsubmit returns false', async () => {
    const { form, button, bodies } = await listening(() => {});
    form.onsubmit = () => false;
    await click(button);
    expect(await bodies()).to.eql([]);
  });

  it('sends the submit of a listener that cancelled the first, to fetch a token', async () => {
    const { form, button, bodies } = await listening(() => {});
    const later = (event) => (event.preventDefault(), setTimeout(() => form.requestSubmit(button)));
    form.addEventListener('submit', later, { once: true });
    await click(button);
    expect(await bodies()).to.have.length(1);
  });

  it('runs no listener without submit-listeners, and names one that it can see', async () => {
    const lines = recordConsole();
    const { form, button, bodies } = await listening(selectAll, 'send');
    form.requestSubmit();
    expect([await bodies(), lines]).to.eql([['application/json '], []]);
    form.onsubmit = () => false;
    await click(button);
    expect(await bodies()).to.have.length(2);
    expect(lines.join()).to.match(/submit-listeners/);
  });
});

const { replies } = await (await fetch('/test/node/http/replies.json')).json();

const withFirstMessages = ({ inputs, shows, ...reply }) => ({
  ...reply,
  type: 'application/json',
  inputs: inputs.split(' '),
  shows: Object.fromEntries(Object.entries(shows).map(([name, [first]]) => [name, first])),
});

describe("a framework's reply", () => {
  const ways = {
    send: () => {},
    respondWith: ({ element, api }) =>
      element.addEventListener('fp-submit', (event) => event.respondWith(fetch(api.url))),
    setErrors: ({ element }, { status, body }) =>
      element.addEventListener('fp-submit', (event) => {
        event.preventDefault();
        if (status >= 400) element.setErrors(body);
      }),
  };
  for (const [way, prepare] of Object.entries(ways)) {
    for (const reply of [...replies, ...captured.map(withFirstMessages)]) {
      it(`is read by ${way}: ${reply.from}`, async () => {
        const { status, type, body, inputs, shows } = reply;
        const fields = inputs.map((name) => field(`name="${name}" value="a"`)).join('');
        const page = await sending({ status, headers: { 'content-type': type }, body: JSON.stringify(body) }, fields);
        prepare(page, reply);
        await page.submit();
        for (const name of inputs) {
          const text = messageIn(page.$(`[name="${name}"]`).parentElement);
          if (shows[name]) expect(text).to.include(shows[name]);
          else expect(text).to.equal('');
        }
        if (shows['']) expect(page.forForm()).to.include(shows['']);
        else expect(page.forForm()).to.equal('');
      });
    }
  }

  it('that is a page still counts as success for respondWith, which warns', async () => {
    const lines = recordConsole();
    const { element, api, submit } = await sending(html('<h1>Sign in</h1>'), FIELDS, '');
    element.addEventListener('fp-submit', (event) => event.respondWith(fetch(api.url)));
    await submit();
    expect(messageIn(element)).to.equal('');
    expect(lines.join()).to.match(/respondWith.*send/);
  });
});

describe('remote in markup', () => {
  async function checking(attributes, reply = { json: true }) {
    const api = await endpoint(reply);
    const others = field('name="stay[out]" value="1,5"', 'as="number"') + field('name="guests" value="2"');
    const page = await mountForm(field('name="stay[in]"', `remote="${api.url}" ${attributes}`) + others, 'lang="de"');
    await type(page.input, 'a');
    return { ...page, api };
  }

  const requests = {
    'remote-body="form"': ['POST', '', 'stay[in]=a'],
    'remote-method="get"': ['GET', '?name=stay[in]&value=a', ''],
    'remote-method="get" remote-body="form" remote-with="guests"': ['GET', '?stay[in]=a&guests=2', ''],
    'remote-body="form" remote-with="stay[out] guests"': ['POST', '', 'stay[in]=a&stay[out]=1.5&guests=2'],
    'remote-with="stay[out]"': ['POST', '', '{"name":"stay[in]","value":"a","stay[out]":1.5}'],
  };
  for (const [attributes, expected] of Object.entries(requests)) {
    it(`asks as ${attributes} says`, async () => {
      const { api } = await checking(attributes);
      const { method, url, body } = await api.request(0);
      expect([method, url.slice(api.url.length), body].map(decodeURIComponent)).to.eql(expected);
    });
  }

  it('tells ASP.NET which entries are not in the culture of the request', async () => {
    const api = await endpoint({ json: true });
    const check = `as="number" locale="de" remote="${api.url}" remote-body="form" remote-with="Note"`;
    const token = '<input type="hidden" name="__RequestVerificationToken" value="t">';
    const { input } = await mountForm(field('name="Weight"', check) + field('name="Note" value="a"') + token);
    await type(input, '1,5');
    expect((await api.request(0)).body).to.equal('Weight=1.5&__Invariant=Weight&Note=a');
  });

  it('asks again when a field in remote-with changes', async () => {
    const { api, field, $ } = await checking('remote-with="guests"', { status: 422, json: { guests: ['Too many'] } });
    await until(() => field.errors.remote?.message === 'Too many');
    await api.answer({ json: true });
    await fill($('[name=guests]'), '1');
    await until(() => field.valid);
    expect((await api.requests()).at(-1).body).to.include('"guests":"1"');
  });

  it("uses the input's own name in a group", async () => {
    const api = await endpoint({ json: true });
    await mountForm(
      `<fp-group name="a">${field('name="user[email]" value="x"', `remote="${api.url}" remote-body="form"`)}</fp-group>`,
    );
    expect((await api.request(0)).body).to.equal('user%5Bemail%5D=x');
  });

  for (const mistake of ['remote-body="from"', 'remote-method="fetch"', 'remote-with="gests"']) {
    it(`names ${mistake}, and does not pass`, async () => {
      const lines = recordConsole();
      const { field } = await checking(mistake);
      await until(() => field.invalid);
      expect(lines.join()).to.include(mistake.split('"')[1]);
    });
  }
});

describe('serialized-values', () => {
  const FORM =
    field('name="kg" value="1.234"', 'as="number"') +
    field('name="day" value="2031-03-05"', 'as="date" format="dd/MM/yyyy"');

  it("reads the server's values as serialized, also after a reset, and typed text as typed", async () => {
    const { element, form, input, button, posts, $ } = await mountForm(FORM, 'serialize serialized-values lang="de"');
    expect([input.value, $('[name=day]').value, element.changed]).to.eql(['1,234', '05/03/2031', false]);
    await click(button);
    await fill(input, '1.234');
    await click(button);
    form.reset();
    await nextTask();
    await nextTask();
    expect([input.value, element.value.kg]).to.eql(['1,234', 1.234]);
    expect(posts.map((post) => post.split('&')[0])).to.eql(['kg=1.234', 'kg=1234']);
  });

  for (const rule of ['decimals="2"', 'integer']) {
    it(`refuses a fraction that ${rule} does not allow, and does not take it for German thousands`, async () => {
      const price = field('name="price" value="1.234"', `as="number" ${rule}`);
      const { element, input, button, posts } = await mountForm(price, 'serialized-values lang="de"');
      await click(button);
      expect([input.value, element.invalid, element.changed, posts]).to.eql(['1,234', true, false, []]);
    });
  }

  it('keeps text that is no serialized value, for the user to mend', async () => {
    const { element, input } = await mountForm(field('name="kg" value="viel"', 'as="number"'), 'serialized-values');
    expect([input.value, element.invalid]).to.eql(['viel', true]);
  });

  it('reads a copy of the page the same, as Turbo and htmx restore one', async () => {
    const { element } = await mountForm(FORM, 'serialized-values lang="de"');
    const copy = await mount('<div></div>');
    copy.append(element.cloneNode(true));
    await nextTask();
    expect([copy.firstChild.value.kg, copy.querySelector('input').value]).to.eql([1.234, '1,234']);
  });

  it('is named in the console for a value with two readings, and for no other', async () => {
    const lines = recordConsole();
    await mountForm(FORM, 'serialize lang="en"');
    expect(lines).to.eql([]);
    const { element } = await mountForm(FORM, 'serialize lang="de"');
    expect(element.value.kg).to.equal(1234);
    expect(lines.join()).to.match(/1\.234.*serialized-values/);
  });
});
