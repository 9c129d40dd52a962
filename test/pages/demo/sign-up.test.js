import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './visitor.js';

describe('the sign-up page', () => {
  const visit = useBrowser();

  async function fillIn(user, username) {
    await user.fill('#username', `${username}\tname@example.com\tlong enough\tlong enough\t `);
  }

  it('signs up by keyboard alone', async (t) => {
    const user = await visit(t, '/sign-up');
    await fillIn(user, 'heron');
    await user.press('Tab');
    await user.press('Enter');
    await user.sees('#done', /Welcome, heron/);
    assert.equal(user.posts.filter((path) => path === '/api/accounts').length, 1);
  });

  it('says that a username is taken', async (t) => {
    const user = await visit(t, '/sign-up');
    await user.fill('#username', 'admin\t');
    await user.seesMessage('#username', /is taken/);
  });

  it('compares the passwords again when the first one changes', async (t) => {
    const user = await visit(t, '/sign-up');
    await user.fill('#password', 'long enough\tlong enough!\t');
    await user.seesMessage('#repeat', /same value/);
    await user.fill('#password', 'long enough!');
    await user.seesMessage('#repeat', /^$/);
  });

  it('moves to a summary whose links lead to the fields', async (t) => {
    const user = await visit(t, '/sign-up');
    await user.click('form > button');
    await user.has('fp-summary:focus-within');
    await user.seesMessage('#terms', /Select this box/);
    await user.press('Tab');
    await user.press('Tab');
    await user.press('Enter');
    await user.has('#email:focus');
    assert.deepEqual(user.posts, []);
  });

  it('draws one frame around the focused summary, and a thicker one than without focus', async (t) => {
    const user = await visit(t, '/sign-up');
    await user.click('form > button');
    await user.has('fp-summary:focus-within');
    const frame = await user.page.$eval('fp-summary', ({ shadowRoot }) => {
      const { outlineColor, borderTopColor, outlineOffset, outlineWidth } = getComputedStyle(shadowRoot.activeElement);
      const gap = parseFloat(outlineOffset);
      return {
        oneColour: outlineColor === borderTopColor,
        joined: gap <= 0,
        thicker: gap + parseFloat(outlineWidth) >= 2,
      };
    });
    assert.deepEqual(frame, { oneColour: true, joined: true, thicker: true });
  });

  it('changes the language of the errors that are showing, and keeps the text', async (t) => {
    const user = await visit(t, '/sign-up');
    await user.fill('#email', 'nonsense\t');
    await user.page.select('#language', 'de');
    await user.sees('[for=password]', /^Passwort$/);
    await user.seesMessage('#email', /E-Mail/);
    await user.page.select('#language', 'ar');
    await user.seesMessage('#email', /\p{Script=Arabic}/u);
    await user.has('#email:dir(rtl)');
    await user.audit();
    await user.page.select('#language', 'en');
    await user.seesMessage('#email', /^Enter an email address/);
    assert.deepEqual(await user.values('#email'), ['nonsense']);
  });

  it('shows no password in the inspector', async (t) => {
    const user = await visit(t, '/sign-up');
    await fillIn(user, 'heron');
    await user.sees('fp-inspector', /^(?!.*long enough).*heron/);
  });

  it('works without JavaScript, and sends no password back', async (t) => {
    const user = await visit(t, '/sign-up', { scripts: false });
    await fillIn(user, 'admin');
    await user.submitAndLoad();
    await user.sees('.refused', /Username: That username is taken/);
    assert.deepEqual(await user.values('#username, #email, #password'), ['admin', 'name@example.com', '']);
    await user.fill('#username', 'heron\t\tlong enough\tlong enough');
    await user.submitAndLoad();
    await user.sees('#done', /Welcome, heron/);
  });

  it('is accessible and fits a phone when empty, pending and in error', async (t) => {
    const user = await visit(t, '/sign-up');
    await user.audit();
    const release = user.hold();
    await user.fill('#username', 'admin');
    await user.seesMessage('#username', /Checking/);
    await user.audit();
    release();
    await user.click('form > button');
    await user.sees('fp-summary', /There is a problem/);
    await user.audit();
  });
});
