import { expect } from 'chai';
import { date, FieldElement, FormControl, FormGroup } from '../../../src/index.ts';
import {
  afterTest,
  click,
  fill,
  heldCheck,
  messageIn,
  mount,
  mountForm,
  nextTask,
  press,
  record,
  recordConsole,
  type,
  until,
} from '../../support/page.js';
import { freshName, keysOf, mountField, statesOf } from './field-support.js';

const INPUT = '<input name="x">';
const REQUIRED = '<input name="x" required>';
const DATE = 'as="date" format="dd-MM-yyyy"';

describe("a field's properties", () => {
  it('can be changed in place, as in AngularJS', async () => {
    const { field, input } = await mountField(INPUT, DATE);
    const check = heldCheck();
    field.control.parsers.unshift((text) => (text === 'xmas' ? new Date(2031, 11, 25) : text));
    field.validators.december = (day) => day.getMonth() === 11;
    field.asyncValidators.free = check;
    await fill(input, '01-01-2031');
    expect([keysOf(field), check.runs]).to.eql([['december'], []]);
    await fill(input, 'xmas');
    expect([field.status, field.pending]).to.eql(['pending', true]);
    check.runs[0].resolve(true);
    await press('Tab');
    expect([field.status, input.value]).to.eql(['valid', '25-12-2031']);
  });

  it('keep the codec when parsers and formatters are assigned', async () => {
    const { field, input } = await mountField(INPUT, 'as="number"');
    field.parsers = [(percent) => percent / 100];
    field.formatters = [(share) => share * 100];
    await type(input, '50');
    expect(field.value).to.equal(0.5);
    field.value = 0.25;
    expect(input.value).to.equal('25');
  });

  for (const time of ['connection', 'definition']) {
    it(`are taken in when set before ${time}`, async () => {
      const { form, element } = await mountForm('');
      const tag = time === 'definition' ? freshName() : 'fp-field';
      const field = Object.assign(document.createElement(tag), {
        innerHTML: REQUIRED,
        value: new Date(2031, 2, 27),
        validators: { never: () => false },
        as: 'date',
        format: 'dd-MM-yyyy',
      });
      form.append(field);
      if (time === 'definition') customElements.define(tag, class extends FieldElement {});
      await field.updateComplete;
      expect([field.firstChild.value, keysOf(field), field.changed]).to.eql(['27-03-2031', ['never'], false]);
      expect(element.group.get('x')).to.equal(field.control);
    });

    it(`include a control that is set before ${time}`, async () => {
      const host = await mount('<div></div>');
      const tag = time === 'definition' ? freshName() : 'fp-field';
      const control = new FormControl({ value: new Date(2031, 2, 27), codec: date({ format: 'd/M/yyyy' }) });
      const field = Object.assign(document.createElement(tag), {
        innerHTML: INPUT,
        validators: { no: () => false },
        control,
      });
      host.append(field);
      if (time === 'definition') customElements.define(tag, class extends FieldElement {});
      await field.updateComplete;
      expect([field.control === control, field.firstChild.value, keysOf(field)]).to.eql([true, '27/3/2031', ['no']]);
    });
  }

  it('warn when a framework turned one into an attribute', async () => {
    const lines = recordConsole();
    await mountField(INPUT, 'validators="[object Object]"');
    expect(lines).to.have.length(1);
  });

  it('let a framework echo the value and pass new closures while the user types', async () => {
    const { field, input } = await mountField(INPUT, 'as="number" lang="en"');
    field.addEventListener('fp-change', ({ value }) => {
      Object.assign(field, { value: value ?? '', validators: { any: () => true }, parsers: [(same) => same] });
    });
    await type(input, '1234.50x');
    expect(input.value).to.equal('1234.50x');
  });

  it("leave an author's control as it was when the field lets go of it", async () => {
    const { field, input } = await mountField(REQUIRED);
    const [first, second] = [new FormControl(), new FormControl({ value: 'b' })];
    field.control = first;
    await field.updateComplete;
    expect(first.invalid).to.equal(true);
    field.control = second;
    await field.updateComplete;
    first.value = 'a';
    first.value = null;
    expect([first.valid, input.value]).to.eql([true, 'b']);
  });

  it('show a value that was set while the field was out of the page', async () => {
    const { form, field, input } = await mountField(INPUT);
    field.remove();
    await nextTask();
    field.value = 'a';
    form.append(field);
    await field.updateComplete;
    expect(input.value).to.equal('a');
  });

  it('validate() in silence, and report() aloud', async () => {
    const { field, input, message } = await mountField(REQUIRED);
    expect([await field.validate(), message()]).to.eql([false, '']);
    expect([await field.report(), message()]).to.eql([false, 'Fill in this field']);
    expect(document.activeElement === input).to.equal(true);
  });
});

describe('the commit', () => {
  it('waits for blur or Enter under update-on="blur", and the new text is submitted', async () => {
    const { field, input, posts } = await mountField(REQUIRED, 'update-on="blur"');
    await type(input, 'a');
    expect([field.value, field.changed]).to.eql([null, true]);
    await press('Tab');
    expect(field.value).to.equal('a');
    await fill(input, 'b');
    await press('Enter');
    expect([field.value, posts]).to.eql(['b', ['x=b']]);
  });

  it('is not made by Enter in a text area', async () => {
    const { field, input } = await mountField('<textarea name="x"></textarea>', 'update-on="blur"');
    await type(input, 'a');
    await press('Enter');
    expect(field.value).to.equal(null);
  });

  it('waits past blur under update-on="submit"', async () => {
    const { field, input, button } = await mountField(INPUT, 'update-on="submit"');
    await type(input, 'a');
    await press('Tab');
    expect(field.value).to.equal(null);
    await click(button);
    expect(field.value).to.equal('a');
  });

  it('comes after the debounce, or at blur', async () => {
    const { field, input } = await mountField(INPUT, 'debounce="20"');
    await type(input, 'a');
    await until(() => field.value === 'a');
    field.debounce = 60_000;
    await fill(input, 'b');
    expect(field.value).to.equal('a');
    await press('Tab');
    expect(field.value).to.equal('b');
  });

  it("inherits each of the form's options that the field does not set", async () => {
    const { element, field } = await mountField(INPUT, 'update-on="input"', 'update-on="blur" debounce="7"');
    expect([field.control.updateOn, field.control.debounce]).to.eql(['input', 7]);
    field.removeAttribute('update-on');
    element.debounce = 9;
    await nextTask();
    expect([field.control.updateOn, field.control.debounce]).to.eql(['blur', 9]);
  });

  for (const [attributes, expected, mistake] of [
    ['update-on="blurr" debounce="7"', ['input', 7], /update-on "blurr"/],
    ['update-on="blur" debounce="soon"', ['blur', 0], /debounce must be/],
  ]) {
    it(`takes the usable one of ${attributes}, and names the other`, async () => {
      const lines = recordConsole();
      const { field } = await mountField(INPUT, attributes);
      expect([field.control.updateOn, field.control.debounce]).to.eql(expected);
      expect(lines.join()).to.match(mistake);
    });
  }

  it('can be rolled back, which puts the last text back', async () => {
    const { field, input } = await mountField('<input name="x" value="a">', 'update-on="blur"');
    await fill(input, 'b');
    field.control.rollbackViewValue();
    expect(input.value).to.equal('a');
  });
});

describe('valid text', () => {
  it('is formatted on blur and submit, never while typing, and is not checked again for that', async () => {
    const { field, input, posts } = await mountField(INPUT, DATE);
    const check = heldCheck();
    field.asyncValidators.free = check;
    await type(input, '3/4/2031');
    check.runs[0].resolve(true);
    await nextTask();
    expect(input.value).to.equal('3/4/2031');
    await press('Tab');
    expect([input.value, check.runs.length]).to.eql(['03-04-2031', 1]);
    delete field.asyncValidators.free;
    await fill(input, '5.6.2031');
    await press('Enter');
    expect(posts).to.eql(['x=05-06-2031']);
  });

  it('is left as typed without formatters, as is text with an error', async () => {
    for (const [attributes, text] of [
      ['', ' a '],
      [DATE, '31/2/2031'],
      [`${DATE} max="2030-01-01"`, '3/4/2031'],
    ]) {
      const { input } = await mountField(INPUT, attributes);
      await type(input, text);
      await press('Tab');
      expect(input.value).to.equal(text);
    }
  });
});

describe(':state()', () => {
  it('follows the control', async () => {
    const { field, input } = await mountField(REQUIRED);
    const check = heldCheck();
    field.asyncValidators.free = check;
    expect(statesOf(field)).to.eql(['pristine', 'untouched', 'invalid']);
    input.focus();
    await press('Tab');
    expect(statesOf(field)).to.eql(['pristine', 'touched', 'invalid', 'user-invalid']);
    await type(input, 'a');
    expect(statesOf(field)).to.eql(['dirty', 'touched', 'pending']);
    check.runs[0].resolve(true);
    await nextTask();
    expect(statesOf(field)).to.eql(['dirty', 'touched', 'valid']);
    field.disabled = true;
    await field.updateComplete;
    expect(statesOf(field)).to.eql(['dirty', 'touched', 'disabled']);
  });

  it('tells a submitted form from one that shows an error', async () => {
    const { element, input, button } = await mountField(INPUT);
    await click(button);
    expect(statesOf(element)).to.include('submitted').and.not.include('user-invalid');
    input.required = true;
    await nextTask();
    expect(statesOf(element)).to.include('user-invalid');
  });

  for (const [prototype, member] of [
    [ElementInternals.prototype, 'states'],
    [HTMLElement.prototype, 'attachInternals'],
  ]) {
    it(`is not needed: a field works in a browser without ${member}`, async () => {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, member);
      delete prototype[member];
      afterTest(() => Object.defineProperty(prototype, member, descriptor));
      const { input, button, posts, message } = await mountField(REQUIRED);
      await click(button);
      expect(message()).to.equal('Fill in this field');
      await type(input, 'a');
      await press('Enter');
      expect([message(), posts]).to.eql(['', ['x=a']]);
    });
  }
});

describe('events', () => {
  it('fp-change bubbles for each edit that changed the value, and for nothing else', async () => {
    const { element, form, field, input } = await mountField(INPUT, 'as="number" lang="en"');
    const changes = record(element, 'fp-change');
    field.control.viewChangeListeners = [];
    await type(input, '1 ');
    await press('Tab');
    field.value = 2;
    form.reset();
    await nextTask();
    expect(changes.map(({ value, target }) => [value, target === field])).to.eql([[1, true]]);
  });

  it('fp-state tells of each change, does not bubble, and is not fired for an equal result', async () => {
    const { form, field, input } = await mountField(REQUIRED);
    const [states, above] = [record(field, 'fp-state'), record(form, 'fp-state')];
    field.validators = { any: () => true };
    field.parsers = [(text) => text];
    field.value = null;
    input.maxLength = 9;
    await field.validate();
    await nextTask();
    expect(states).to.have.length(0);
    await type(input, 'a');
    expect([states.length, states[0].state.value, above.length]).to.eql([1, 'a', 0]);
  });
});

describe('a disabled or read-only input', () => {
  it('does not block in a disabled fieldset, whatever code says, and follows later changes', async () => {
    const { $, field, button, posts } = await mountForm(
      `<fieldset disabled><fp-field>${REQUIRED}</fp-field></fieldset>`,
    );
    field.disabled = false;
    await click(button);
    expect([field.status, posts.length]).to.eql(['disabled', 1]);
    $('fieldset').disabled = false;
    await nextTask();
    expect(field.status).to.equal('invalid');
  });

  it('follows a fieldset around a field with no form', async () => {
    const fieldset = await mount(`<fieldset><fp-field show-errors="always">${REQUIRED}</fp-field></fieldset>`);
    fieldset.disabled = true;
    await nextTask();
    expect([fieldset.firstChild.status, messageIn(fieldset)]).to.eql(['disabled', '']);
  });

  it('keeps its value while read-only, is not validated, and follows later changes', async () => {
    const { element, field, input } = await mountField('<input name="x" value="a" minlength="3" readonly>');
    expect([field.valid, element.value]).to.eql([true, { x: 'a' }]);
    input.readOnly = false;
    await nextTask();
    expect(keysOf(field)).to.eql(['minlength']);
  });

  it('is disabled by a control that starts so, and keeps a member that the author disabled', async () => {
    const { element, field } = await mountField(
      '<input type="radio" name="x" value="a"><input type="radio" name="x" value="b" disabled>',
    );
    element.group = new FormGroup({ x: new FormControl({ disabled: true }) });
    await nextTask();
    expect(field.querySelectorAll(':disabled')).to.have.length(2);
    field.disabled = false;
    await nextTask();
    expect([...field.querySelectorAll(':disabled')].map(({ value }) => value)).to.eql(['b']);
  });
});
