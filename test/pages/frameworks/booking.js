import assert from 'node:assert/strict';
import { it } from 'node:test';

export const BOOKED = 'day=2031-03-05&act=book&fp-serialized=1';
export const REFUSAL = 'That day was just taken.';

/** The markup as a server renders it again after a post that it refused. */
export const refused = (markup) =>
  markup.replace('<fp-field', `<fp-field error="${REFUSAL}"`).replace('<input', '<input value="05-03-2031"');

/** What holds for the booking form whichever library sends it. `open(t)` gives a visitor of its page. */
export function submitsOnce(open) {
  it('sends nothing while the form is invalid, and then its serialized values once', async (t) => {
    const user = await open(t);
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.fill('day', '5/3/2031');
    await user.press('Tab');
    await user.seesMessages();
    await user.posted('/bookings');
    user.site.hold('/bookings');
    await user.click('button', { count: 2 });
    await user.posted('/bookings', BOOKED);
    assert.notEqual(user.site.posts('/bookings')[0].headers['sec-fetch-mode'], 'navigate');
  });

  it("sends a held submit once, with its submitter's name, though focus has moved on", async (t) => {
    const user = await open(t);
    const release = user.site.hold('/check');
    await user.fill('day', '5/3/2031');
    await user.seesMessages('day: Checking…');
    await user.click('[value=hold]', { count: 3 });
    await user.click('#day');
    await user.posted('/bookings');
    release();
    await user.posted('/bookings', BOOKED.replace('book', 'hold'));
  });

  it("sends a held Enter with the first button's name", async (t) => {
    const user = await open(t);
    const release = user.site.hold('/check');
    await user.fill('day', '5/3/2031');
    await user.press('Enter');
    await user.posted('/bookings');
    release();
    await user.posted('/bookings', BOOKED);
  });
}
