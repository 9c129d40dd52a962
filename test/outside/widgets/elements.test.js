import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, inFirefox } from '../../pages/visitor.js';
import { form, moduleOf, useWidgets } from './support.js';

const open = useWidgets();

const shoelace = (...names) =>
  names.map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`).join('');

const LIBRARIES = {
  'sl-input': moduleOf(shoelace('input', 'select', 'option', 'checkbox', 'radio-group', 'radio')),
  'wa-input': moduleOf(`import '@awesome.me/webawesome/dist/components/input/input.js'`),
  'md-outlined-text-field': moduleOf(`import '@material/web/textfield/outlined-text-field.js'`),
};

const start = (t, tag, body, early) =>
  open(t, {
    body: form(body),
    routes: { '/library.js': LIBRARIES[tag] },
    script: `await import('/library.js')`,
    early,
  });

for (const tag of Object.keys(LIBRARIES)) {
  describe(`<${tag}>`, () => {
    const input = `<${tag} name="usr_nm" label="User name" required minlength="3"></${tag}>`;

    for (const early of [true, false]) {
      it(`is bound, when it is defined ${early ? 'before' : 'after'} the field`, async (t) => {
        const user = await start(t, tag, `<fp-field>${input}</fp-field>`, early);
        await user.send();
        await user.hasFocusOn(tag);
        await user.hearsError('input[required]', 'Fill in this field');
        await user.type('Ad');
        await user.seesErrors('Enter at least 3 characters');
        await user.type('a');
        await user.hasValue({ usr_nm: 'Ada' });
        await user.send();
        await user.postedEntries({ usr_nm: 'Ada' });
      });
    }

    it("is described by its error in the browser's accessibility tree", { skip: inFirefox }, async (t) => {
      const user = await start(t, tag, `<fp-field>${input}</fp-field>`);
      await user.send();
      await user.seesErrors('Fill in this field');
      const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
      const { description, invalid } = all(await user.page.accessibility.snapshot()).find(
        ({ role }) => role === 'textbox',
      );
      assert.deepEqual([description, invalid], ['Fill in this field', 'true']);
    });

    it('is named by its label in the summary', async (t) => {
      const user = await start(t, tag, `<fp-summary></fp-summary><fp-field>${input}</fp-field>`);
      await user.send();
      await user.sees('[part=link]', 'User name: Fill in this field');
    });

    it('is bound under auto', async (t) => {
      const routes = { '/library.js': LIBRARIES[tag] };
      const user = await open(t, { body: form(input, 'auto'), routes, script: `await import('/library.js')` });
      await user.hasValue({ usr_nm: null });
      await user.send();
      await user.seesErrors('Fill in this field');
      await user.type('Ada');
      await user.hasValue({ usr_nm: 'Ada' });
    });

    it('still blocks the submit when it is in no field', async (t) => {
      const user = await start(t, tag, input);
      await user.send();
      await user.hasFocusOn(tag);
      await user.posted('/save');
      await user.type('Ada');
      await user.send();
      await user.postedEntries({ usr_nm: 'Ada' });
    });
  });
}

describe("Shoelace's choices", () => {
  it('are bound, though they fire no native event', async (t) => {
    const user = await start(
      t,
      'sl-input',
      `<fp-field><sl-checkbox name="terms" required>Terms</sl-checkbox></fp-field>
      <fp-field><sl-radio-group name="size" label="Size" required><sl-radio value="s">Small</sl-radio></sl-radio-group></fp-field>
      <fp-field><sl-select name="land" label="Country" required><sl-option value="no">Norway</sl-option></sl-select></fp-field>
      <fp-summary></fp-summary>`,
    );
    await user.send();
    const labelsOf = (links) => links.map((link) => link.textContent.split(':')[0]);
    await eventually(() => user.readAll('[part=link]', labelsOf), ['Terms', 'Size', 'Country']);
    await user.click('sl-checkbox');
    await user.click('sl-radio');
    await user.read('sl-select', (select) => select.focus());
    await user.press('Enter');
    await user.find('sl-select[open]');
    await user.press('ArrowDown');
    await user.press('Enter');
    await user.hasValue({ terms: true, size: 's', land: 'no' });
    await user.seesErrors();
  });
});

describe("another library's control whose children take the focus", () => {
  it('shows its error once focus has left it, and not while focus moves inside', async (t) => {
    const radios = '<sl-radio value="s">Small</sl-radio><sl-radio value="l">Large</sl-radio><a href="#sizes">Sizes</a>';
    const body = `<fp-field><sl-radio-group name="size" label="Size" required>${radios}</sl-radio-group></fp-field>`;
    const user = await start(t, 'sl-input', body);
    await user.find('sl-radio[tabindex="0"]');
    await user.press('Tab');
    await user.hasFocusOn('sl-radio');
    await user.press('Tab');
    await user.hasFocusOn('a');
    await user.seesErrors();
    await user.press('Tab');
    await user.seesErrors('Fill in this field');
  });
});
