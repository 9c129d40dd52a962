import { expect } from 'chai';
import { FormControl, FormGroup, number } from '../../../src/index.ts';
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
  type,
  until,
} from '../../support/page.js';
import { keysOf, mountField } from './field-support.js';

/** The entries that a form would post now. */
const entriesOf = (form) => [...new FormData(form)].map((entry) => entry.join('='));

describe('what is posted without serialize', () => {
  for (const [lang, typed, shown, posted] of [
    ['de', '1234', '1.234', '1234'],
    ['de', '1.234,5', '1.234,5', '1234,5'],
    ['en', '1234.5', '1,234.5', '1234.5'],
    ['fr', '1234', '1\u202f234', '1234'],
    ['ar-EG', '1234', '١٬٢٣٤', '1234'],
  ]) {
    it(`has no grouping mark: ${typed} in ${lang}`, async () => {
      const { input, button, form } = await mountField('<input name="x">', 'as="number"', `lang="${lang}"`);
      await type(input, typed);
      await click(button);
      expect([input.value, entriesOf(form)]).to.eql([shown, [`x=${posted}`]]);
    });
  }

  it('has none with formnovalidate, without an <fp-form>, or beside text that keeps serialize from working', async () => {
    const field = '<fp-field as="number" locale="de"><input name="n" value="1.234"></fp-field>';
    const draft = await mountForm(`${field}<button formnovalidate>Draft</button>`, 'serialize');
    await click(draft.button);
    const broken = await mountForm(`${field}<fp-field as="date"><input name="d" value="?"></fp-field>`, 'serialize');
    const plain = await mount(`<form>${field}</form>`);
    await fill(plain.n, '1.235');
    expect([draft.posts, entriesOf(broken.form), entriesOf(plain)]).to.eql([['n=1234'], ['n=1234', 'd=?'], ['n=1235']]);
  });

  it('is the text that was judged, and a password whole', async () => {
    const { $, button, form } = await mountForm(`<fp-field><input name="a" pattern="[a-z]{3,8}"></fp-field>
      <fp-field><textarea name="b"></textarea></fp-field><fp-field><input name="c" type="password"></fp-field>`);
    for (const name of 'abc') await type($(`[name=${name}]`), 'robin ');
    await click(button);
    expect(entriesOf(form)).to.eql(['a=robin', 'b=robin', 'c=robin ']);
  });
});

describe('the marks that formatting adds', () => {
  it('never count against a pattern', async () => {
    const { input, button, posts } = await mountField('<input name="x" pattern="[0-9]*">', 'as="number" locale="en"');
    await type(input, '1234');
    await press('Tab');
    input.focus();
    await press('End');
    await press('Backspace');
    await type(input, '5');
    await click(button);
    expect(posts).to.eql(['x=1235']);
  });

  it('never count against maxlength, nor keep a digit from being typed', async () => {
    const { element, input, button, posts } = await mountField(
      '<input name="x" maxlength="4">',
      'as="number" locale="en"',
    );
    element.reset({ x: 2500 });
    expect(element.valid).to.equal(true);
    input.focus();
    await press('End');
    await press('Backspace');
    await type(input, '1');
    await click(button);
    expect(posts).to.eql(['x=2501']);
  });

  it("never count for minlength, and leave a date as its input's pattern wants it", async () => {
    const short = await mountField('<input name="x" minlength="5" value="1,234">', 'as="number" locale="en"');
    const day = await mountField('<input name="x" pattern="\\d\\d/\\d\\d/\\d{4}">', 'as="date" locale="en-US"');
    await type(day.input, '03/05/2031');
    await click(day.button);
    expect([keysOf(short.field), day.posts]).to.eql([['minlength'], ['x=03/05/2031']]);
  });
});

describe("a change of the page's language", () => {
  async function switchTo(change) {
    const page = document.documentElement;
    afterTest(() => ['lang', 'class'].forEach((name) => page.removeAttribute(name)));
    page.lang = 'en-US';
    const form = await mountField('<input name="x" value="03/05/2031">', 'as="date"');
    page.lang = 'de';
    change(page, form.button);
    await nextTask();
    const late = await mountField('<input name="x" value="03/05/2031">', 'as="date"');
    return [entriesOf(form.form), form.field.control.toJSON(), late.field.control.toJSON()];
  }

  const translators = {
    "Google's": (page) => page.classList.add('translated-ltr'),
    "Edge's": (_, button) => button.setAttribute('_msttexthash', '1'),
  };
  for (const [name, mark] of Object.entries(translators)) {
    it(`by ${name} translator changes no posted text`, async () => {
      expect(await switchTo(mark)).to.eql([['x=03/05/2031'], '2031-03-05', '2031-03-05']);
    });
  }

  it('by the author keeps the value, and writes it anew', async () => {
    expect(await switchTo(() => {})).to.eql([['x=5.3.2031'], '2031-03-05', '2031-05-03']);
  });
});

describe('an authored value', () => {
  it('is never trimmed, and outlasts reset(form.value)', async () => {
    const { element, form } = await mountForm(`
      <fp-field><select name="a"><option value="">-<option value="AB " selected>AB</select></fp-field>
      <fp-field><input type="radio" name="b" value=", " checked><input type="radio" name="b" value=" "></fp-field>
      <fp-field><input type="hidden" name="c" value=" c"></fp-field>`);
    element.reset(element.value);
    expect([element.value, entriesOf(form)]).to.eql([{ a: 'AB ', b: ', ', c: ' c' }, ['a=AB ', 'b=, ', 'c= c']]);
  });

  it('may be empty, and is still a choice', async () => {
    const { element, input, button, posts } = await mountField(
      '<input type="radio" name="x" value="" required><input type="radio" name="x" value="b">',
    );
    await click(button);
    expect(messageIn(element)).to.equal('Select an option');
    await click(input);
    expect(messageIn(element)).to.equal('');
    element.reset(element.value);
    await click(button);
    expect(posts).to.eql(['x=']);
  });
});

describe('a control belongs to its input.form', () => {
  for (const where of ['before', 'after']) {
    it(`when its field stands ${where} the <fp-form>`, async () => {
      const field = '<fp-field as="number" locale="de"><input name="n" form="f"></fp-field>';
      const markup = '<fp-form serialize><form id="f"><button>Send</button></form></fp-form>';
      const page = await mount(`<div>${where === 'before' ? field + markup : markup + field}</div>`);
      const check = (page.querySelector('fp-field').asyncValidators.free = heldCheck());
      const submits = record(page, 'fp-submit');
      const posts = [];
      page.addEventListener('submit', (event) => (event.preventDefault(), posts.push(entriesOf(event.target))));
      await type(page.querySelector('input'), '1.500');
      await click(page.querySelector('button'));
      check.runs.at(-1).resolve(true);
      await until(() => posts.length);
      expect([submits[0].json, posts]).to.eql([{ n: 1500 }, [['n=1500', 'fp-serialized=1']]]);
    });
  }

  it('when it stands inside another form, and follows a change of that attribute', async () => {
    const other = await mountForm('');
    other.form.id = 'other';
    const { element, input, button, posts } = await mountField('<input name="x" form="other" required>');
    await click(button);
    await click(other.button);
    expect([posts, other.posts, element.value, other.element.value]).to.eql([[''], [], {}, { x: null }]);
    input.removeAttribute('form');
    await nextTask();
    expect([element.valid, other.element.valid]).to.eql([false, true]);
  });

  it('and blocks a plain form that it names', async () => {
    const plain = await mount('<form id="plain"></form>');
    const { element } = await mountField('<input name="x" form="plain" value="?">', 'as="number"');
    expect([element.valid, plain.checkValidity()]).to.eql([true, false]);
  });

  it('and binds to the model of that form', async () => {
    const { element, form } = await mountForm('');
    form.id = 'modelled';
    element.group = new FormGroup({ n: new FormControl({ codec: number(), value: 5 }) });
    const field = await mount('<fp-field><input name="n" form="modelled"></fp-field>');
    expect(field.firstChild.value).to.equal('5');
  });
});

describe('the guard', () => {
  it('passes over a helper form that comes first', async () => {
    const element = await mount(`<fp-form><form><input type="hidden" name="token"></form>
      <form><fp-field as="number"><input name="n" value="?"></fp-field><button>Send</button></form></fp-form>`);
    const invalid = record(element, 'fp-invalid');
    element.addEventListener('submit', (event) => event.preventDefault());
    await click(element.querySelector('button'));
    expect(invalid).to.have.length(1);
  });

  for (const init of [{ bubbles: true, cancelable: true }, { bubbles: true }]) {
    it(`takes a script's own submit event as any submit: ${JSON.stringify(init)}`, async function () {
      // Firefox posts the form for such an event, and nothing can stop one that is not cancelable.
      if (!init.cancelable && navigator.userAgent.includes('Firefox')) this.skip();
      const { element, form, input, posts } = await mountField('<input name="x" required>');
      form.addEventListener('submit', (event) => event.preventDefault());
      form.dispatchEvent(new Event('submit', init));
      expect([posts, messageIn(element)]).to.eql([[], 'Fill in this field']);
      await fill(input, 'a');
      form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
      expect(posts).to.eql(['x=a']);
    });
  }
});

describe('<fp-field for>', () => {
  const MARKUP = '<div><input id="far" name="x" required></div><p><fp-field for="far"></fp-field></p>';

  it('binds a control elsewhere in the form, and follows its attributes and its replacement', async () => {
    const { element, $, field, input, button } = await mountForm(MARKUP);
    await click(button);
    expect([messageIn(field), document.activeElement === input]).to.eql(['Fill in this field', true]);
    input.required = false;
    await nextTask();
    expect(element.valid).to.equal(true);
    input.outerHTML = '<input id="far" name="y">';
    await nextTask();
    await type($('input'), 'b');
    expect(element.value).to.eql({ y: 'b' });
  });

  it('binds the whole set of a radio, and a hidden input', async () => {
    const { element, $ } =
      await mountForm(`<input id="a" type="radio" name="r" value="a"><input type="radio" name="r" value="b">
      <input id="h" type="hidden" name="h" value="7"><fp-field for="a"></fp-field><fp-field for="h" as="number"></fp-field>`);
    await click($('[value=b]'));
    expect(element.value).to.eql({ r: 'b', h: 7 });
  });

  it('works without an <fp-form>', async () => {
    const form = await mount('<form><input id="far" name="x"><fp-field for="far" as="number"></fp-field></form>');
    await type(form.querySelector('input'), '?');
    expect(form.checkValidity()).to.equal(false);
  });
});
