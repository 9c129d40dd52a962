import { expect } from 'chai';
import { defineValidator, FormArray, FormControl, FormGroup } from '../../../src/index.ts';
import { connectWidget } from '../../../src/widgets.ts';
import {
  fill,
  messageIn,
  mount,
  mountForm,
  nextTask,
  press,
  record,
  recordConsole,
  setUnnoticed,
  type,
} from '../../support/page.js';
import { describersOf, freshName, keysOf, mountField, pinElement } from './field-support.js';

const INPUT = '<input name="x">';
const field = (name, value = '', own = '') => `<fp-field ${own}><input name="${name}" value="${value}"></fp-field>`;

async function withModel(markup, controls) {
  const page = await mountForm(markup);
  page.element.group = new FormGroup(controls);
  await nextTask();
  return page;
}

describe("an author's control", () => {
  it('is named when it is of another kind than its element, which then keeps its own value out', async () => {
    const lines = recordConsole();
    const { element } = await withModel(field('a', 'x'), { a: new FormGroup({}) });
    expect([element.value, lines.join().includes('another kind of control')]).to.eql([{ a: {} }, true]);
  });

  it("is named when it is of another kind than its row's element", async () => {
    const lines = recordConsole();
    await withModel(`<fp-array name="r">${field('a')}</fp-array>`, {
      r: new FormArray(() => new FormGroup({}), { value: [{}] }),
    });
    expect(lines.join()).to.contain('another kind of control');
  });

  it('is named when it is in a group that the form does not know, and stays there', async () => {
    const lines = recordConsole();
    const group = new FormGroup({ x: new FormControl() });
    (await mountField(INPUT)).field.control = group.controls.x;
    await nextTask();
    expect([group.value, lines.join().includes('the form does not know')]).to.eql([{ x: null }, true]);
  });

  it("keeps its own name in the form's group when it is given to a field with another", async () => {
    const a = new FormControl();
    const page = await withModel(field('b'), { a });
    page.field.control = a;
    await type(page.input, 'x');
    expect(page.element.value).to.eql({ a: 'x' });
  });

  it('gives way to a new one when it is taken away', async () => {
    const { field, input } = await mountField(INPUT);
    const control = (field.control = new FormControl());
    await nextTask();
    field.control = null;
    await type(input, 'a');
    expect([field.value, control.value]).to.eql(['a', null]);
  });

  it("loses its group's and its input's rules and states when their elements go", async () => {
    const name = freshName();
    defineValidator(name, () => 'No');
    const [a, b] = [new FormControl({ validators: { no: () => 'No' }, value: 'x' }), new FormControl()];
    const g = new FormGroup({ a, b });
    const { $ } = await withModel(
      `<fp-group name="g" use="${name}"><fp-field><input name="a" readonly></fp-field>
      <fp-field><input name="b" disabled></fp-field></fp-group>`,
      { g },
    );
    expect([keysOf(g), keysOf(a), b.disabled]).to.eql([[name], [], true]);
    $('fp-group').remove();
    await nextTask();
    expect([keysOf(g), keysOf(a), b.disabled]).to.eql([[], ['no'], false]);
  });

  it('enables the inputs that it had disabled when another takes its place', async () => {
    const { field, input } = await mountField(INPUT);
    for (const disabled of [true, false]) {
      field.control = new FormControl({ disabled });
      await nextTask();
      expect(input.disabled).to.equal(disabled);
    }
  });

  it('fires no fp-change on a field that has let go of it', async () => {
    const { field } = await mountField(INPUT);
    const control = (field.control = new FormControl());
    await nextTask();
    const changes = record(field, 'fp-change');
    field.control = new FormControl();
    await nextTask();
    control.setViewValue('a');
    expect(changes).to.eql([]);
  });

  it("is given the field's validators, and keeps a change to those", async () => {
    const { field, input } = await mountField(INPUT);
    field.validators = { first: () => 'No' };
    field.control = new FormControl({ value: 'a' });
    await nextTask();
    field.validators.second = () => 'No';
    input.outerHTML = '<input name="x" value="a">';
    await nextTask();
    expect(keysOf(field)).to.eql(['first', 'second']);
  });

  it('keeps its own updateOn and debounce beside the other attribute', async () => {
    for (const [attribute, expected] of [
      ['debounce="5"', ['blur', 5]],
      ['update-on="submit"', ['submit', 9]],
    ]) {
      const { field } = await mountField(INPUT, attribute);
      const control = (field.control = new FormControl({ updateOn: 'blur', debounce: 9 }));
      await nextTask();
      expect([control.updateOn, control.debounce]).to.eql(expected);
    }
  });

  it('gains no row for checkboxes or a multiple select named with empty brackets', async () => {
    const [a, b] = [new FormControl({ value: [] }), new FormControl({ value: [] })];
    await withModel(
      `<fp-field><input type="checkbox" name="a[]" value="1"></fp-field>
      <fp-field><select multiple name="b[]"><option>2</option></select></fp-field>`,
      { a, b },
    );
    document.querySelector('[name="a[]"]').click();
    document.querySelector('option').selected = true;
    await nextTask();
    expect([a.value, b.value]).to.eql([['1'], ['2']]);
  });
});

describe('a field that moves', () => {
  it('to another form leaves the first, and is heard in the second', async () => {
    const [first, second] = [await mountForm(field('a', 'x')), await mountForm('')];
    second.form.append(first.field);
    await fill(first.input, 'y');
    expect([first.element.value, second.element.value]).to.eql([{}, { a: 'y' }]);
  });

  it('out of its form, and back, is heard once for each edit', async () => {
    const { form, field, input, element } = await mountField(INPUT);
    const changes = record(field, 'fp-change');
    (await mount('<div></div>')).append(field);
    await nextTask();
    await type(input, 'a');
    form.append(field);
    await nextTask();
    await type(input, 'b');
    expect([changes.length, element.value]).to.eql([2, { x: input.value }]);
  });

  it("out of the author's group leaves that group's control", async () => {
    const a = new FormControl({ value: 'model' });
    const page = await withModel(field('a'), { a });
    (await mount('<div></div>')).append(page.field);
    await nextTask();
    await fill(page.input, 'typed');
    expect(a.value).to.equal('model');
  });

  it('takes its shown error out of the count of the form', async () => {
    const { element, field } = await mountField('<input name="x" required>', 'show-errors="always"');
    expect(element.matches(':state(user-invalid)')).to.equal(true);
    field.remove();
    await nextTask();
    expect(element.matches(':state(user-invalid)')).to.equal(false);
  });
});

describe('fields that share a name with empty brackets', () => {
  it('are a list from two on, and stay one when a single field is left', async () => {
    const { element, field: first } = await mountForm(field('p[]', 'a') + field('p[]', 'b'));
    expect([element.value, element.changed]).to.eql([{ 'p[]': ['a', 'b'] }, false]);
    first.remove();
    await nextTask();
    expect([element.value, element.changed]).to.eql([{ 'p[]': ['b'] }, true]);
  });

  it('are no list when there is one, or when each field has a name', async () => {
    const { element } = await mountForm(
      field('p[]', 'a') + field('q[]', 'b', 'name="b"') + field('q[]', 'c', 'name="c"'),
    );
    expect(element.value).to.eql({ 'p[]': 'a', b: 'b', c: 'c' });
  });
});

describe('two fields', () => {
  it('with no name are not named in the console', async () => {
    const lines = recordConsole();
    await mountForm(field('') + field(''));
    expect(lines).to.eql([]);
  });

  it('with one name leave it to the first while both are disabled', async () => {
    const lines = recordConsole();
    const { element } = await mountForm(`<fieldset disabled>${field('a', '1')}${field('a', '2')}</fieldset>`);
    expect([element.rawValue, lines]).to.eql([{ a: '1' }, []]);
  });
});

describe("a group's error", () => {
  const GROUPS = `<fp-group name="g" id="outer"><fp-group name="h">${field('a')}</fp-group></fp-group>`;

  it('describes the inputs of a group inside it, until it has gone', async () => {
    const { input, $ } = await mountForm(GROUPS, 'show-errors="always"');
    $('#outer').group.validators.no = { validate: () => 'No', onEmpty: true };
    await nextTask();
    expect(describersOf(input)).to.have.length(1);
    delete $('#outer').group.validators.no;
    await nextTask();
    expect(describersOf(input)).to.have.length(0);
  });

  it("is the form's last child for the form itself, and describes no input", async () => {
    const { element, form, input } = await mountForm(field('a'), 'show-errors="always"');
    element.group.validators.no = { validate: () => 'No', onEmpty: true };
    await nextTask();
    expect([form.lastElementChild.localName, describersOf(input)]).to.eql(['fp-messages', []]);
  });
});

describe('the control that a field finds', () => {
  for (const [what, inside, value] of [
    ['passes over a button', '<input type="button" name="b" value="1"><input name="x" value="2">', { x: '2' }],
    [
      "is the file input after Django's box",
      '<input type="checkbox" name="x-clear"><input type="file" name="x">',
      { x: [] },
    ],
    [
      'is the radios alone beside a checkbox',
      '<input type="radio" name="x" value="1"><input type="checkbox" name="y" checked>',
      { x: null },
    ],
    [
      'is the first of two hidden inputs',
      '<input type="hidden" name="x" value="1"><input type="hidden" name="y">',
      { x: '1' },
    ],
  ]) {
    it(what, async () => expect((await mountField(inside)).element.value).to.eql(value));
  }

  for (const [what, markup, value] of [
    ['no element that is not a control', '<p id="x"></p>', null],
    ['one text input of two with its name', '<input name="x" value="1"><input id="x" name="x" value="2">', '2'],
    ['one box of two with no name', '<input type="checkbox" checked><input type="checkbox" id="x">', false],
    ['no hidden twin of a box', '<input type="hidden" name="x"><input type="checkbox" id="x" name="x" checked>', true],
    ['no box of another set', '<input type="checkbox" name="y"><input type="checkbox" id="x" name="x" checked>', true],
  ]) {
    it(`is, with "for", ${what}`, async () => {
      recordConsole();
      const page = await mountForm(`${markup}<fp-field name="x" for="x"></fp-field>`);
      expect(page.field.value).to.equal(value);
    });
  }

  it('is, with "for" and no form, no radio of a form', async () => {
    const host = await mount(`<div><form><input type="radio" name="x" value="1" checked></form>
      <input type="radio" id="x" name="x" value="2"><fp-field for="x"></fp-field></div>`);
    expect(host.querySelector('fp-field').value).to.equal(null);
  });

  it('follows, with "for", a fieldset around it alone', async () => {
    const { field, $ } = await mountForm('<fieldset><input id="x" name="x"></fieldset><fp-field for="x"></fp-field>');
    $('fieldset').disabled = true;
    await nextTask();
    expect(field.disabled).to.equal(true);
  });

  it('loses its ARIA when "for" names another', async () => {
    const { field, $ } = await mountForm(
      '<input id="a" name="a" required><input id="b" name="b"><fp-field for="a"></fp-field>',
      'show-errors="always"',
    );
    field.setAttribute('for', 'b');
    await nextTask();
    expect([$('#a').ariaInvalid, describersOf($('#a'))]).to.eql([null, []]);
  });
});

describe('a choice', () => {
  for (const [what, markup, value] of [
    [
      'an option in a disabled group',
      '<select name="x"><optgroup disabled><option selected>a</option></optgroup></select>',
      null,
    ],
    [
      'a disabled option of several',
      '<select name="x" multiple><option selected disabled>a</option><option selected>b</option></select>',
      ['b'],
    ],
    [
      'a disabled box of a set',
      '<input type="checkbox" name="x" value="a" checked disabled><input type="checkbox" name="x" value="b" checked>',
      ['b'],
    ],
    ['a list box with nothing chosen', '<select name="x" size="2"><option>a</option></select>', null],
  ]) {
    it(`leaves out ${what}, also after a reset`, async () => {
      const { form, field } = await mountField(markup);
      expect(field.value).to.eql(value);
      form.reset();
      await nextTask();
      expect([field.value, field.changed]).to.eql([value, false]);
    });
  }

  it('keeps its value when all of its boxes are disabled', async () => {
    const { field } = await mountField(
      '<input type="radio" name="x" value="a" checked disabled><input type="radio" name="x" disabled>',
    );
    expect(field.value).to.equal('a');
  });

  it('picks no option with an empty value for no value', async () => {
    for (const markup of [
      '<input type="radio" name="x" value=""><input type="radio" name="x" value="a" checked>',
      '<select name="x" multiple><option></option><option selected>a</option></select>',
    ]) {
      const { field } = await mountField(markup);
      field.value = null;
      await nextTask();
      expect(field.querySelector(':checked')).to.equal(null);
    }
  });
});

describe("an input's own constraints", () => {
  for (const [input, message] of [
    ['type="number" step="5" min="0" value="3"', /5/],
    ['type="number" min="0" value="0.5"', /1/],
    ['type="time" min="10:00" value="10:00:30"', /60/],
  ]) {
    it(`name the step of <input ${input}>`, async () => {
      const { field } = await mountField(`<input name="x" ${input}>`, 'show-errors="always"');
      expect(messageIn(field)).to.match(message);
    });
  }

  for (const [markup, keys] of [
    ['<input name="x" maxlength="0" value="a">', ['maxlength']],
    ['<textarea name="x" pattern="a">b</textarea>', []],
    ['<input name="x" multiple pattern="a,b" value="a,b">', []],
    ['<input name="x" type="email" value="a@b.co,c@d.co">', ['email']],
  ]) {
    it(`give [${keys}] for ${markup}`, async () => expect(keysOf((await mountField(markup)).field)).to.eql(keys));
  }
});

describe('Enter', () => {
  const enter = (input, more) =>
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true, ...more }));

  for (const more of [{ keyCode: 229 }, { isComposing: true }]) {
    it(`is the IME's with ${JSON.stringify(more)}, and neither commits nor submits`, async () => {
      const { field, input } = await mountField(INPUT, 'update-on="blur"');
      await type(input, 'a');
      expect([enter(input, more), field.value]).to.eql([false, null]);
    });
  }

  it('takes in text that came with no event, as leaving the field does', async () => {
    const { field, input } = await mountField(INPUT);
    input.focus();
    setUnnoticed(input, 'a');
    enter(input);
    expect(field.value).to.equal('a');
    setUnnoticed(input, 'b');
    await press('Tab');
    expect(field.value).to.equal('b');
  });
});

describe("another library's element with a verdict of its own", () => {
  for (const [flag, attribute, key] of [
    ['valueMissing', 'required', 'required'],
    ['tooShort', 'minlength="3"', 'minlength'],
    ['tooLong', 'maxlength="1"', 'maxlength'],
    ['patternMismatch', 'pattern="x"', 'pattern'],
  ]) {
    it(`has ${flag} told once, by our rule if ${attribute} gives one`, async () => {
      const tag = freshName();
      customElements.define(
        tag,
        class extends pinElement() {
          get validity() {
            return { valid: false, [flag]: true };
          }
        },
      );
      const value = flag === 'valueMissing' ? '' : 'ab';
      for (const [given, keys] of [
        [attribute, [key]],
        ['', ['invalid']],
      ]) {
        const { field } = await mountField(`<${tag} name="x" value="${value}" ${given}></${tag}>`);
        expect(keysOf(field)).to.eql(keys);
      }
    });
  }
});

describe('connectWidget', () => {
  it('names an argument that is no element', () => {
    expect(() => connectWidget(null, {})).to.throw(/connected to the input that is posted/);
  });

  it('holds until it is undone, and the undoing of an earlier one leaves a later one', async () => {
    const { field, input } = await mountField(INPUT);
    const written = [];
    const [first, second] = [1, 2].map((n) => connectWidget(input, { write: (text) => written.push(n + text) }));
    for (const [disconnect, text] of [
      [first, 'a'],
      [second, 'b'],
    ]) {
      disconnect();
      field.value = text;
      await nextTask();
    }
    expect(written).to.eql(['2a']);
  });

  it("gives the field the widget's control at once", async () => {
    const { input } = await mountField('<input name="x" required>', 'show-errors="always"');
    const control = await mount('<div tabindex="0"></div>');
    connectWidget(input, { control });
    await nextTask();
    expect(control.ariaInvalid).to.equal('true');
  });
});

describe("an element's properties", () => {
  it('refuse a control of the wrong kind, and what is no control', async () => {
    const { field } = await mountField(INPUT);
    for (const control of [new FormGroup({}), {}]) expect(() => (field.control = control)).to.throw(/wrong kind/);
  });

  it("leave the page's listeners as they are, with their options", async () => {
    const { field, input } = await mountField(INPUT);
    const heard = [];
    const removed = () => heard.push('removed');
    field.addEventListener('input', () => heard.push('once'), { once: true });
    field.addEventListener('input', removed);
    field.removeEventListener('input', removed);
    await type(input, 'ab');
    expect(heard).to.eql(['once']);
  });

  it('keep their own control when none is assigned', async () => {
    const { field, input } = await mountField(INPUT);
    const { control } = field;
    await type(input, 'a');
    field.control = null;
    expect([field.control === control, field.value]).to.eql([true, 'a']);
  });

  it("give an <fp-array> the author's array", async () => {
    const { input, $ } = await mountForm(`<fp-array name="r">${field('a')}</fp-array>`);
    $('fp-array').array = new FormArray(() => new FormControl(), { value: ['model'] });
    await nextTask();
    expect(input.value).to.equal('model');
  });

  it('keep a field disabled that was so before it came into the page', async () => {
    const { form } = await mountForm('');
    const made = Object.assign(document.createElement('fp-field'), { disabled: true, innerHTML: INPUT });
    form.append(made);
    await nextTask();
    expect([made.disabled, made.firstChild.disabled]).to.eql([true, true]);
  });

  it('read an attribute that is on or off as a boolean, with "false" as off', async () => {
    const { field } = await mountField(INPUT, 'no-trim skip-unchanged="false"');
    expect([field.noTrim, field.skipUnchanged]).to.eql([true, false]);
  });

  it('are named when an object became the text of any attribute', async () => {
    const lines = recordConsole();
    const { field } = await mountField(INPUT);
    field.setAttribute('min', {});
    expect(lines.join()).to.contain('"min" became the attribute');
  });

  it('reset a form that has no <form>, and one that is out of the page', async () => {
    const [bare, { element }] = [
      await mount(`<fp-form>${field('a', 'x')}</fp-form>`),
      await mountForm(field('a', 'x')),
    ];
    element.remove();
    await nextTask();
    for (const each of [bare, element]) {
      each.value = { a: 'y' };
      each.reset();
      expect(each.value).to.eql({ a: 'x' });
    }
  });
});

describe('rows that have moved when the page is left', () => {
  const autocompletes = (form) =>
    Array.from(form.querySelectorAll('input'), (input) => input.getAttribute('autocomplete'));

  it("are kept out of the browser's memory until the page is shown again", async () => {
    const rows = ['', 'autocomplete="name"', ''].map((own) => `<fp-field><input name="a" ${own}></fp-field>`);
    const { form, $ } = await mountForm(`<fp-array name="r">${rows.join('')}</fp-array>`);
    dispatchEvent(new Event('pagehide'));
    expect(autocompletes(form)).to.eql([null, 'name', null]);
    $('fp-array').append($('fp-array').children[1]);
    await nextTask();
    dispatchEvent(new Event('pagehide'));
    expect(autocompletes(form)).to.eql([null, 'off', 'off']);
    dispatchEvent(new Event('pageshow'));
    expect(autocompletes(form)).to.eql([null, null, 'name']);
  });
});
