import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { json } from '../site.js';
import { inFirefox, useBrowser } from '../visitor.js';
import { elements } from '../../node/surface/describe.js';
import { app, onServer } from './build.js';

const visit = useBrowser();

async function mount(t, path) {
  const code = `import 'fieldpipe'; import App from '${path}'; import { createApp } from 'vue'; createApp(App).mount(root)`;
  return visit(t, { ...(await app(code)), '/bookings': json({}), '/party': json({}) });
}

describe('v-model', () => {
  it('gives the text on an input and the parsed value on a field, and a held submit is sent once', async (t) => {
    const user = await mount(t, 'recipe:Booking.vue');
    await user.click();
    await user.seesMessages('name: Fill in this field', 'day: Fill in this field');
    const release = user.site.hold('/check');
    await user.fill('name', 'Ada');
    await user.fill('day', '5/3/2031');
    await user.sees('output', 'Ada 2031');
    await user.seesTexts('Ada', '5/3/2031');
    await user.click('button', { count: 2 });
    await user.posted('/bookings');
    release();
    await user.posted('/bookings', '{"name":"Ada","day":"2031-03-05"}');
    await user.seesTexts('Ada', '05-03-2031');
  });

  it('leaves text that does not parse, through later renders', async (t) => {
    const user = await mount(t, 'recipe:Booking.vue');
    await user.fill('day', '5/3/2031x');
    await user.fill('name', 'Ada');
    await user.sees('output', 'Ada');
    await user.seesTexts('Ada', '5/3/2031x');
    await user.click();
    await user.posted('/bookings');
  });

  it('follows a field that updates on blur, when it is lazy', async (t) => {
    const user = await mount(t, './Modifiers.vue');
    await user.fill('day', '5/3/2031');
    await user.sees('output', '[2,["ham"]]');
    await user.press('Tab');
    await user.sees('output', '2031 [2,["ham"]]');
    await user.fill('day', '6/3/2032');
    await user.press('Enter');
    await user.sees('output', '2032 [2,["ham"]]');
    await user.posted('/save', '{"day":"2032-03-06","seats":2,"toppings":["ham"],"code":null}');
    await user.fill('day', 'soon');
    await user.press('Tab');
    await user.sees('output', '[2,["ham"]]');
    await user.seesTexts('soon', '2', '');
  });

  it('keeps an uncommitted edit through a render', async (t) => {
    const user = await mount(t, './Modifiers.vue');
    await user.fill('day', '5/3/20');
    await user.read('#egg', (box) => box.click());
    await user.sees('output', '[2,["ham","egg"]]');
    await user.seesTexts('5/3/20', '2', '');
  });

  it('carries a number as it is being typed, and a set', async (t) => {
    const user = await mount(t, './Modifiers.vue');
    await user.fill('seats', '1.50');
    await user.seesTexts('', '1.50', '');
    await user.click('#egg');
    await user.click('#ham');
    await user.sees('output', '[1.5,["egg"]]');
  });

  it('writes what code sets, and that is what is validated', async (t) => {
    const user = await mount(t, './Modifiers.vue');
    await user.fill('code', 'x');
    await user.click();
    await user.find('fp-field.error');
    await user.seesMessages('code: Match the requested format');
    await user.click('#suggest');
    await user.seesTexts('02-01-2040', '1,500', 'LHR');
    await user.click();
    await user.posted('/save', '{"day":"2040-01-02","seats":1500,"toppings":["ham","egg"],"code":"LHR"}');
    await user.seesMessages();
  });
});

describe('v-model on a field', () => {
  /** Gives the steps of a composition in the focused input. Firefox lets no test drive its IME, so it gets the events. */
  async function imeOf({ page }) {
    if (!inFirefox) {
      const session = await page.createCDPSession();
      return {
        compose: (text) => session.send('Input.imeSetComposition', { text, selectionStart: 0, selectionEnd: 0 }),
        commit: (text) => session.send('Input.insertText', { text }),
      };
    }
    const step = (data, ends) => {
      const input = document.activeElement;
      const fire = (type) => input.dispatchEvent(new CompositionEvent(type, { bubbles: true, data }));
      if (!input.value) fire('compositionstart');
      input.value = data;
      input.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true, data }));
      if (ends) fire('compositionend');
    };
    return { compose: (text) => page.evaluate(step, text), commit: (text) => page.evaluate(step, text, true) };
  }

  async function keepsThroughRender(user, name, text) {
    await user.page.evaluate('render()');
    assert.equal(await user.read(`[name=${name}]`, (input) => input.value), text);
  }

  it('takes what an IME composed, through renders during and after that', async (t) => {
    const user = await mount(t, './Models.vue');
    const ime = await imeOf(user);
    await user.click('[name=name]');
    await ime.compose('やまだ');
    await keepsThroughRender(user, 'name', 'やまだ');
    await ime.commit('山田');
    await user.sees('#name', '"山田"');
    await keepsThroughRender(user, 'name', '山田');
  });

  it('takes a word that an Android keyboard is still composing', async (t) => {
    const user = await mount(t, './Models.vue');
    await user.page.evaluate(() => void Object.defineProperty(navigator, 'userAgent', { value: 'Android' }));
    const ime = await imeOf(user);
    await user.click('[name=name]');
    await ime.compose('Ad');
    await keepsThroughRender(user, 'name', 'Ad');
    await ime.compose('Ada');
    await user.sees('#name', '"Ada"');
    await keepsThroughRender(user, 'name', 'Ada');
  });

  it('takes an edit that is debounced', async (t) => {
    const user = await mount(t, './Models.vue');
    await user.fill('slow', 'Ada');
    await user.sees('#slow', '"Ada"');
    await keepsThroughRender(user, 'slow', 'Ada');
  });

  it('loses no key to a render that the key itself causes', async (t) => {
    const user = await mount(t, './Models.vue');
    await user.fill('both', 'Ada');
    await user.sees('#both', '"Ada"');
    await user.fill('text', 'Ada');
    await user.sees('#text', '"Ada"');
  });

  it('gives, under trim, the null of an emptied field and a value that is no text', async (t) => {
    const user = await mount(t, './Models.vue');
    await user.fill('trimmed', '');
    await user.sees('#trimmed', 'null');
    await user.fill('day', '5/3/2031');
    await user.sees('#day', '2031');
    await user.fill('lazy', '');
    await user.fill('trimmed', ' Cy ');
    await user.sees('#lazy', 'null');
    await user.sees('#trimmed', '"Cy"');
    await user.sees('#day', '2031');
  });
});

describe('a bound setting that becomes null', () => {
  it('no longer limits a number, fills a field, or sends by fetch', async (t) => {
    const user = await mount(t, './Settings.vue');
    await user.fill('weight', '7.25');
    await user.click();
    await user.find('[name=weight][aria-invalid=true]');
    await user.click('#off');
    await user.seesMessages();
    await user.seesTexts('7.25', '');
    await user.click();
    await user.sees('h1', 'Thanks');
    await user.posted('/order', 'weight=7.25&seats=');
  });

  it('is gone, for each attribute of each tag, in either spelling', async (t) => {
    const code = `import 'fieldpipe'; import { h, render } from 'vue'; Object.assign(window, { h, render })`;
    const user = await visit(t, await app(code));
    const settings = elements()
      .filter(({ tagName }) => tagName !== 'fp-inspector')
      .flatMap(({ tagName, attributes = [] }) => attributes.map(({ name }) => [tagName, name]));
    assert.ok(settings.length > 50);
    const left = await user.page.evaluate((settings) => {
      const { h, render } = window;
      return settings.flatMap(([tag, attribute]) => {
        const property = attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        const stays = (name, value) => {
          const host = document.createElement('div');
          for (const given of [value, null]) render(h(tag, { [name]: given }), host);
          return ![null, undefined, false].includes(host.firstChild[property]);
        };
        return [attribute, property].filter((name) => [5, '5', '', true].some((value) => stays(name, value)));
      });
    }, settings);
    assert.deepEqual(left, []);
  });
});

describe('a group in ref()', () => {
  it('binds, and renders its rows and its status', async (t) => {
    const user = await mount(t, './Guests.vue');
    await user.seesTexts('Ada');
    await user.click('#add');
    await user.sees('output', 'invalid');
    await user.click();
    await user.seesMessages('guests[1]: Fill in this field');
    await user.fill('guests[1]', 'Bea');
    await user.sees('output', 'valid');
    await user.click('#remove');
    await user.seesTexts('Bea');
    await user.click();
    await user.posted('/save', '{"guests":["Bea"]}');
  });
});

describe('useControl and useRows', () => {
  async function editsAndSaves(user) {
    await user.click('[name=add]');
    await user.click('[type=submit]');
    await user.seesMessages('guests[1]: Fill in this field');
    await user.click('[name=remove]');
    await user.seesMessages('guests[0]: Fill in this field');
    await user.fill('guests[0]', 'Bea');
    const release = user.site.hold('/party');
    await user.press('Enter');
    await user.sees('output', 'Saving…');
    release();
    await user.sees('output', 'Saved');
    await user.posted('/party', '{"guests":["Bea"]}');
  }

  it("lose no key or choice of an input's own v-model to the render that they cause", async (t) => {
    const user = await mount(t, './Watched.vue');
    await user.fill('text', 'Ada');
    await user.press('Tab');
    await user.press('l');
    await user.sees('output', 'Ada large Ada large');
  });

  it('render the rows and the save', async (t) => {
    const user = await mount(t, 'recipe:Party.vue');
    await user.seesTexts('Ada');
    await editsAndSaves(user);
  });

  it('are rendered by a server, and keep what was typed before they hydrate', async (t) => {
    const imports = `import Party from 'recipe:Party.vue'; import { createSSRApp } from 'vue';`;
    const { markup } = await onServer(
      `${imports} export const markup = require('vue/server-renderer').renderToString(createSSRApp(Party))`,
    );
    const client = `${imports} window.hydrate = () => void createSSRApp(Party).mount(root)`;
    const user = await visit(t, { ...(await app(client, await markup)), '/party': json({}) });
    await user.sees('output', 'Saved');
    await user.fill('guests[0]', 'Ann');
    await user.page.evaluate('hydrate()');
    await user.sees('output', 'Not saved');
    await user.seesTexts('Ann');
    await editsAndSaves(user);
  });
});
