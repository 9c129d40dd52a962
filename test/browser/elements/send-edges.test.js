import { expect } from 'chai';
import { afterTest, messageIn, mount, mountForm, nextTask, record, recordConsole, until } from '../../support/page.js';
import { endpoint } from '../../support/server.js';

const field = (name, value = 'v') => `<fp-field><input name="${name}" value="${value}"></fp-field>`;
const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const page = (body, status = 200) => ({ status, headers: { 'content-type': 'text/html' }, body });
const UNKNOWN = 'The form may have been sent. Check before you send it again';

/** Submits a form with `send`, and waits for the end of that. `own` has attributes of the `<form>`. */
async function send(reply, fields = field('a'), { attributes = 'send', own = {}, prepare } = {}) {
  const api = await endpoint(reply);
  afterTest(api.close);
  const lines = recordConsole();
  const mounted = await mountForm(fields, attributes);
  const { element, form } = mounted;
  for (const [name, value] of Object.entries({ action: api.url, method: 'post', ...own }))
    form.setAttribute(name, value);
  const sent = record(element, 'fp-sent');
  await prepare?.(mounted);
  form.requestSubmit();
  await until(() => !element.submitting);
  await nextTask();
  const issues = element.group.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  return { ...mounted, sent, lines, issues, request: (await api.requests())[0] };
}

const OK = { json: {} };

function chooseFile({ $ }) {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['DATA'], 'a"b.bin'));
  $('[type=file]').files = transfer.files;
  return nextTask();
}

describe('the request of send', () => {
  const LATIN = { 'accept-charset': 'nonsense windows-1252' };

  it('is in the encoding of the form, and names that in _charset_', async () => {
    const { request } = await send(OK, `${field('a', 'é ☃&amp;')}<input type="hidden" name="_charset_">`, {
      own: LATIN,
    });
    expect(request.body).to.equal('a=%E9+%26%239731%3B%26&_charset_=windows-1252');
  });

  it('gains no _charset_ that the form lacks', async () => {
    const { request } = await send(OK, field('a', 'é'), { own: { ...LATIN, method: 'get' } });
    expect([request.method, request.url.split('?')[1]]).to.eql(['GET', 'a=%E9']);
  });

  it('writes a character that Shift_JIS has twice as browsers do', async () => {
    const { request } = await send(OK, field('a', '纊≒'), { own: { 'accept-charset': 'shift_jis' } });
    expect(request.body).to.equal('a=%FA%5C%81%E0');
  });

  for (const own of [{}, LATIN]) {
    const encoding = own === LATIN ? 'a legacy encoding' : 'UTF-8';

    it(`is a line for each entry under text/plain, in ${encoding}`, async () => {
      const { request } = await send(OK, field('a', '1 ☃'), { own: { ...own, enctype: 'text/plain' } });
      expect(request.body).to.equal(own === LATIN ? 'a=1 &#9731;\r\n' : 'a=1 ☃\r\n');
    });

    it(`has each text and file as a part under multipart, in ${encoding}`, async () => {
      const { request } = await send(OK, `${field('a', '☃')}<input type="file" name="f">`, {
        own: { ...own, enctype: 'multipart/form-data' },
        prepare: chooseFile,
      });
      expect(request.body).to.contain(`name="a"\r\n\r\n${own === LATIN ? '&#9731;' : '☃'}\r\n`);
      expect(request.body).to.contain('filename="a%22b.bin"\r\nContent-Type: application/octet-stream\r\n\r\nDATA\r\n');
    });
  }

  it("has a file's name alone when the form is not multipart", async () => {
    const { request } = await send(OK, '<input type="file" name="f">', { prepare: chooseFile });
    expect(request.body).to.equal('f=a%22b.bin');
  });

  it('takes its method from _method under send="json"', async () => {
    const { request } = await send(OK, field('a') + hidden('_method', 'patch'), { attributes: 'send="json"' });
    expect([request.method, request.headers['content-type']]).to.eql(['PATCH', 'application/json']);
  });

  it('has no body for a GET under send="json"', async () => {
    const { request } = await send(OK, field('a'), { attributes: 'send="json"', own: { method: 'get' } });
    expect([request.url.split('?')[1], request.body]).to.eql(['a=v&fp-serialized=1', '']);
  });

  it('has an empty list for an array with no rows', async () => {
    const { request } = await send(OK, '<fp-array name="rows"></fp-array>', { attributes: 'send="json"' });
    expect(JSON.parse(request.body)).to.eql({ rows: [] });
  });

  it('is not made under send="false"', async () => {
    const { request, posts, lines } = await send(OK, field('a'), { attributes: 'send="false"' });
    expect([request, posts, lines]).to.eql([undefined, ['a=v'], []]);
  });

  it('has no header for a token that is empty', async () => {
    const { request } = await send(OK, field('a') + hidden('_token', ''));
    expect(Object.keys(request.headers).filter((name) => /csrf|undefined/.test(name))).to.eql([]);
  });
});

describe('a page that answers send', () => {
  const A = '<input name="a">';
  const B = '<input name="b">';
  const LIST = '<ul class="errorlist"><li>No</li></ul>';
  const PAGES = {
    "Django's list before a paragraph": [`${LIST}<p>${B}</p><p>${A}</p>`, 'b'],
    "Django's list in a box": [`<div>${A}</div><div>${LIST}${B}</div>`, 'b'],
    "Django's list for the whole form": [`<ul class="errorlist nonfield"><li>No</li></ul><p>${B}</p>`, ''],
    "Bootstrap's feedback before another field": [
      `<div>${A}<div class="invalid-feedback">No</div><p></p></div><p>${B}</p>`,
      'a',
    ],
    'feedback beside two controls': [`<div>${A}${B}<div class="invalid-feedback">No</div></div>`, ''],
    'an error attribute': [`<fp-field error="No">${B}</fp-field>${A}`, 'b'],
    'data-fp-error': [`<input name="b" data-fp-error="No">${A}`, 'b'],
  };
  for (const [what, [markup, name]] of Object.entries(PAGES)) {
    it(`has its error read from ${what}`, async () => {
      const { issues } = await send(page(`<form>${markup}</form>`), field('a') + field('b'));
      expect(issues).to.eql([`${name}: No`]);
    });
  }

  it('is read in the encoding that its <meta> names', async () => {
    const { issues } = await send(page('<meta charset="windows-1252"><div class="invalid-feedback">é</div>'));
    expect(issues).to.eql([': Ã©']);
  });

  it('has no errors read from it after a crash', async () => {
    const { issues } = await send(page('<div class="invalid-feedback">Trace</div>', 500));
    expect(issues.join()).not.to.contain('Trace');
  });

  it('is not taken for a refusal because of a hint that the present page has too', async () => {
    const hint = '<div class="invalid-feedback">Hint</div><div class="invalid-feedback"></div>';
    const { element, sent } = await send(page(hint), field('a') + hint);
    expect([messageIn(element), sent]).to.eql([UNKNOWN, []]);
  });

  for (const [type, body, isPage] of [
    ['text/plain', '<p>Hello</p>', true],
    ['application/json', 'Warning: oops', true],
    ['application/xml', '<?xml version="1.0"?><a/>', false],
    ['application/json', 'null', false],
  ]) {
    it(`${isPage ? 'may be' : 'is not'} ${body} as ${type}`, async () => {
      const { sent } = await send({ headers: { 'content-type': type }, body });
      expect(sent).to.have.length(isPage ? 0 : 1);
    });
  }

  it('renews the token of a <meta>, and none that it has in two versions or as visible text', async () => {
    const meta = await mount('<meta name="csrf-token" content="old">');
    const tokens = `${hidden('nonce', 1)}${hidden('nonce', 2)}<input name="token" value="new">${hidden('csrf', '')}`;
    const { form } = await send(
      page(`<meta name="csrf-token" content="new">${tokens}`, 422),
      `${hidden('nonce', 'old')}<input name="token" value="old">${hidden('csrf', 'old')}`,
    );
    expect([meta.content, ...new FormData(form).values()]).to.eql(['new', 'old', 'old', 'old']);
  });
});

describe('a file that answers send', () => {
  for (const [disposition, name] of [
    ['attachment; filename="a \\"b\\".csv"', 'a "b".csv'],
    ['attachment; filename=plain.csv; size=1', 'plain.csv'],
    [`attachment; filename="x.csv"; filename*=UTF-8''caf%C3%A9.csv`, 'café.csv'],
    ['attachment; filename="caf%E9.csv"', 'café.csv'],
  ]) {
    it(`is saved as ${name} for ${disposition}`, async () => {
      const saved = [];
      HTMLAnchorElement.prototype.click = function () {
        saved.push(this.download);
      };
      afterTest(() => delete HTMLAnchorElement.prototype.click);
      const { sent } = await send({ headers: { 'content-disposition': disposition }, body: 'a,b' });
      expect([saved, await sent[0].response.text()]).to.eql([[name], 'a,b']);
    });
  }

  it('is a refusal when its status says so', async () => {
    const { issues } = await send({
      status: 422,
      headers: { 'content-disposition': 'attachment' },
      json: { a: ['No'] },
    });
    expect(issues).to.eql(['a: No']);
  });
});

describe('a JSON reply to send', () => {
  for (const [status, json, isSaved] of [
    [200, false, false],
    [422, false, false],
    [422, 0, false],
    [200, { success: false }, false],
    [200, { ok: false }, false],
    [200, { valid: false }, false],
    [200, { error: 'No' }, false],
    [200, { status: 'error' }, false],
    [200, { status: 'fail' }, false],
    [200, { id: 1, status: 'error' }, true],
    [200, { errors: [] }, true],
    [200, { errors: { a: 'No' } }, false],
    [201, { errors: { a: 'No' } }, true],
    [200, { errors: [{ code: 4 }] }, false],
    [200, { errors: [{ id: 4, message: 'A logged fault' }] }, true],
    [200, { id: 1, errors: [{ code: 4 }] }, true],
    [200, { issues: [{ title: 'A bug' }] }, true],
    [200, { id: 1, issues: ['A bug'] }, true],
    ...['No', { message: 'No' }, { detail: 'No' }, { msg: 'No' }].map((issue) => [200, { issues: [issue] }, false]),
    ...['path', 'field', 'pointer', 'source'].map((key) => [200, { id: 1, issues: [{ [key]: 'a' }] }, false]),
  ]) {
    it(`${status} ${JSON.stringify(json)} is ${isSaved ? 'a save' : 'a refusal'}`, async () => {
      const { sent, element } = await send({ status, json });
      expect([sent.length, element.valid]).to.eql([Number(isSaved), isSaved]);
    });
  }

  for (const [status, isShown] of [
    [500, false],
    [503, true],
  ]) {
    it(`${status} has its words ${isShown ? 'shown' : 'kept from the person'}`, async () => {
      const { issues } = await send({ status, json: { message: 'The database is down' } });
      expect(issues.join().includes('database')).to.equal(isShown);
    });
  }

  it("places the errors of a formset's rows, which leave out a deleted one", async () => {
    const row = (n, flag = '') => `${field(`g-${n}-name`)}<input type="checkbox" name="g-${n}-DELETE" ${flag}>`;
    const { issues } = await send(
      { status: 400, json: { errors: { g: [{}, { name: ['No'] }] } } },
      hidden('g-TOTAL_FORMS', 3) + row(0, 'checked') + row(1) + row(2),
    );
    expect(issues).to.eql(['g-2-name: No']);
  });

  it("shows a field's error beside one that has no words and no field", async () => {
    const { issues } = await send({
      status: 422,
      json: { errors: [{ field: 'nobody' }, { field: 'a', message: 'No' }] },
    });
    expect(issues).to.include('a: No');
  });

  it('shows an error without words on an empty field, and the other errors with it', async () => {
    const { issues } = await send(
      { status: 422, json: { errors: [{ field: 'a' }, { field: 'b', message: 'No' }] } },
      field('a', '') + field('b'),
    );
    expect(issues.map((issue) => issue[0])).to.eql(['a', 'b']);
  });
});
