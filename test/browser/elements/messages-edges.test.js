import { expect } from 'chai';
import { required, unavailable } from '../../../src/index.ts';
import { messageIn, mountForm, nextTask, recordConsole, until, visibleText } from '../../support/page.js';
import { mountField } from './field-support.js';

const ALWAYS = 'show-errors="always"';

async function submit(form) {
  form.requestSubmit();
  await nextTask();
}

describe('a message', () => {
  it('is said once for several checks that could not run', async () => {
    const { field, message } = await mountField(
      '<input name="x" value="a"><fp-messages multiple></fp-messages>',
      ALWAYS,
    );
    field.asyncValidators = { one: async () => unavailable(), two: async () => unavailable() };
    await until(() => field.errors.one && field.errors.two);
    await nextTask();
    expect(message().match(/could not/gi)).to.have.length(1);
  });

  it('keeps its element while another comes before it, in the order of the errors', async () => {
    const { field, $, message } = await mountField(
      '<input name="x" value="a"><fp-messages multiple></fp-messages>',
      ALWAYS,
    );
    field.validators = { first: (text) => text === 'a' || 'First', second: () => 'Second' };
    await nextTask();
    const { shadowRoot } = $('fp-messages');
    const second = shadowRoot.lastElementChild;
    field.value = 'b';
    await nextTask();
    expect([message(), shadowRoot.lastElementChild === second]).to.eql(['First Second', true]);
  });

  it('goes from an <fp-messages> that is pointed at another field, and shows in the first again', async () => {
    const { $ } = await mountForm(
      `<fp-field id="a"><input name="a" required></fp-field><fp-field id="b"><input name="b"></fp-field>
      <fp-messages id="m" for="a"></fp-messages>`,
      ALWAYS,
    );
    $('#m').setAttribute('for', 'b');
    await nextTask();
    expect([visibleText($('#m')), messageIn($('#a'))]).to.eql(['', 'Fill in this field']);
  });

  it("hides the author's texts while its field has yet to come", async () => {
    const { $ } = await mountForm('<fp-messages for="later"><b slot="required">Say it</b></fp-messages>');
    expect(visibleText($('fp-messages'))).to.equal('');
  });

  it("describes the input by the author's id, and leaves that in a description that had it", async () => {
    const { field, input } = await mountField(
      '<input name="x" required aria-describedby="mine"><fp-messages id="mine"></fp-messages>',
      ALWAYS,
    );
    expect(input.getAttribute('aria-describedby')).to.equal('mine');
    field.value = 'a';
    await nextTask();
    expect(input.getAttribute('aria-describedby')).to.equal('mine');
  });

  for (const style of ['display: none;', 'visibility: hidden;', 'font-size: 0px;']) {
    it(`is shown at a submit in spite of ${style} until the error has gone`, async () => {
      const lines = recordConsole();
      const { field, form, $ } = await mountField(
        `<input name="x" required><fp-messages style="${style}"></fp-messages>`,
      );
      await submit(form);
      const shown = $('fp-messages').shadowRoot.firstElementChild;
      expect(shown.checkVisibility({ visibilityProperty: true }) && shown.offsetHeight > 0).to.equal(true);
      expect(lines.join()).to.contain('CSS hides this message');
      field.value = 'a';
      await nextTask();
      expect($('fp-messages').style.cssText).to.equal(style);
    });
  }

  it('stays hidden where its author has said hidden', async () => {
    const lines = recordConsole();
    const { form, message } = await mountField('<input name="x" required><fp-messages hidden></fp-messages>');
    await submit(form);
    expect([message(), lines]).to.eql(['', []]);
  });

  it("takes focus when it is the form's, and no field is at fault", async () => {
    const { element, form } = await mountField('<input name="x">');
    element.group.validators.whole = () => 'Not today';
    await submit(form);
    expect([document.activeElement.localName, messageIn(element)]).to.eql(['fp-messages', 'Not today']);
  });

  it('for a field out of sight leaves the form once that field is in sight', async () => {
    const { element, form, field, $ } = await mountForm(
      '<div hidden><fp-field><input name="x" required></fp-field></div>',
    );
    await submit(form);
    expect(messageIn(element)).to.contain('x: Fill in this field');
    $('div').hidden = false;
    await submit(form);
    expect(messageIn(element)).to.equal(messageIn(field));
  });
});

describe('ARIA', () => {
  it('denies the verdict of the browser until an error shows, and says nothing of a valid input', async () => {
    const { field, input } = await mountField('<input name="x" required>');
    expect(input.getAttribute('aria-invalid')).to.equal('false');
    field.value = 'a';
    await nextTask();
    expect(input.getAttribute('aria-invalid')).to.equal(null);
  });

  for (const [attributes, during, after] of [
    ['', 'true', null],
    ['required', null, null],
    ['aria-required="false"', 'false', 'false'],
  ]) {
    it(`has aria-required ${during} for required() on <input ${attributes}>, and ${after} without it`, async () => {
      const { field, input } = await mountField(`<input name="x" ${attributes}>`);
      field.validators = { required: required() };
      await nextTask();
      expect(input.getAttribute('aria-required')).to.equal(during);
      field.validators = {};
      await nextTask();
      expect(input.getAttribute('aria-required')).to.equal(after);
    });
  }
});

describe('a control that no field binds', () => {
  for (const attributes of ['disabled', 'readonly']) {
    it(`does not block while it is ${attributes}`, async () => {
      const { form, posts } = await mountForm(`<input name="a" pattern="x" value="y" ${attributes}>`);
      await submit(form);
      expect(posts).to.have.length(1);
    });
  }

  it('is opened up when it is invalid inside closed details', async () => {
    const { form, $ } = await mountForm('<details><summary>More</summary><input name="a" required></details>');
    await submit(form);
    expect([$('details').open, document.activeElement.name]).to.eql([true, 'a']);
  });

  it('is named by its label when it is hidden', async () => {
    const { element, form } = await mountForm('<label hidden>Code <input name="a" required></label>');
    await submit(form);
    expect(messageIn(element)).to.match(/^Code: ./);
  });
});

describe('invalid-class', () => {
  it('is on the input while its error shows, and follows a change on the form', async () => {
    const { element, field, form, input } = await mountField(
      '<input name="x" class="own" required>',
      '',
      'invalid-class="a b"',
    );
    expect(input.className).to.equal('own');
    await submit(form);
    expect(input.className).to.equal('own a b');
    element.setAttribute('invalid-class', 'c');
    await nextTask();
    expect(input.className).to.equal('own c');
    element.removeAttribute('invalid-class');
    await nextTask();
    expect(input.className).to.equal('own');
    element.setAttribute('invalid-class', 'd');
    field.value = 'x';
    await nextTask();
    expect(input.className).to.equal('own');
  });

  it("is on a group's inputs while the group's error shows", async () => {
    const { form, input, $ } = await mountForm(
      '<fp-group name="g"><fp-field><input name="x"></fp-field></fp-group>',
      'invalid-class="bad"',
    );
    $('fp-group').group.validators.whole = () => 'No';
    await submit(form);
    expect(input.className).to.equal('bad');
  });
});
