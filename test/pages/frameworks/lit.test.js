import { describe, it } from 'node:test';
import { json } from '../site.js';
import { useBrowser } from '../visitor.js';
import { app } from './build.js';

const visit = useBrowser();
const signUp = async (t, routes) =>
  visit(t, { ...(await app(`import 'recipe:sign-up.ts'`, '<sign-up></sign-up>')), '/accounts': json({}), ...routes });

describe("a form in a Lit element's shadow root", () => {
  it('refuses, holds and then sends once, while its host renders at every change', async (t) => {
    const user = await signUp(t);
    await user.click();
    await user.seesMessages('name: Fill in this field');
    const release = user.site.hold('/check');
    await user.page.keyboard.type('ada');
    await user.sees('output', 'Not saved yet');
    await user.press('Enter');
    await user.click();
    await user.seesMessages('name: Checking…');
    await user.posted('/accounts');
    release();
    await user.posted('/accounts', '{"name":"ada"}');
  });

  it("keeps its text and a server's error when its host is put back into the page", async (t) => {
    const user = await signUp(t, { '/accounts': json({ errors: { name: 'Taken.' } }, 422) });
    await user.fill('name', 'ada');
    await user.click();
    await user.seesMessages('name: Taken.');
    await user.read('sign-up', async (host) => {
      host.remove();
      await new Promise((resolve) => setTimeout(resolve));
      document.body.append(host);
    });
    await user.seesTexts('ada');
    await user.seesMessages('name: Taken.');
    await user.fill('name', 'bea');
    // In a shadow root the messages take up room, so the check's could move the button from under a click.
    await user.press('Enter');
    await user.posted('/accounts', '{"name":"ada"}', '{"name":"bea"}');
  });
});
