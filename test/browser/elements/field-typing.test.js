import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { FieldElement, FormControl, FormGroup } from '../../../src/index.ts';
import {
  afterTest,
  click,
  heldCheck,
  messageIn,
  mount,
  nextTask,
  press,
  record,
  setUnnoticed,
  type,
} from '../../support/page.js';
import { cdp, describersOf, freshName, itInChromium, keysOf, mountField } from './field-support.js';

const INPUT = '<input name="x">';
const REQUIRED = '<input name="x" required>';
const ANDROID = 'Mozilla/5.0 (Linux; Android 14; Pixel 8) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari/537.36';

const realIme = {
  compose: (_, text) =>
    cdp('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  end: (_, text) => cdp('Input.insertText', { text }),
};

/** The same events from a script, which also never ends a composition by itself. */
const scriptedIme = {
  compose(input, data) {
    if (!input.value) input.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    input.value = data;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true, data }));
  },
  end(input, data) {
    input.value = data;
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, data }));
  },
};

function useAndroid() {
  Object.defineProperty(navigator, 'userAgent', { value: ANDROID, configurable: true });
  afterTest(() => delete navigator.userAgent);
}

for (const [name, test, ime] of [
  ['a real IME', itInChromium, realIme],
  ["an IME's events", it, scriptedIme],
]) {
  describe(name, () => {
    async function composing(text, attributes) {
      const page = await mountField(REQUIRED, attributes);
      const check = heldCheck();
      page.field.asyncValidators.free = check;
      page.input.focus();
      await ime.compose(page.input, text);
      return { ...page, check };
    }

    test('has nothing parsed or checked until it ends', async () => {
      const { field, input, check } = await composing('に');
      await ime.compose(input, 'にほん');
      input.maxLength = 9;
      await nextTask();
      expect([field.value, field.pristine, input.value]).to.eql([null, true, 'にほん']);
      await ime.end(input, '日本');
      expect(check.runs.map(({ value }) => value)).to.eql(['日本']);
    });

    test('does not submit with its Enter', async () => {
      const { element, field } = await composing('に');
      await press('Enter');
      expect([element.submitted, field.value]).to.eql([false, null]);
    });

    test('has its live text taken at blur', async () => {
      const { field, button } = await composing('に', 'update-on="blur"');
      button.focus();
      expect(field.value).to.equal('に');
    });

    test('has its live text taken at a submit', async () => {
      const { form, check } = await composing('に');
      form.requestSubmit();
      expect(check.runs.map(({ value }) => value)).to.eql(['に']);
    });

    test('updates at each letter of a word on Android', async () => {
      useAndroid();
      const { field, input } = await composing('h');
      await ime.compose(input, 'he');
      expect(field.value).to.equal('he');
    });

    test('still waits for Japanese on Android', async () => {
      useAndroid();
      const { field, input } = await composing('ｎ');
      await ime.compose(input, 'に');
      expect(field.value).to.equal(null);
    });
  });
}

describe('text from a script', () => {
  for (const event of ['input', 'change']) {
    it(`is committed at once when ${event} tells of it without focus, and old errors go`, async () => {
      const { field, input, message } = await mountField(REQUIRED, 'update-on="blur" debounce="60000" error="Old"');
      input.value = 'filled';
      input.dispatchEvent(new Event(event));
      await field.updateComplete;
      expect([field.value, message()]).to.eql(['filled', '']);
    });
  }

  it('is validated at the submit though no event told of it', async () => {
    const { field, input, button, posts } = await mountField('<input name="x" type="email" value="a@b.co">');
    setUnnoticed(input, 'nonsense');
    await click(button);
    expect([keysOf(field), posts]).to.eql([['email'], []]);
  });

  it('is taken in after a mask has rewritten a keystroke', async () => {
    const { field, input } = await mountField(INPUT);
    input.addEventListener('input', () => (input.value = input.value.replace(/\D/g, '').replace(/(..)(?=.)/g, '$1 ')));
    await type(input, '12a34');
    expect([field.value, input.value]).to.eql(['12 34', '12 34']);
  });

  it('still waits for blur when a framework rewrites it and mirrors it in the attribute', async () => {
    const { field, input } = await mountField(INPUT, 'update-on="blur"');
    const rewrite = () => (input.defaultValue = input.value = input.value.toUpperCase());
    document.addEventListener('input', rewrite);
    afterTest(() => document.removeEventListener('input', rewrite));
    await type(input, 'ab');
    expect(field.value).to.equal(null);
    await press('Tab');
    expect([field.value, field.changed]).to.eql(['AB', true]);
  });

  it("is seen by the page's own input listener, which cannot hide it", async () => {
    const { field, input } = await mountField(INPUT);
    const seen = [];
    input.addEventListener('input', (event) => (event.stopPropagation(), seen.push(field.value)));
    await type(input, 'ab');
    expect(seen).to.eql(['a', 'ab']);
  });

  it('is taken in when the browser restores it on Back', async () => {
    const { field, input } = await mountField(REQUIRED, 'update-on="blur"');
    input.value = 'restored';
    dispatchEvent(new PageTransitionEvent('pageshow'));
    expect(field.value).to.equal('restored');
  });
});

describe('text typed before the script loaded', () => {
  async function typedEarly() {
    const tag = freshName();
    const field = await mount(`<${tag}><input name="x" value="a" minlength="5"></${tag}>`);
    const input = field.firstChild;
    input.focus();
    await press('End');
    await sendKeys({ type: 'b' });
    return { field, input, load: () => customElements.define(tag, class extends FieldElement {}) };
  }

  it('is an edit of the default', async () => {
    const { field, input, load } = await typedEarly();
    load();
    await field.updateComplete;
    expect([field.value, field.changed, keysOf(field)]).to.eql(['ab', true, ['minlength']]);
    field.control.reset();
    expect(input.value).to.equal('a');
  });

  it('is not erased by a control that comes later', async () => {
    const { field, input, load } = await typedEarly();
    load();
    await field.updateComplete;
    field.control = new FormControl({ value: 'from the model' });
    await field.updateComplete;
    expect([field.value, input.value]).to.eql(['ab', 'ab']);
  });
});

describe('a paste', () => {
  const paste = (input, text) => (input.focus(), document.execCommand('insertText', false, text));

  for (const text of [' a@b.co ', '\u200ba@b.co\u200b']) {
    it(`of the address ${encodeURI(text)} is valid`, async () => {
      const { field, input } = await mountField('<input type="email" name="x">');
      paste(input, text);
      expect([field.value, field.valid]).to.eql(['a@b.co', true]);
    });
  }

  for (const [markup, attributes, key] of [
    ['<input name="x" type="email" hidden>', '', 'email'],
    ['<input name="x" hidden>', 'as="date"', 'parse'],
    ['<input name="x" hidden>', 'as="number"', 'parse'],
    ['<textarea name="x" maxlength="9" hidden></textarea>', 'as="list"', 'maxlength'],
  ]) {
    // The input is hidden, as laying out such text is the browser's own cost.
    it(`of 5 MB is judged, kept, and not repeated in the message: ${attributes || markup}`, async () => {
      const { field, input, message } = await mountField(markup, `${attributes} show-errors="always"`);
      input.value = '1 2.3,4@5 '.repeat(500_000).trim();
      // WebKit takes only the first 524,288 characters.
      const { length } = input.value;
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
      await field.updateComplete;
      expect([keysOf(field), input.value.length, message().length < 99]).to.eql([[key], length, true]);
    });
  }
});

describe('a field whose markup is replaced', () => {
  const HINTED = '<input name="x" aria-describedby="hint" required><p id="hint">Hint</p>';

  async function showingError() {
    const page = await mountField(HINTED);
    await click(page.button);
    return page;
  }

  it('binds a swapped input, drops the old message, and lets go of the old input', async () => {
    const { element, form, field, input, message } = await showingError();
    const changes = record(element, 'fp-change');
    input.insertAdjacentHTML('beforebegin', '<input name="x" value="new" maxlength="3">');
    form.append(input);
    await nextTask();
    expect([field.value, field.pristine, message()]).to.eql(['new', true, '']);
    expect([input.ariaInvalid, input.getAttribute('aria-describedby')]).to.eql([null, 'hint']);
    await type(input, 'a');
    expect(changes).to.have.length(0);
  });

  it('keeps its state when the new input holds the same text', async () => {
    const { field, message } = await showingError();
    field.innerHTML = HINTED;
    await nextTask();
    expect([message(), field.querySelector('input').ariaInvalid]).to.eql(['Fill in this field', 'true']);
    expect(field.querySelectorAll('fp-messages')).to.have.length(1);
  });

  it("gives a swapped input the text of the author's control", async () => {
    const { element, field, input } = await mountField(INPUT);
    element.group = new FormGroup({ x: new FormControl() });
    await type(input, 'a');
    field.innerHTML = INPUT;
    await nextTask();
    expect(field.firstChild.value).to.equal('a');
  });

  it('puts back the ARIA and the message that a morph took away', async () => {
    const { field, input, message } = await showingError();
    input.removeAttribute('aria-invalid');
    input.setAttribute('aria-describedby', 'hint');
    field.querySelector('fp-messages').remove();
    await nextTask();
    expect([message(), input.ariaInvalid]).to.eql(['Fill in this field', 'true']);
    expect(describersOf(input).map(({ localName }) => localName)).to.eql(['p', 'fp-messages']);
  });

  it('follows a morph that changes the text', async () => {
    const { field, input, message } = await showingError();
    input.setAttribute('value', 'a');
    await nextTask();
    expect([field.value, message()]).to.eql(['a', '']);
  });

  it('gives a clone no stale message and no id of the original', async () => {
    const { field, input } = await showingError();
    const clone = field.cloneNode(true);
    const twin = Object.assign(clone.querySelector('input'), { name: 'y' });
    field.before(clone);
    await nextTask();
    expect([messageIn(clone), twin.ariaInvalid, twin.getAttribute('aria-describedby')]).to.eql(['', 'false', 'hint']);
    expect(field.contains(describersOf(input)[1])).to.equal(true);
    await clone.report();
    expect([messageIn(clone), clone.contains(describersOf(twin)[1])]).to.eql(['Fill in this field', true]);
  });

  it('stops blocking once it has no input', async () => {
    const { field, input, message } = await showingError();
    input.remove();
    await nextTask();
    expect([field.valid, message()]).to.eql([true, '']);
  });
});
