// The markup that widgets leave in a page. test/outside/widgets runs the widgets themselves.
import { expect } from 'chai';
import { click, mount, mountForm, nextTask, press, recordConsole, type, until } from '../../support/page.js';
import { mountField } from './field-support.js';

const CONCEALED = '<input id="x" name="x" required hidden>';
const SEEN = '<input id="seen">';
const EDITOR = '<div id="seen" contenteditable="true"></div>';
const POPUP = '<div style="position: fixed; right: 0; bottom: 0"><button type="button" id="day">5</button></div>';

async function submit(form) {
  form.requestSubmit();
  await nextTask();
}

describe('the control that a field posts', () => {
  const TOOLBAR = '<select name="font"><option>serif</option></select>';
  for (const [what, attributes, inside, value] of [
    ['the hidden input behind a nameless one', '', `${SEEN}<input type="hidden" name="x" value="1">`, { x: '1' }],
    ['the first that has a name', '', '<input name="x" value="1"><textarea name="y">2</textarea>', { x: '1' }],
    ["an editor's, and not its toolbar's", '', `${TOOLBAR}${EDITOR}<textarea name="x" hidden>1</textarea>`, { x: '1' }],
    [
      "an editor's, in a field with another name",
      'name="b"',
      `${TOOLBAR}${EDITOR}<textarea name="x" hidden>1</textarea>`,
      { b: '1' },
    ],
    [
      "the hidden input with the field's name",
      'name="x"',
      `${SEEN}<input type="hidden" name="a[x]" value="1">`,
      { x: '1' },
    ],
    [
      'the nameless one, in a field with another name',
      'name="b"',
      '<input value="2"><input type="hidden" name="x" value="1">',
      { b: '2' },
    ],
  ]) {
    it(`is ${what}`, async () => {
      const { element } = await mountField(inside, attributes);
      expect(element.value).to.eql(value);
    });
  }
});

describe('the control that is seen in place of a hidden one', () => {
  const pointing = (markup) => `<div>${markup}</div><fp-field for="x"></fp-field>`;
  const wrapping = (markup) => `<fp-field>${CONCEALED}${markup}</fp-field>`;
  const PLACES = {
    'an input in the field': wrapping(SEEN),
    'an editor, before an input': wrapping(`<input>${EDITOR}`),
    'a button, if there is no other': wrapping('<button type="button" id="seen">Pick</button>'),
    'no control of a toolbar': wrapping(`<div role="toolbar"><input></div>${SEEN}`),
    'no control that is hidden itself': wrapping(
      `<p hidden><input></p><input tabindex="-1"><input aria-hidden="true">${SEEN}`,
    ),
    'no control with a name': wrapping(`<input name="other">${SEEN}`),
    'the next sibling': pointing(`${CONCEALED}<span>${SEEN}</span>`),
    'the sibling after the field': `<div>${CONCEALED}<fp-field for="x"></fp-field>${SEEN}</div>`,
    'a sibling before it': pointing(`${SEEN}<i></i>${CONCEALED}`),
    'the combobox around it': pointing(`<div id="seen" role="combobox" tabindex="0"><span>${CONCEALED}</span></div>`),
    'the box around it': pointing(`<div id="seen" tabindex="0">${CONCEALED}</div>`),
  };
  for (const [what, markup] of Object.entries(PLACES)) {
    it(`is ${what}, and takes its label, its error and focus`, async () => {
      const { form, $ } = await mountForm(`<label for="x">Day</label>${markup}`);
      await submit(form);
      const { id, ariaLabel, ariaInvalid } = document.activeElement;
      expect([id, ariaLabel, ariaInvalid]).to.eql(['seen', 'Day', 'true']);
      expect($('#seen').hasAttribute('aria-describedby')).to.equal(true);
    });
  }

  const STRANGERS = {
    'before a label': pointing(`${SEEN}<label>Day</label>${CONCEALED}`),
    'before another posted control': pointing(`${SEEN}<span><input name="y"></span>${CONCEALED}`),
    'before an input of type hidden': pointing(`${SEEN}<input type="hidden" id="x" name="x">`),
    'beside an input that is only styled': `<fp-field><input name="x" required style="color: red">${SEEN}</fp-field>`,
    'in another field': pointing(`${CONCEALED}<fp-field name="y">${SEEN}</fp-field>`),
  };
  for (const [where, markup] of Object.entries(STRANGERS)) {
    it(`is no input ${where}`, async () => {
      const { form, $ } = await mountForm(`<label for="x">Day</label>${markup}`);
      await submit(form);
      expect([$('#seen').ariaLabel, $('#seen').ariaInvalid]).to.eql([null, null]);
    });
  }

  it('keeps a name of its own', async () => {
    for (const [control, label] of [
      ['<input id="seen" aria-label="Mine">', 'Mine'],
      [`<label>Mine ${SEEN}</label>`, null],
    ]) {
      const { $ } = await mountForm(`<label for="x">Day</label>${wrapping(control)}`);
      expect($('#seen').ariaLabel).to.equal(label);
      $('form').replaceChildren();
    }
  });

  it('hands invalid-class on to the control that replaces it', async () => {
    const { form, $ } = await mountField(CONCEALED + SEEN, 'invalid-class="bad"');
    await submit(form);
    const old = $('#seen');
    old.replaceWith(Object.assign(document.createElement('input'), { id: 'new' }));
    await nextTask();
    expect([old.className, $('#new').className, $('#x').className]).to.eql(['', 'bad', 'bad']);
  });

  it('loses the old invalid-class when the form names another', async () => {
    const { element, form, $ } = await mountField(CONCEALED + SEEN, '', 'invalid-class="bad"');
    await submit(form);
    element.setAttribute('invalid-class', 'worse');
    await nextTask();
    expect($('#seen').className).to.equal('worse');
    element.removeAttribute('invalid-class');
    await nextTask();
    expect($('#seen').className).to.equal('');
  });

  it('is found at the submit when the widget has only changed attributes', async () => {
    const { form, input } = await mountField(`<input name="x" required>${SEEN}`);
    input.style.display = 'none';
    await submit(form);
    expect(document.activeElement.id).to.equal('seen');
  });

  it('makes the field required, and touched when it is left', async () => {
    const { field, $ } = await mountField('<input type="text" name="x" hidden><input id="seen" required>');
    $('#seen').focus();
    await press('Tab');
    expect([Object.keys(field.errors), field.touched]).to.eql([['required'], true]);
  });

  it('is named in the console when code sets a value that it may not show', async () => {
    const lines = recordConsole();
    const { field, form } = await mountField(CONCEALED + SEEN);
    form.reset();
    await nextTask();
    expect(lines).to.eql([]);
    field.value = 'a';
    await nextTask();
    expect(lines.join()).to.contain('may not show');
  });
});

describe("an editor's text", () => {
  const AREA = '<textarea name="x" required hidden></textarea>';

  it('is empty when only its paragraph is left', async () => {
    const { field, input } = await mountField(AREA + EDITOR);
    for (const [html, value] of [
      ['<p>a</p>', '<p>a</p>'],
      ['<p><br>&nbsp;</p>', null],
    ]) {
      input.value = html;
      await nextTask();
      expect(field.value).to.equal(value);
    }
  });

  it('is not taken for HTML in a plain textarea', async () => {
    const { field } = await mountField('<textarea name="x">&lt;p></textarea>');
    expect(field.value).to.equal('<p>');
  });

  for (const copies of [true, false]) {
    it(`is ${copies ? 'an edit when it is' : 'named in the console when it is not'} copied at each key`, async () => {
      const lines = recordConsole();
      const { field, form, input, $ } = await mountField(AREA + EDITOR);
      if (copies) $('#seen').addEventListener('input', () => (input.value = $('#seen').textContent));
      await type($('#seen'), 'a');
      await submit(form);
      expect([field.dirty, lines.join().includes('too late')]).to.eql([copies, !copies]);
    });
  }

  for (const [text, button, posted] of [
    ['long', '', ['x=long']],
    ['a', '', []],
    ['a', 'formnovalidate', ['x=a']],
  ]) {
    it(`"${text}", copied only at the submit by <button ${button}>, ${posted.length ? 'is' : 'is not'} posted`, async () => {
      const lines = recordConsole();
      const page = await mountForm(
        `<fp-field><textarea name="x" minlength="3" hidden></textarea>${EDITOR}</fp-field><button ${button}>Go</button>`,
      );
      page.form.addEventListener('submit', () => (page.$('textarea').value = text));
      page.button.click();
      await until(() => page.posts.length || page.$('#seen').ariaInvalid);
      expect([page.posts, lines.join().includes('too late')]).to.eql([posted, !button]);
    });
  }
});

describe('a popup', () => {
  /** Widgets put their popups at the end of the page. */
  async function open(input = '<input name="x" required>', floating = '') {
    const page = await mountForm(`<fp-field>${input}</fp-field><input id="next">${floating}<button>Go</button>`);
    if (!floating) await mount(POPUP);
    page.input.focus();
    return { ...page, $: (selector) => document.querySelector(selector) };
  }

  it('leaves its field untouched, until focus goes on from there', async () => {
    const { field, input, $ } = await open();
    await click($('#day'));
    await click($('#day'));
    input.focus();
    $('#day').focus();
    expect(field.touched).to.equal(false);
    $('#next').focus();
    expect(field.touched).to.equal(true);
  });

  it('does not touch its field again once focus has gone on, and the form is reset', async () => {
    const { field, form, button, $ } = await open();
    $('#day').focus();
    $('#next').focus();
    form.reset();
    await nextTask();
    button.focus();
    expect(field.touched).to.equal(false);
  });

  for (const [what, inside] of [
    ['a submit button', '<button id="day">Save</button>'],
    ['another field', '<fp-field><input id="day" name="y"></fp-field>'],
  ]) {
    it(`is not ${what} that floats over the page`, async () => {
      const { field, $ } = await open(undefined, `<div style="position: fixed">${inside}</div>`);
      $('#day').focus();
      expect(field.touched).to.equal(true);
    });
  }

  it('is not a floating box that the field is in too', async () => {
    const { element, field, $ } = await open();
    element.style.position = 'absolute';
    $('#next').focus();
    expect(field.touched).to.equal(true);
  });

  it("is as a button in a widget's field, which focus may go to meanwhile", async () => {
    const { field, $ } = await mountForm(
      `<fp-field>${CONCEALED}${SEEN}<button type="button" id="bold">B</button></fp-field><input id="next">`,
    );
    $('#seen').focus();
    $('#bold').focus();
    expect(field.touched).to.equal(false);
    $('#next').focus();
    expect(field.touched).to.equal(true);
  });

  it('is left by a click on what takes no focus', async () => {
    const { field, $ } = await open();
    const text = await mount('<p>Some text</p>');
    $('#day').focus();
    await click(text);
    expect(field.touched).to.equal(true);
  });

  it('is not a control of another form that floats over the page', async () => {
    const { field, $ } = await open();
    await mount('<form style="position: fixed"><input id="search"></form>');
    $('#search').focus();
    expect(field.touched).to.equal(true);
  });

  it('is not a button beside a plain input', async () => {
    const { field, $ } = await open('<input name="x"><button type="button" id="help">?</button>');
    $('#help').focus();
    expect(field.touched).to.equal(true);
  });

  it('has a read-only input validated once it has filled that', async () => {
    const { field, input, $ } = await open('<input name="x" readonly minlength="3">');
    $('#day').addEventListener('click', () => (input.value = 'a'));
    await click($('#day'));
    expect(Object.keys(field.errors)).to.eql(['minlength']);
  });
});

describe('a read-only input', () => {
  for (const [attributes, own, isNamed] of [
    ['readonly required', '', true],
    ['readonly', '', false],
    ['required', '', false],
    ['readonly required value="a"', '', false],
    ['readonly required disabled', '', false],
    ['readonly required', 'check-readonly', false],
  ]) {
    it(`is ${isNamed ? '' : 'not '}named in the console as <input ${attributes}> in <fp-field ${own}>`, async () => {
      const lines = recordConsole();
      await mountField(`<input name="x" ${attributes}>`, own);
      expect(lines.join().includes('check-readonly')).to.equal(isNamed);
    });
  }

  it("follows the form's check-readonly", async () => {
    const { element, field } = await mountField('<input name="x" readonly value="a" minlength="3">');
    element.setAttribute('check-readonly', '');
    await nextTask();
    expect(field.invalid).to.equal(true);
  });

  it('is validated when the control in its place is not read-only', async () => {
    const { field } = await mountField(`<input name="x" readonly required hidden>${SEEN}`);
    expect(field.invalid).to.equal(true);
  });
});

describe("a script's write", () => {
  const SELECT = '<select name="x"><option>a</option><option>b</option></select>';
  const WRITES = {
    checked: ['<input type="checkbox" name="x">', (input) => (input.checked = true), true],
    selectedIndex: [SELECT, (select) => (select.selectedIndex = 1), 'b'],
    "an option's selected": [SELECT, (select) => (select.options[1].selected = true), 'b'],
    valueAsNumber: ['<input type="number" name="x">', (input) => (input.valueAsNumber = 4), 4],
  };
  for (const [what, [markup, write, value]] of Object.entries(WRITES)) {
    it(`to ${what} reaches the value`, async () => {
      const { field, input } = await mountField(markup);
      write(input);
      await nextTask();
      expect(field.value).to.equal(value);
    });
  }
});
