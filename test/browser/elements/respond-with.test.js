import { expect } from 'chai';
import { click, fill, messageIn, mountForm, nextTask, type, until } from '../../support/page.js';
import { endpoint } from '../../support/server.js';

const FIELDS =
  '<fp-field><input name="name" value="Ann"></fp-field><fp-field><input name="city" value="Oslo"></fp-field>';
const NOT_SENT = 'We could not send the form. Try again';

/** A form that has been submitted, and whose `respondWith` promises the test ends. */
async function responding(fields = FIELDS) {
  const page = await mountForm(fields);
  const replies = [];
  page.element.addEventListener('fp-submit', (event) => {
    event.respondWith(new Promise((resolve, reject) => replies.push({ resolve, reject })));
  });
  await click(page.button);
  const ended = async () => {
    await until(() => !page.element.submitting);
    await page.element.updateComplete;
  };
  return { ...page, replies, ended };
}

describe('respondWith', () => {
  it('takes the place of the native submit, and ignores repeats until it ends', async () => {
    const { element, input, button, posts, replies, ended } = await responding();
    expect(element.matches(':state(submitting)')).to.equal(true);
    await fill(input, 'Bo');
    await click(button);
    expect(replies).to.have.length(1);
    replies[0].resolve({ id: 1 });
    await ended();
    expect([posts, messageIn(element), element.matches(':state(submitting)')]).to.eql([[], '', false]);
    await click(button);
    expect(replies).to.have.length(2);
  });

  const refusals = {
    issues: () => ({ issues: [{ path: ['city'], key: 'served', kind: 'invalid', message: 'Not there' }] }),
    errors: () => ({ errors: { city: ['Not there'] } }),
    "a Response's JSON": () => Response.json({ errors: [{ pointer: '#/city', detail: 'Not there' }] }, { status: 422 }),
    "an axios reply's data": () =>
      Promise.reject({ response: { status: 422, data: { errors: { city: 'Not there' } } } }),
  };
  for (const [what, result] of Object.entries(refusals)) {
    it(`shows ${what} on the field, until that is edited`, async () => {
      const { element, $, button, replies, ended } = await responding();
      const city = $('[name=city]');
      replies[0].resolve(result());
      await ended();
      expect([messageIn(city.parentElement), messageIn(element)]).to.eql(['Not there', 'Not there']);
      expect(document.activeElement === city).to.equal(true);
      await click(button);
      expect(replies).to.have.length(1);
      await type(city, 'x');
      expect(messageIn(element)).to.equal('');
    });
  }

  const failures = {
    'a rejection': () => Promise.reject(new TypeError('Failed to fetch')),
    'a failed Response': () => new Response('<h1>Oops</h1>', { status: 500 }),
    'a failed Response with no errors in its list': () => Response.json({ errors: [] }, { status: 503 }),
    'a reply that never ends': async () =>
      fetch((await endpoint({ status: 422, json: 'x'.repeat(100_000), endless: true })).url),
  };
  for (const [what, result] of Object.entries(failures)) {
    it(`shows a form error for ${what}, keeps the text, and lets the user try again`, async () => {
      const { element, input, button, replies, ended } = await responding();
      replies[0].resolve(result());
      await ended();
      expect([messageIn(element), input.value]).to.eql([NOT_SENT, 'Ann']);
      await click(button);
      expect([replies.length, messageIn(element)]).to.eql([2, '']);
    });
  }

  it("shows a refusal's own message, and an error that matches no field, for the form", async () => {
    const { element, button, replies, ended } = await responding();
    replies[0].resolve(Response.json({ message: 'Sold <b>out</b>' }, { status: 409 }));
    await ended();
    expect(messageIn(element)).to.equal('Sold <b>out</b>');
    await click(button);
    replies[1].resolve({ errors: { coupon: 'Expired', card: 'Declined' } });
    await ended();
    expect(messageIn(element)).to.equal('Expired Declined');
  });

  it('says that sending failed although every field is disabled, and lets the user try again', async () => {
    const { element, button, replies, ended } = await responding('<fp-field><input name="name" disabled></fp-field>');
    replies[0].reject(new TypeError('Failed to fetch'));
    await ended();
    expect(messageIn(element)).to.equal(NOT_SENT);
    await click(button);
    expect([replies.length, messageIn(element)]).to.eql([2, '']);
  });

  it('leaves the body for the author to read', async () => {
    const { replies, ended } = await responding();
    const response = Response.json({ id: 7 });
    replies[0].resolve(response);
    await ended();
    expect(await response.json()).to.eql({ id: 7 });
  });

  it('lands no error on text that was replaced meanwhile, but says that nothing was saved', async () => {
    const { element, field, input, replies, ended } = await responding();
    await fill(input, 'Bo');
    replies[0].resolve({ errors: { name: 'Ann is taken' } });
    await ended();
    expect([field.valid, messageIn(element)]).to.eql([true, NOT_SENT]);
  });

  it('puts an error on its row when the rows have moved meanwhile', async () => {
    const row = (name) => `<fp-field><input name="guests" value="${name}"></fp-field>`;
    const { $, field, replies, ended } = await responding(
      `<fp-array name="guests">${row('Ann')}${row('Bo')}</fp-array>`,
    );
    $('fp-array').append(field);
    await nextTask();
    replies[0].resolve({ errors: { 'guests[0]': 'Not invited' } });
    await ended();
    expect([messageIn(field), messageIn($('fp-field'))]).to.eql(['Not invited', '']);
  });

  it('throws when it is called too late', async () => {
    const { element, button } = await mountForm('');
    let event;
    element.addEventListener('fp-submit', (submit) => (event = submit));
    await click(button);
    expect(() => event.respondWith(Promise.resolve())).to.throw(/before any await/);
  });
});
