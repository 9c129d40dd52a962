import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, script } from '../site.js';
import { eventually, useBrowser } from '../visitor.js';
import { BOOKED, REFUSAL, refused, submitsOnce } from './booking.js';
import { compile } from './build.js';
import { recipes } from './recipes.js';

const visit = useBrowser();
const FORM = recipes['turbo.html'];
const MORPH = '<meta name="turbo-refresh-method" content="morph">';

const page = (body, head = '') => html(body, script('/app.js') + head);
const open = async (t, routes) =>
  visit(t, {
    '/': page(FORM),
    '/app.js': await compile(`import 'fieldpipe'; import '@hotwired/turbo'`),
    '/bookings': { status: 303, headers: { location: '/done' } },
    '/done': page('<h1>Done</h1>'),
    ...routes,
  });

const summaryHasFocus = () => document.activeElement.localName === 'fp-summary';

async function refresh(user) {
  await user.page.evaluate(async () => {
    const morphed = new Promise((resolve) => addEventListener('turbo:morph', resolve));
    window.Turbo.visit(location.href, { action: 'replace' });
    await morphed;
  });
}

describe('a form that Turbo sends', () => {
  submitsOnce(open);

  for (const [how, head] of Object.entries({ replaces: '', morphs: MORPH })) {
    it(`shows the errors of a 422 page that ${how} it, each time`, async (t) => {
      const user = await open(t, {
        '/': page(FORM, head),
        '/bookings': { status: 422, body: page(refused(FORM), head) },
      });
      for (const day of ['5/3/2031', '6/3/2031']) {
        await user.fill('day', day);
        await user.press('Tab');
        await user.seesMessages();
        await user.click();
        await user.seesMessages(`day: ${REFUSAL}`);
        await user.seesInSummary(REFUSAL);
        await eventually(() => user.page.evaluate(summaryHasFocus));
      }
      await user.posted('/bookings', BOOKED, BOOKED.replace('05', '06'));
    });
  }

  it('gets back the novalidate, the ARIA and the message that a morph took away', async (t) => {
    const user = await open(t, { '/': page(FORM, MORPH) });
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await refresh(user);
    await user.seesMessages('day: Fill in this field');
    const read = (form) => [
      form.noValidate,
      form.day.getAttribute('aria-invalid'),
      form.querySelectorAll('fp-messages').length,
    ];
    assert.deepEqual(await user.read('form', read), [true, 'true', 1]);
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.posted('/bookings', BOOKED);
  });

  it("keeps the author's messages described and announced through a morph", async (t) => {
    const markup = FORM.replace(
      '</fp-field>',
      '<fp-messages><i slot="required">Pick a day.</i></fp-messages></fp-field>',
    );
    const user = await open(t, { '/': page(markup, MORPH) });
    await user.click();
    await user.seesMessages('day: Pick a day.');
    await refresh(user);
    await user.seesMessages('day: Pick a day.');
    await user.fill('day', 'x');
    await eventually(() => user.read('[aria-live=polite]', ({ textContent }) => /Enter a date/.test(textContent)));
  });

  it('validates the text that a morph left in an input', async (t) => {
    const user = await open(t, { '/': page(FORM, MORPH) });
    await user.fill('day', '5/3/2031');
    await user.press('Tab');
    await refresh(user);
    await user.seesTexts('');
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.posted('/bookings');
  });

  it('can be sent again from the snapshot that Back restores, with its text', async (t) => {
    const user = await open(t);
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.sees('h1', 'Done');
    await user.back();
    await user.find('form');
    await user.seesMessages();
    await user.fill('day', '6/3/2031');
    await user.click();
    await user.posted('/bookings', BOOKED, BOOKED.replace('05', '06'));
  });

  it('has no stale or doubled message in a snapshot that was taken with an error', async (t) => {
    const user = await open(t, { '/': page(`${FORM}<a id="leave" href="/done">Leave</a>`) });
    await user.fill('day', '5/3/2031');
    await user.page.keyboard.type('x');
    await user.click();
    await user.find('[aria-invalid=true]');
    await user.click('#leave');
    await user.sees('h1', 'Done');
    await user.back();
    await user.seesTexts('5/3/2031x');
    await user.seesMessages();
    assert.equal(await user.page.$('[aria-invalid=true]'), null);
    await user.fill('day', '');
    await user.click();
    await user.seesMessages('day: Fill in this field');
  });

  it('is bound again when a stream replaces the inner form', async (t) => {
    const markup = FORM.replace('<form', '<form id="booking"');
    const [inner] = /<form.*<\/form>/s.exec(refused(markup));
    const body = `<turbo-stream action="replace" target="booking"><template>${inner}</template></turbo-stream>`;
    const headers = { 'content-type': 'text/vnd.turbo-stream.html' };
    const user = await open(t, { '/': page(markup), '/bookings': { status: 422, headers, body } });
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.seesMessages(`day: ${REFUSAL}`);
    await user.fill('day', '');
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.posted('/bookings', BOOKED);
  });
});
