import { expect } from 'chai';
import { FormControl, FormGroup } from '../../../src/index.ts';
import { messageIn, mount, mountForm, nextTask, recordConsole } from '../../support/page.js';
import { freshName, pinElement } from './field-support.js';

const fieldsIn = (element) => [...element.querySelectorAll('fp-field')];

describe('auto gives a field', () => {
  for (const [markup, count] of [
    ['<input type="hidden" name="a" required>', 1],
    ['<input type="hidden" name="a" data-fp-min="1">', 1],
    ['<input type="hidden" required>', 0],
    ['<input type="hidden" name="a" data-fp-hidden>', 0],
    ['<input required value="a">', 1],
    ['<input pattern="a" value="b">', 1],
    ['<input pattern="a" value="a">', 0],
    ['<input type="radio" required>', 0],
    ['<input type="checkbox" required><input type="checkbox" required>', 2],
    ['<input type="radio" name="a"><input type="radio" name="a"><input type="radio" name="b">', 2],
    ['<div contenteditable><input name="a"></div>', 0],
  ]) {
    it(`${count} times for ${markup}`, async () => {
      const { element } = await mountForm(markup, 'auto');
      expect(fieldsIn(element)).to.have.length(count);
    });
  }

  it('to no nameless control of a form with novalidate', async () => {
    expect(fieldsIn(await mount('<fp-form auto><form novalidate><input required></form></fp-form>'))).to.eql([]);
  });

  it("to no nameless control that is a widget's, or is inside one", async () => {
    const { element } = await mountForm(
      '<div><input name="a" hidden><div contenteditable="false" role="combobox" tabindex="0"></div></div>' +
        '<div><input name="b" hidden><div role="combobox" tabindex="0"><input required></div></div>' +
        '<div><input name="c" hidden><input required></div>',
      'auto',
    );
    expect(fieldsIn(element)).to.have.length(3);
  });

  it('to a control that becomes required, and takes it from one that is ignored later', async () => {
    const { element, input } = await mountForm('<p><input></p>', 'auto');
    input.required = true;
    await nextTask();
    expect(fieldsIn(element)).to.have.length(1);
    input.toggleAttribute('data-fp-ignore');
    await nextTask();
    expect([fieldsIn(element).length, element.valid]).to.eql([0, true]);
  });

  it('again to a control that has lost its own, and then shows its error', async () => {
    const { element, form, input } = await mountForm('<input name="a" required>', 'auto');
    for (const ignored of [true, false]) {
      input.toggleAttribute('data-fp-ignore', ignored);
      await nextTask();
    }
    form.requestSubmit();
    await nextTask();
    expect(messageIn(element)).to.equal('Fill in this field');
  });

  it('to a control that comes deep inside other markup', async () => {
    const { element, form } = await mountForm('', 'auto');
    form.insertAdjacentHTML('beforeend', 'Text<div><p><input name="a" value="1"></p></div>');
    await nextTask();
    expect(element.value).to.eql({ a: '1' });
  });

  it('to the controls of a form that takes the place of the first', async () => {
    const { element } = await mountForm('<input name="a">', 'auto');
    element.innerHTML = '<form><input name="matches" value="1"><input name="children" value="2"></form>';
    await nextTask();
    expect(element.value).to.eql({ matches: '1', children: '2' });
  });

  it('to a control that came while the form was out of the page', async () => {
    const { element, form } = await mountForm('', 'auto');
    const host = element.parentNode;
    element.remove();
    await nextTask();
    form.insertAdjacentHTML('beforeend', '<input name="a" value="1">');
    host.append(element);
    await nextTask();
    expect(element.value).to.eql({ a: '1' });
  });

  it("to another library's control once that is defined", async () => {
    const tag = freshName();
    const { element } = await mountForm(`<${tag} name="pin" value="12"></${tag}>`, 'auto');
    customElements.define(tag, pinElement());
    await nextTask();
    expect(element.value).to.eql({ pin: '12' });
  });

  it('that takes no room', async () => {
    const { field } = await mountForm('<input name="a">', 'auto');
    expect(getComputedStyle(field).display).to.equal('contents');
  });

  it('whose error does not come back once it is mended, at a later change to the page', async () => {
    const { form, field, input } = await mountForm('<input name="a" data-fp-error="Taken">', 'auto');
    input.value = 'b';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await nextTask();
    form.insertAdjacentHTML('beforeend', '<input name="b">');
    await nextTask();
    expect(field.errors).to.eql({});
  });
});

describe('the field that auto makes stands', () => {
  const A = '<input id="a" name="a">';
  const PLACES = {
    'after the hint in its box': `<p>${A}<small id="before">Hint</small></p>`,
    'before a hint that is directly in the form': `<label id="before">${A}</label><small>Hint</small>`,
    'before another control in its box': `<p><label id="before">${A}</label><small>Hint</small><input name="b"></p>`,
    'before a box that holds another control': `<p><label id="before">${A}</label><span><input name="b"></span></p>`,
    'after its own label': `${A}<label id="before" for="a">A</label>`,
    "before another control's label": `<input id="before" name="a"><label for="b">B</label>`,
    'after a hidden input in its box': `<p>${A}<input type="hidden" name="t" id="before"></p>`,
  };
  for (const [where, markup] of Object.entries(PLACES)) {
    it(where, async () => {
      const { form, field } = await mountForm(markup, 'auto');
      form.insertAdjacentHTML('beforeend', '<input name="later">');
      await nextTask();
      expect(field.previousElementSibling.id).to.equal('before');
    });
  }

  it('in the order of the controls that share a label', async () => {
    const { element } = await mountForm('<label><input name="a" value="1"><input name="b" value="2"></label>', 'auto');
    expect(fieldsIn(element).map(({ value }) => value)).to.eql(['1', '2']);
  });
});

describe('a model that does not fit the page', () => {
  const text = () => new FormControl();
  const SLIPS = {
    'a control and an input that each lack the other': [
      () => ({ town: text() }),
      '<input name="twon">',
      /"twon".*"town"/,
    ],
    'a nested control, by its path': [() => ({ a: new FormGroup({ b: text() }) }), '<input name="c">', /"c".*"a\.b"/],
    'a control alone': [() => ({ town: text() }), ''],
    'an input alone': [() => ({}), '<input name="twon">'],
    'a disabled control': [() => ({ town: new FormControl({ disabled: true }) }), '<input name="twon">'],
    'a hidden input': [() => ({ town: text() }), '<input type="hidden" name="token">'],
    'a button and an input with no name': [() => ({ town: text() }), '<input type="submit" name="go"><input>'],
    'a field that is posted under another path': [
      () => ({ a: new FormGroup({ b: text() }) }),
      '<fp-group name="a"><fp-field><input name="z[b]"></fp-field></fp-group>',
      /"z\[b\]".*"a\.b"/,
    ],
    'a field that names its control itself': [
      () => ({ b: text() }),
      '<fp-field name="b"><input name="z[y]"></fp-field>',
    ],
    'a name with a prefix': [
      () => ({ a: new FormGroup({ b: text() }) }),
      '<fp-group name="a"><fp-field><input name="order[a][b]"></fp-field></fp-group>',
    ],
    'a name with only the end of its path': [
      () => ({ a: new FormGroup({ b: new FormGroup({ c: text() }) }) }),
      '<fp-group name="a"><fp-group name="b"><fp-field><input name="b[c]"></fp-field></fp-group></fp-group>',
    ],
  };
  for (const [what, [controls, markup, line]] of Object.entries(SLIPS)) {
    it(`is ${line ? '' : 'not '}named for ${what}`, async () => {
      const lines = recordConsole();
      const { element, form } = await mountForm(markup);
      element.group = new FormGroup(controls());
      await nextTask();
      form.requestSubmit();
      expect(lines.join()).to.match(line ?? /^$/);
    });
  }
});
