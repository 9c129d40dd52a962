import { expect } from 'chai';
import { defineCodec, FormControl, number } from '../../../src/index.ts';
import { connectWidget } from '../../../src/widgets.ts';
import {
  fill,
  heldCheck,
  messageIn,
  mount,
  mountForm,
  nextTask,
  record,
  recordConsole,
  type,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { freshName, keysOf, mountField } from './field-support.js';

const INPUT = '<input name="x">';
const posted = (form) => decodeURIComponent(new URLSearchParams(new FormData(form)));

async function submit(form) {
  form.requestSubmit();
  await nextTask();
}

describe("a change to a codec's attribute", () => {
  for (const [attributes, name, value, text] of [
    ['as="number"', 'integer', '', '1.5'],
    ['as="number"', 'decimals', '1', '1.55'],
    ['as="date" format="dd-MM-yyyy"', 'strict', '', '5/3/2031'],
  ]) {
    it(`${name} refuses ${text} from then on`, async () => {
      const { field, input } = await mountField(INPUT, attributes);
      field.setAttribute(name, value);
      await nextTask();
      await type(input, text);
      expect(field.invalid).to.equal(true);
    });
  }

  it('as reads the text again, also when it is taken away', async () => {
    const { field } = await mountField('<input name="x" value="12">');
    field.setAttribute('as', 'number');
    await nextTask();
    expect(field.value).to.equal(12);
    field.removeAttribute('as');
    await nextTask();
    expect(field.value).to.equal('12');
  });

  it('format keeps the day', async () => {
    const { field, input } = await mountField('<input name="x" value="05-03-2031">', 'as="date" format="dd-MM-yyyy"');
    field.setAttribute('format', 'MM-dd-yyyy');
    await nextTask();
    expect(input.value).to.equal('03-05-2031');
  });

  it("leaves the codec that the author's control has", async () => {
    const { field, input } = await mountField(INPUT, 'as="date"');
    field.control = new FormControl({ codec: number() });
    await nextTask();
    field.setAttribute('as', 'list');
    await nextTask();
    await type(input, '4');
    expect(field.value).to.equal(4);
  });

  it("gives a defined codec the page's language, or the field's own", async () => {
    const name = freshName();
    const given = [];
    defineCodec(name, (options) => (given.push(options), number()));
    const { field } = await mountField(INPUT, `as="${name}" format=""`, 'lang="fr"');
    expect(given.at(-1)).to.eql({ format: undefined, locale: 'fr', strict: false });
    Object.assign(field, { locale: 'de', format: '0.0', strict: true });
    await nextTask();
    expect(given.at(-1)).to.eql({ format: '0.0', locale: 'de', strict: true });
  });
});

describe('an empty attribute, as a template renders one', () => {
  for (const [attributes, text] of [
    ['as="date" format="" locale=""', '2031-03-05'],
    ['as="time" format="" locale=""', '14:30'],
    ['as="number" locale="" currency="" decimals="" min="" max=""', '1.5'],
    ['update-on="" debounce="" show-errors="" use="" same-as="" required-when="" show-when="" remote="" error=""', 'a'],
  ]) {
    it(`counts as none in ${attributes}`, async () => {
      const lines = recordConsole();
      const { field } = await mountField(`<input name="x" value="${text}">`, attributes, 'lang="en"');
      expect([field.errors, field.value == null, lines]).to.eql([{}, false, []]);
    });
  }

  it('leaves remote to post JSON at each edit', async () => {
    const api = await endpoint({ json: true });
    const { field, input } = await mountField(
      INPUT,
      `remote="${api.url}" remote-method="" remote-body="" remote-on=""`,
    );
    await type(input, 'a');
    const { method, headers } = await api.request(0);
    await until(() => field.valid);
    expect([method, headers['content-type']]).to.eql(['POST', 'application/json']);
  });
});

describe('the console', () => {
  for (const [attributes, input, line] of [
    ['remote-body="form"', INPUT, /not where/],
    ['remote-method="get"', INPUT, /not where/],
    ['remote-on="blur"', INPUT, /not where/],
    ['remote-with="y"', INPUT, /not where/],
    ['remote="/a" remote-on="submit"', INPUT, /Unknown remote-on/],
    ['format="yyyy"', INPUT, /"format" does nothing/],
    ['century="past"', INPUT, /"century" does nothing/],
    ['required', INPUT, /Put it on the <input>/],
    ['', '<input name="x" same-as="y">', /Put it on the <fp-field>/],
    ['as="number" min="1 2"', INPUT, /is no bound/],
    ['as="date" century="past" format="yyyy-MM-dd"', INPUT],
    ['as="number"', '<input name="x" min="1" max="2" value="1" disabled>'],
    ['', '<input name="x"><x-other same-as="y"></x-other>'],
  ]) {
    it(`${line ? 'names' : 'is silent about'} <fp-field ${attributes}>${input}`, async () => {
      const lines = recordConsole();
      const { form } = await mountField(input, attributes);
      await submit(form);
      expect(lines.join()).to.match(line ?? /^$/);
    });
  }
});

describe('a control that was defined with a number or a Date', () => {
  async function bound(input, options) {
    const page = await mountField(input);
    page.field.control = new FormControl(options);
    await nextTask();
    return page;
  }

  it('keeps to its own parser', async () => {
    const { field, input } = await bound(INPUT, { value: 1, parsers: [(text) => text.length] });
    await fill(input, 'abc');
    expect(field.value).to.equal(3);
  });

  it('keeps the time of a Date that no one edits', async () => {
    const day = new Date('2031-03-05T10:20:30.000Z');
    const { element } = await bound(INPUT, { value: day });
    expect(element.group.toJSON()).to.eql({ x: day.toJSON() });
  });
});

describe('the rules of the markup', () => {
  for (const input of ['type="range" required', 'type="hidden" required', 'step="2" value="1"']) {
    it(`ask nothing of <input ${input}>, as the browser does not`, async () => {
      const { field } = await mountField(`<input name="x" ${input}>`);
      expect(field.errors).to.eql({});
    });
  }

  it('differ between fields that are bound together, and differ only in their codec', async () => {
    const { element } = await mountForm(
      `<fp-field><input name="a" min="5" value="1"></fp-field>
      <fp-field as="number"><input name="b" min="5" value="1"></fp-field>
      <fp-field><input name="c" min="5" value="1"></fp-field>`,
    );
    expect([...element.querySelectorAll('fp-field')].map(keysOf)).to.eql([[], ['min'], []]);
  });

  it("hold both the field's min and the input's", async () => {
    for (const [own, inputs] of [
      [5, 1],
      [1, 5],
    ]) {
      const { field } = await mountField(`<input name="x" min="${inputs}" value="3">`, `as="number" min="${own}"`);
      expect(keysOf(field)).to.eql(['min']);
    }
  });

  it('trim again once no-trim has gone', async () => {
    const { field, input } = await mountField(INPUT, 'no-trim');
    field.removeAttribute('no-trim');
    await fill(input, ' a ');
    expect(field.value).to.equal('a');
  });

  it('do not trim a password that is shown as text', async () => {
    const { field } = await mountField('<input name="x" autocomplete="new-password" value=" a ">');
    expect(field.value).to.equal(' a ');
  });

  it('validate a read-only choice, which the browser lets be changed', async () => {
    const { field } = await mountField('<input type="checkbox" name="x" required readonly>');
    expect(keysOf(field)).to.eql(['required']);
  });
});

describe('the attributes value and disabled of a field', () => {
  it('are followed when they are set later', async () => {
    const { field, input } = await mountField(INPUT);
    field.setAttribute('value', 'a');
    await nextTask();
    expect(input.value).to.equal('a');
    for (const disabled of [true, false]) {
      field.toggleAttribute('disabled', disabled);
      await nextTask();
      expect(input.disabled).to.equal(disabled);
    }
  });
});

describe('a later change of the default text', () => {
  it("is the field's new start, while no one has changed it", async () => {
    const { field, input } = await mountField('<input name="x" value="a">');
    input.defaultValue = 'b';
    await nextTask();
    expect([field.value, field.changed]).to.eql(['b', false]);
  });

  it('does not become the start of a field that code has changed', async () => {
    const { field, input } = await mountField('<input name="x" value="a">');
    field.value = 'b';
    input.value = input.defaultValue = 'c';
    await nextTask();
    expect([field.value, field.changed]).to.eql(['c', true]);
  });
});

describe('the error attribute', () => {
  it('follows a new message, and its removal', async () => {
    const { field, message } = await mountField(INPUT, 'error="First"');
    field.setAttribute('error', 'Second');
    await nextTask();
    expect(message()).to.equal('Second');
    field.removeAttribute('error');
    await nextTask();
    expect([message(), field.valid]).to.eql(['', true]);
  });

  it('outlasts a time in which the field is disabled', async () => {
    const { field, input } = await mountField(INPUT, 'error="Taken"');
    input.disabled = true;
    await nextTask();
    expect(field.getAttribute('error')).to.equal('Taken');
  });

  it('does not block on a hidden input', async () => {
    const { form, posts } = await mountField('<input type="hidden" name="x" value="1">', 'error="Stale"');
    await submit(form);
    expect(posts).to.eql(['x=1']);
  });
});

describe('serialize', () => {
  async function post(fields) {
    const page = await mountForm(fields, 'serialize lang="en"');
    await submit(page.form);
    return page.posts[0];
  }

  it('posts each item of a list, and nothing as an empty text', async () => {
    expect(
      await post(
        '<fp-field as="list"><input name="a" value="x, y"></fp-field><fp-field as="date"><input name="b"></fp-field>',
      ),
    ).to.equal('a=x&a=y&b=&fp-serialized=1');
  });

  it('lists for ASP.NET, once each, only the named fields with a codec', async () => {
    const body = await post(`<input type="hidden" name="__RequestVerificationToken">
      <input type="hidden" name="__Invariant" value="a"><fp-field as="number"><input name="a"></fp-field>
      <fp-field as="number"><input name="b"></fp-field><fp-field><input name="c"></fp-field>
      <fp-field name="d" as="number"><input></fp-field>`);
    expect(new URLSearchParams(body).getAll('__Invariant')).to.eql(['a', 'b']);
  });

  it('stops when the attribute is taken away', async () => {
    const { element, form, posts } = await mountField(
      '<input name="x" value="1,5">',
      'as="number"',
      'serialize lang="de"',
    );
    element.removeAttribute('serialize');
    await nextTask();
    await submit(form);
    expect(posts).to.eql(['x=1,5']);
  });
});

describe('a hidden section', () => {
  const SWITCH = '<fp-field><input type="checkbox" name="on"></fp-field>';
  const toggle = (page) => (page.$('[name=on]').click(), nextTask());

  it('does not post an input that came after it was hidden', async () => {
    const { form, posts, $ } = await mountForm(`${SWITCH}<fp-group name="g" show-when="on"><p></p></fp-group>`);
    $('p').innerHTML = '<input name="late" value="1">';
    await submit(form);
    expect(posts).to.eql(['']);
  });

  it("stays out of sight in spite of the page's display, and gives that back", async () => {
    const page = await mountForm(
      `<style>fp-group { display: flex }</style>${SWITCH}<fp-group name="g" show-when="on"></fp-group>`,
    );
    const display = () => getComputedStyle(page.$('fp-group')).display;
    expect([display(), page.$('fp-group').hidden]).to.eql(['none', true]);
    await toggle(page);
    expect(display()).to.equal('flex');
  });

  it('keeps a hidden section inside it out of the post when it is shown itself', async () => {
    const page = await mountForm(`${SWITCH}<fp-field><input name="never"></fp-field><fp-group name="g" show-when="on">
      <input name="a" value="1"><fp-group name="h" show-when="never"><input name="b" value="2"></fp-group></fp-group>`);
    await toggle(page);
    expect(posted(page.form)).to.equal('on=on&never=&a=1');
  });

  it('leaves a twin that its author has disabled', async () => {
    const page = await mountForm(`${SWITCH}<input type="hidden" name="a" value="0" disabled>
      <fp-field show-when="on"><input type="checkbox" name="a"></fp-field>`);
    await toggle(page);
    expect(posted(page.form)).to.equal('on=on');
  });

  it('takes no hidden input for the twin of a text input', async () => {
    const { form } = await mountForm(`${SWITCH}<input type="hidden" name="a" value="0">
      <fp-field show-when="on"><input name="a"></fp-field>`);
    expect(posted(form)).to.equal('a=0');
  });
});

describe('fields with no <fp-form>', () => {
  async function plain(inside, attributes = '') {
    const form = await mount(`<form ${attributes}>${inside}</form>`);
    const posts = [];
    form.addEventListener('submit', (event) => (event.preventDefault(), posts.push(posted(form))));
    return { form, posts, field: form.querySelector('fp-field'), input: form.querySelector('input') };
  }
  const BAD = '<fp-field as="number"><input name="a" value="x"></fp-field>';

  it('let novalidate and formnovalidate pass', async () => {
    for (const [own, button] of [
      ['novalidate', ''],
      ['', 'formnovalidate'],
    ]) {
      const { form, posts } = await plain(`${BAD}<button ${button}>Go</button>`, own);
      form.lastChild.click();
      expect(posts).to.eql(['a=x']);
    }
  });

  it("block with the author's words", async () => {
    const { input } = await plain(
      '<fp-field as="number"><input name="a" value="x"><fp-messages><b slot="parse">Digits</b></fp-messages></fp-field>',
    );
    expect(input.validationMessage).to.equal('Digits');
  });

  it("leave a script's own validity alone", async () => {
    const { field, input } = await plain('<fp-field><input name="a"></fp-field>');
    input.setCustomValidity('Mine');
    field.value = 'b';
    await nextTask();
    expect(input.validationMessage).to.equal('Mine');
  });

  it('show no error at a click on a button that submits nothing', async () => {
    const { form, field } = await plain(`${BAD}<button type="button">A</button><button formnovalidate>B</button>
      <button form="other">C</button>`);
    for (const button of form.querySelectorAll('button')) button.click();
    await nextTask();
    expect(messageIn(field)).to.equal('');
  });

  it('find each other under a new name, and not once they have gone', async () => {
    const { form, field, input } = await plain(
      '<fp-field><input name="old" value="x"></fp-field><fp-field same-as="a"><input name="b" value="x"></fp-field>',
    );
    recordConsole();
    input.name = 'a';
    await nextTask();
    expect(form.checkValidity()).to.equal(true);
    field.remove();
    await nextTask();
    expect(form.checkValidity()).to.equal(false);
  });
});

describe('a form among others', () => {
  it("takes no notice of another form's submit and reset", async () => {
    const { field, element } = await mountField('<input name="x" minlength="3">');
    const other = await mount('<form><button>Go</button></form>');
    let submits = 0;
    other.addEventListener('submit', (event) => (event.preventDefault(), submits++));
    field.value = 'a';
    other.reset();
    other.requestSubmit();
    await nextTask();
    expect([field.value, element.submitted, submits]).to.eql(['a', false, 1]);
  });

  it('still guards when another form has left the page', async () => {
    const [first, second] = [await mountField(INPUT), await mountField('<input name="x" required>')];
    first.element.remove();
    await nextTask();
    await submit(second.form);
    expect(second.posts).to.eql([]);
  });

  it('is the first with a visible named control, when none has a field', async () => {
    const element = await mount(`<fp-form><form><input type="hidden" name="t"><input></form>
      <form id="real"><input name="a"></form></fp-form>`);
    expect([...element.querySelectorAll('[novalidate]')].map(({ id }) => id)).to.eql(['real']);
  });
});

describe('the text of an input', () => {
  it('is left when a script fires focusout, even on an input that is out of sight', async () => {
    const { field, input } = await mountField('<input name="x" hidden>');
    input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    expect(field.touched).to.equal(true);
  });

  it('is read as typed in a select with a format', async () => {
    const { field } = await mountField(
      '<select name="x"><option>05-03-2031</option></select>',
      'as="date" format="dd-MM-yyyy"',
    );
    expect(field.value).to.eql(new Date(2031, 2, 5));
  });

  it('goes through the codec once when that is among the parsers that are assigned', async () => {
    const { field } = await mountField(INPUT, 'as="number"');
    field.parsers = [...field.parsers, (value) => value * 2];
    expect(field.parsers).to.have.length(2);
  });

  it("is no edit when a widget answers the field's write with an event", async () => {
    const { field, input } = await mountField(INPUT);
    connectWidget(input, { write: () => input.dispatchEvent(new Event('input', { bubbles: true })) });
    field.value = 'a';
    await nextTask();
    expect([field.value, field.dirty]).to.eql(['a', false]);
  });
});

describe('a set that the field has disabled', () => {
  it('leaves a member disabled that came so meanwhile', async () => {
    const box = (more = '') => `<input type="checkbox" name="x[]" ${more}>`;
    const { field } = await mountField(box());
    field.disabled = true;
    field.insertAdjacentHTML('beforeend', box('disabled'));
    await nextTask();
    field.disabled = false;
    await nextTask();
    expect(Array.from(field.children, ({ disabled }) => disabled)).to.eql([false, true]);
  });
});

describe('a field with no <fp-form> whose check is running', () => {
  it("blocks a script's submit, and says that it is checking", async () => {
    const form = await mount('<form><fp-field><input name="a" value="x"></fp-field></form>');
    const submits = record(form, 'submit');
    form.firstChild.asyncValidators.free = heldCheck();
    form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }));
    await nextTask();
    expect([submits, form.a.validationMessage]).to.eql([[], 'Checking…']);
  });
});

describe('a reset that is cancelled', () => {
  it("keeps the flags, a server's error, and a value from code", async () => {
    const { element, form, field, input } = await mountField(INPUT);
    field.value = 'a';
    field.control.setTouched();
    element.setErrors({ x: 'Taken' });
    form.addEventListener('reset', (event) => event.preventDefault());
    form.reset();
    await nextTask();
    expect([input.value, field.touched, keysOf(field)]).to.eql(['a', true, ['server']]);
  });
});
