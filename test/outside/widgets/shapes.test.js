import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { form, useWidgets } from './support.js';

// Each page has the markup of a real widget, cut down to what a field has to understand.
const open = useWidgets();

const LABEL = '<label for="land">Country</label>';
const wrapped = (markup) => form(`<fp-field>${markup}</fp-field>`);

describe('a search box with an empty name, before its select', () => {
  // As accessible-autocomplete makes it.
  const markup = `${LABEL}<div><input id="land" name="" role="combobox" required></div>
    <select name="land" required style="display: none"><option></option><option>se</option></select>`;
  const script = `land.oninput = () => (document.querySelector('select').value = land.value)`;

  it('is what is seen, and the select has the value', async (t) => {
    const user = await open(t, { body: wrapped(markup), script });
    await user.send();
    await user.hasFocusOn('#land');
    await user.hearsError('#land', 'Select an option');
    await user.type('se');
    await user.hasValue({ land: 'se' });
    await user.send();
    await user.postedEntries({ land: 'se' });
  });

  it('is found under auto too', async (t) => {
    const user = await open(t, { body: form(`<div>${markup}</div>`, 'auto'), script });
    await user.send();
    await user.hasFocusOn('#land');
    await user.hearsError('#land', 'Select an option');
  });
});

describe('an editor in a frame that is marked as not editable', () => {
  // As Jodit makes it.
  const markup = `<div contenteditable="false"><div id="text" contenteditable="true" tabindex="-1"></div></div>
    <textarea name="text" aria-label="Text" required style="display: none"></textarea>`;

  it('takes the focus after a refusal', async (t) => {
    const user = await open(t, { body: wrapped(markup) });
    await user.send();
    await user.hasFocusOn('#text');
  });
});

describe('a part of the form that floats, as a bar with the Send button does', () => {
  const NEXT = { 'a field': '<input name="city" aria-label="City">', 'a submit button': '<button>Save</button>' };

  for (const [what, next] of Object.entries(NEXT)) {
    it(`is no popup under auto, so going to ${what} in it shows the error`, async (t) => {
      const markup = `${LABEL}<input id="land" name="land" required><p style="position: fixed; bottom: 0">${next}</p>`;
      const user = await open(t, { body: form(markup, 'auto') });
      await user.click('#land');
      await user.press('Tab');
      await user.seesErrors('Fill in this field');
    });
  }
});

describe('a widget that starts late, and changes only an attribute', () => {
  // As Fomantic's dropdown does.
  const markup = `${LABEL}<div id="list"><input type="hidden" id="land" name="land" required>Pick</div>`;
  const script = `list.tabIndex = 0; list.onclick = () => (land.value = 'se')`;

  for (const [how, body] of Object.entries({ 'in a field': wrapped(markup), 'under auto': form(markup, 'auto') })) {
    it(`is refused while empty, ${how}`, async (t) => {
      const user = await open(t, { body, script });
      await user.send();
      await user.hasFocusOn('#list');
      await user.hearsError('#list', 'Fill in this field');
      await user.read('#list', (list) => list.click());
      await user.send();
      await user.postedEntries({ land: 'se' });
    });
  }

  it('is named in the console when it is given a value that it may not show', async (t) => {
    const user = await open(t, { body: wrapped(markup), script });
    await user.loads(`{ land: 'se' }`);
    await user.isWarned(/may not show/);
  });
});

describe("another library's element that shows only the input inside it", () => {
  // As Vaadin's text field does.
  const markup = `${LABEL}<x-text><input slot="input" id="land" name="land" required></x-text>`;
  const script = `customElements.define('x-text', class extends HTMLElement {
    checkValidity() { return true; }
    connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<slot name="input"></slot>'; }
  })`;

  it('has its message after it under auto, where that can be seen', async (t) => {
    const user = await open(t, { body: form(markup, 'auto'), script, early: true });
    await user.send();
    await user.seesErrors('Fill in this field');
  });
});

describe('a calendar that opens on focus', () => {
  it('does not cover the reason for a refusal, which is back in its place afterwards', async (t) => {
    const user = await open(t, {
      uses: ['pikaday'],
      body: wrapped('<label for="day">Day</label><input id="day" name="day" required style="display: block">'),
      script: 'new Pikaday({ field: day })',
    });
    const isAbove = (message) =>
      message.getBoundingClientRect().y < document.querySelector('#day').getBoundingClientRect().y;
    await user.send();
    await user.hasFocusOn('#day');
    await user.find('.pika-single:not(.is-hidden)');
    await eventually(() => user.read('[part~=error]', isAbove));
    await user.leaveField();
    await eventually(() => user.read('[part~=error]', isAbove), false);
  });
});

describe("another library's checkbox", () => {
  const define = (members, start) => `customElements.define('x-box', class extends HTMLElement {
    #checked = false;
    get checked() { return this.#checked; }
    set checked(checked) { this.#checked = checked; this.draw(this.firstElementChild); }
    required = true;
    ${members}
    connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>Terms'; ${start} }
  })`;
  const BOXES = {
    // As Ionic's.
    'that posts through a hidden input': [
      '<x-box name="terms" required tabindex="0"><input type="hidden" name="terms"></x-box>',
      define(`draw(input) { input.value = this.checked ? 'on' : ''; }`, 'this.onclick = () => (this.checked = true)'),
    ],
    // As Vaadin's.
    'that holds a native one': [
      '<x-box name="terms" required tabindex="0"><input type="checkbox" name="terms" required></x-box>',
      define(
        'draw(input) { input.checked = this.checked; } checkValidity() { return this.checked; }',
        'this.onclick = () => (this.checked = true)',
      ),
    ],
  };

  for (const [how, [markup, script]] of Object.entries(BOXES)) {
    it(`is one box, when it is one ${how}`, async (t) => {
      const user = await open(t, { body: wrapped(markup), script, early: true });
      await user.send();
      await user.seesErrors('Select this box to continue');
      await user.click('x-box');
      await user.hasValue({ terms: true });
      await user.send();
      await user.postedEntries({ terms: 'on' });
    });
  }
});
