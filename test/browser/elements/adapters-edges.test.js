import '@material/web/textfield/outlined-text-field.js';
import { expect } from 'chai';
import { FormControl, FormGroup } from '../../../src/index.ts';
import { click, fill, messageIn, mount, mountForm, nextTask, press, type, until } from '../../support/page.js';
import { chooseFiles, freshName, keysOf, mountField, pinElement } from './field-support.js';

const boxes = (kind, ...values) =>
  values
    .map((value) => `<label><input type="${kind}" name="x" value="${value}" required> <b>${value}</b></label>`)
    .join('');

describe('a set of radios or checkboxes', () => {
  it('is untouched until focus leaves the whole set', async () => {
    const { field, input, message } = await mountField(boxes('checkbox', 'a', 'b'));
    input.focus();
    await press('Tab');
    expect([field.touched, message()]).to.eql([false, '']);
    await press('Tab');
    expect([field.touched, message()]).to.eql([true, 'Select an option']);
  });

  it("is not left by a click on another member's label", async () => {
    const { field } = await mountField(boxes('checkbox', 'a', 'b'));
    for (const label of field.querySelectorAll('b')) await click(label);
    expect([field.value, field.touched]).to.eql([['a', 'b'], false]);
  });

  it('commits on change under blur and debounce, but not under submit', async () => {
    for (const [attribute, value] of [
      ['update-on="blur"', 'a'],
      ['debounce="60000"', 'a'],
      ['update-on="submit"', null],
    ]) {
      const { field, input } = await mountField(boxes('radio', 'a', 'b'), attribute);
      await click(input);
      expect(field.value, attribute).to.equal(value);
    }
  });

  it('follows members that come and go, and disables those that join a disabled field', async () => {
    const { field } = await mountField(boxes('checkbox', 'a', 'b'));
    field.value = ['a', 'c'];
    field.insertAdjacentHTML('beforeend', boxes('checkbox', 'c'));
    await nextTask();
    expect([...field.querySelectorAll(':checked')].map(({ value }) => value)).to.eql(['a', 'c']);
    field.firstElementChild.remove();
    await nextTask();
    expect(field.value).to.eql(['c']);
    field.disabled = true;
    field.insertAdjacentHTML('beforeend', boxes('checkbox', 'd'));
    await nextTask();
    expect([field.disabled, field.querySelectorAll(':enabled').length]).to.eql([true, 0]);
  });

  it('keeps the type and the order of a value that code set', async () => {
    for (const [markup, value] of [
      [boxes('checkbox', 1, 2), [2, 1]],
      [boxes('radio', true, false), true],
    ]) {
      const { field, button, posts } = await mountField(markup);
      field.value = value;
      await click(button);
      expect([field.value, field.pristine, posts.length]).to.eql([value, true, 1]);
    }
  });

  it('leaves out a field that a choice reveals, a hidden twin, and a box that selects all', async () => {
    const { element, $ } = await mountForm(`
      <fp-field>
        <input type="hidden" name="x" value=""><input type="checkbox" checked>${boxes('checkbox', 'a', 'b')}
        <fp-field><input type="checkbox" name="inner" checked></fp-field>
      </fp-field>`);
    await click($('[value=b]'));
    expect(element.value).to.eql({ x: ['b'], inner: true });
  });

  it('is a set of one when its name ends in []', async () => {
    const { field } = await mountField('<input type="checkbox" name="x[]" value="a" checked>');
    expect(field.value).to.eql(['a']);
  });
});

describe('a select', () => {
  it('takes its value once its options arrive', async () => {
    const { field, input } = await mountField('<select name="x"><option value="">Loading</option></select>');
    field.control.reset('b');
    input.innerHTML = '<option>a</option>';
    await nextTask();
    input.insertAdjacentHTML('beforeend', '<option>b</option>');
    await nextTask();
    expect([input.value, field.value, field.pristine]).to.eql(['b', 'b', true]);
  });

  it('starts from the option that the browser selects when they arrive', async () => {
    const { field, input } = await mountField('<select name="x" required></select>');
    input.innerHTML = '<option>a</option><option selected>b</option>';
    await nextTask();
    expect([field.value, field.valid, field.pristine, field.changed]).to.eql(['b', true, true, false]);
  });

  it('does not pass for filled in with a value that it has no option for', async () => {
    const { field, button, posts } = await mountField('<select name="x" required><option>a</option></select>');
    field.value = 'gone';
    await click(button);
    expect([keysOf(field), posts]).to.eql([['required'], []]);
  });

  it('keeps the chosen option under a codec, in any language', async () => {
    const { field, input, button, posts } = await mountField(
      '<select name="x"><option>2024</option><option>1.50</option></select>',
      'as="number" lang="de"',
    );
    await type(input, '1');
    await click(button);
    expect([field.value, posts]).to.eql([1.5, ['x=1.50']]);
    field.value = 2024;
    expect(input.value).to.equal('2024');
  });
});

describe('a number or date input', () => {
  it('has a parse error for text that the browser will not reveal, until a reset clears that text', async () => {
    const { field, input, form, message } = await mountField('<input type="number" name="x" required>');
    await type(input, '1-2');
    await press('Tab');
    expect([field.value, keysOf(field), message()]).to.eql([undefined, ['parse'], 'Enter a number like 123']);
    expect(input.validity.badInput).to.equal(true);
    form.reset();
    await nextTask();
    expect([field.value, input.validity.badInput, message()]).to.eql([null, false, '']);
  });

  it('blocks the submit while half filled in, though it is optional', async () => {
    const { field, input, button, posts, message } = await mountField('<input type="date" name="x">');
    await type(input, '03');
    await click(button);
    expect([keysOf(field), message(), posts]).to.eql([['parse'], 'Enter a complete date or time', []]);
    field.value = null;
    await nextTask();
    await click(button);
    expect(posts).to.eql(['x=']);
  });

  it('keeps the number as it was typed', async () => {
    const { field, input, button, posts } = await mountField('<input type="number" name="x" step="0.01">');
    await type(input, '1.10');
    await click(button);
    expect([field.value, posts]).to.eql([1.1, ['x=1.10']]);
    await fill(input, '1.11');
    expect([field.value, field.valid]).to.eql([1.11, true]);
  });

  it('shows a serialized value that code gives it', async () => {
    const { element, input } = await mountField('<input type="date" name="x">');
    element.group = new FormGroup({ x: new FormControl({ value: '2031-03-27' }) });
    await nextTask();
    expect(input.value).to.equal('2031-03-27');
  });
});

describe('a file input', () => {
  it('judges the type and the size of real files', async () => {
    const { field, message } = await mountField(
      '<input type="file" name="x" accept=".pdf" multiple>',
      'max-size="1.1kB" show-errors="dirty"',
    );
    for (const [files, expected] of [
      [{ 'a.pdf': 5, 'b.txt': 5 }, 'Choose a file of type .pdf'],
      [{ 'big.pdf': 1101 }, 'Choose a file of at most 1.1 kB'],
      [{ 'c.pdf': 1100, 'd.PDF': 1 }, ''],
    ]) {
      await chooseFiles(files);
      await until(() => field.value[0]?.name === Object.keys(files)[0]);
      expect(message()).to.equal(expected);
    }
  });
});

describe('a form-associated element', () => {
  it('is bound once it is defined', async () => {
    const tag = freshName();
    const { element, field, input } = await mountField(`<${tag} name="x" value="12" minlength="4"></${tag}>`);
    customElements.define(tag, pinElement());
    await nextTask();
    expect([element.value, keysOf(field), field.pristine]).to.eql([{ x: '12' }, ['minlength'], true]);
    await type(input, '3456');
    expect(field.valid).to.equal(true);
  });

  it('has its own verdict shown, though it gives that only after rendering', async () => {
    const tag = freshName();
    customElements.define(tag, pinElement());
    const { field, input, message } = await mountField(`<${tag} name="x"></${tag}>`, 'show-errors="always"');
    await type(input, '0000');
    expect(message()).to.equal('Choose a harder PIN');
    await type(input, '1');
    expect(field.valid).to.equal(true);
    field.value = '0000';
    await nextTask();
    expect(message()).to.equal('Choose a harder PIN');
  });

  it('has one error for one mistake', async () => {
    const { field, input } = await mountField(
      '<md-outlined-text-field name="x" type="email"></md-outlined-text-field>',
    );
    await type(input, 'a');
    expect(keysOf(field)).to.eql(['email']);
  });

  it('stops blocking a plain form once it is filled in', async () => {
    const form = await mount(
      '<form><fp-field><md-outlined-text-field name="x" required></md-outlined-text-field></fp-field></form>',
    );
    const field = form.firstElementChild;
    expect(form.checkValidity()).to.equal(false);
    await type(field.firstElementChild, 'a');
    await nextTask();
    expect([field.valid, form.checkValidity(), messageIn(field)]).to.eql([true, true, '']);
  });
});

describe('other inputs', () => {
  it('binds a hidden input that stands alone, and follows a script that sets it', async () => {
    const { field, input } = await mountField('<input type="hidden" name="x" value="a">');
    input.value = 'b';
    await nextTask();
    expect(field.value).to.equal('b');
  });

  it("passes over a widget's search box that has no name", async () => {
    const { element, input } = await mountField('<input type="search"><input type="tel" name="x">');
    await type(input, '12');
    expect(element.value).to.eql({ x: '12' });
  });
});
