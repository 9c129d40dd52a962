import { expect } from 'chai';
import {
  afterTest,
  click,
  fill,
  messageIn,
  mount,
  mountForm,
  nextTask,
  press,
  type,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';

/** What a form posts at a press, as a `FormData` gives it and as a listener reads it from the inputs. */
async function postOf(form) {
  const posts = [];
  const onSubmit = (event) => {
    event.preventDefault();
    const inputs = [...form.querySelectorAll('[name]:enabled:is(:not([type=checkbox],[type=radio]), :checked)')];
    const entries = [...new FormData(form)].filter(([name]) => name !== 'fp-serialized');
    posts.push({ entries, inputs: inputs.map(({ name, value }) => [name, value]) });
  };
  form.addEventListener('submit', onSubmit);
  await click(form.querySelector('button'));
  form.removeEventListener('submit', onSubmit);
  return posts;
}

/** Takes the same steps in a form without fieldpipe and with it, and expects the same post. */
async function expectSame(fields, { tag = 'auto', own = '', steps, posts = 1 } = {}) {
  const markup = `<form ${own}>${fields}<button>Send</button></form>`;
  const bare = await mount(markup.replace(/fp-(field|group)/g, 'span'));
  await steps?.(bare);
  const expected = await postOf(bare);
  bare.remove();
  const element = await mount(`<fp-form ${tag}>${markup}</fp-form>`);
  await steps?.(element.firstChild);
  expect([await postOf(element.firstChild), expected.length]).to.eql([expected, posts]);
  return element;
}

describe('text that nobody touched', () => {
  const TEXTS = `<fp-field><textarea name="page">  * one\n  * two\n</textarea></fp-field>
    <fp-field><input name="prefix" value=" Re: "></fp-field><input name="gap" value=" ">
    <input type="number" name="price" value="1.50"><input type="number" name="id" value="007">`;

  for (const tag of ['', 'auto', 'auto serialize serialized-values']) {
    it(`is posted as it came under <fp-form ${tag}>`, () => expectSame(TEXTS, { tag }));
  }

  it('is posted as it came after a visit, a reset, and with no <fp-form>', async () => {
    async function steps(form) {
      await fill(form.prefix, 'other');
      form.reset();
      await click(form.prefix);
      await press('Tab');
    }
    await expectSame(TEXTS, { steps });
    const [{ entries }] = await postOf(await mount(`<form>${TEXTS}<button>Send</button></form>`));
    expect(entries[1]).to.eql(['prefix', ' Re: ']);
  });

  it('is posted as it came although `as` shows it formatted', () =>
    expectSame(`<fp-field as="number" locale="en"><input name="n" value="1234.50"></fp-field>
      <fp-field as="number" locale="de"><input name="m" value="1.234"></fp-field>
      <fp-field as="date" locale="en-US"><input name="d" value="03/05/2031"></fp-field>`));

  it('is serialized where the author asks for that', async () => {
    const field = '<input name="n" value="1234.50" data-fp-as="number">';
    const { button, posts } = await mountForm(field, 'auto serialize serialized-values lang="de"');
    await click(button);
    expect(posts).to.eql(['n=1234.5&fp-serialized=1']);
  });

  it('is posted as a record gave it', async () => {
    const { element, form } = await mountForm('<input name="a">', 'auto');
    element.load({ a: ' x ' });
    expect((await postOf(form))[0].entries).to.eql([['a', ' x ']]);
  });

  for (const [send, read] of [
    ['send', (body) => Object.fromEntries(new URLSearchParams(body))],
    ['send="json"', JSON.parse],
  ]) {
    it(`reaches the server as it came with ${send}, also at a second save`, async () => {
      const api = await endpoint({ status: 204 });
      afterTest(api.close);
      const fields = '<input name="a" value=" x "><input name="b" value=" y ">';
      const { element, form, button } = await mountForm(fields, `auto ${send}`);
      Object.assign(form, { action: api.url, method: 'post' });
      for (const text of [' 1 ', ' 2 ']) {
        await fill(form.b, text);
        await click(button);
        await until(() => !element.submitting);
      }
      expect((await api.requests()).map(({ body }) => read(body))).to.eql([
        { a: ' x ', b: '1' },
        { a: ' x ', b: '2' },
      ]);
    });
  }

  it('loses a space that the person has deleted', () =>
    expectSame('<input name="a" value=" x">', { tag: 'auto serialize', steps: (form) => fill(form.a, 'x') }));
});

describe('a textarea under auto', () => {
  it('is not trimmed after an edit, with a field of its own or without', () =>
    expectSame('<textarea name="a"></textarea><fp-field><textarea name="b"></textarea></fp-field>', {
      async steps({ a, b }) {
        for (const area of [a, b]) await type(area, '  * one ');
      },
    }));
});

describe("the author's own novalidate", () => {
  const UNBOUND = '<select name="s" required data-fp-ignore><option value="">-</select><input required hidden>';

  it('keeps the controls that have no field from blocking', () => expectSame(UNBOUND, { own: 'novalidate' }));

  it('counts when a script sets it later', () => expectSame(UNBOUND, { steps: (form) => (form.noValidate = true) }));

  it('is not taken to be there in a copy of the page', async () => {
    const element = await expectSame('<input name="s" required data-fp-ignore>', { posts: 0 });
    const copy = await mount(element.outerHTML);
    expect(await postOf(copy.firstChild)).to.eql([]);
  });

  it('leaves the fields to block', async () => {
    const element = await mount('<fp-form auto><form novalidate><input name="a" required><button>Send</button></form>');
    expect([await postOf(element.firstChild), messageIn(element)]).to.eql([[], 'Fill in this field']);
  });
});

describe('a control with no name, under auto', () => {
  it('has a message like the others, and is in neither the value nor the post', async () => {
    const fields = '<input name="a" value="1"><input required><input type="checkbox" required><input type="email">';
    const { element, form, button, posts } = await mountForm(fields, 'auto');
    await type(form[3], 'x');
    await click(button);
    const invalid = [...form.querySelectorAll('[aria-invalid=true]')];
    expect([posts, invalid, document.activeElement]).to.eql([[], [form[1], form[2], form[3]], form[1]]);
    expect(messageIn(element)).to.include('Fill in this field');
    await type(form[1], 'x');
    await click(form[2]);
    await fill(form[3], 'a@example.com');
    await click(button);
    expect([posts, element.value]).to.eql([['a=1'], { a: '1' }]);
  });

  it("has no second message when it is a picker's stand-in for a named one", async () => {
    const fields = '<p><input type="hidden" name="day" required><input required></p>';
    const { element, button } = await mountForm(fields, 'auto');
    await click(button);
    expect(messageIn(element)).to.equal('Fill in this field');
  });
});

describe('the hidden twin of a control with show-when', () => {
  const SWITCH = '<input type="checkbox" name="on">';
  const twin = (name) => `<input type="hidden" name="${name}" value="0">`;
  const box = (when = '') => `<input type="checkbox" name="x" value="1" checked ${when}>`;
  const WHEN = 'data-fp-show-when="on"';

  for (const [kind, fields] of Object.entries({
    'a checkbox': twin('x') + box(WHEN),
    'a multiple select': `${twin('x[]')}<select name="x[]" multiple ${WHEN}><option selected>a</select>`,
    radios: `${twin('x')}<p><input type="radio" name="x" ${WHEN}><input type="radio" name="x" value="b" checked></p>`,
    "a checkbox in the author's field": `${twin('x')}<fp-field show-when="on">${box()}</fp-field>`,
    'a checkbox in a group, from the end of the form': `<fp-group show-when="on">${box()}</fp-group>${twin('x')}`,
  })) {
    it(`is posted only with ${kind}, also in a copy of the page`, async () => {
      const steps = (form) => click(form.on);
      const element = await expectSame(SWITCH + fields, { steps });
      const shown = [...new FormData(element.firstChild)];
      await steps(element.firstChild);
      expect(await postOf(element.firstChild)).to.eql([{ entries: [], inputs: [] }]);
      const copy = await mount(element.outerHTML.replace('name="on"', 'name="on" checked'));
      expect([...new FormData(copy.firstChild)]).to.eql(shown);
    });
  }

  it('is told from the twin of another control with that name', async () => {
    const row = (on) => `<fp-group>${SWITCH.replace('>', ` ${on}>`)}${twin('x')}${box(WHEN)}</fp-group>`;
    const { button, posts } = await mountForm(`<fp-array name="rows">${row('checked')}${row('')}</fp-array>`, 'auto');
    await click(button);
    expect(posts).to.eql(['on=on&x=0&x=1']);
  });
});

describe('a form-associated element that keeps its validity to itself', () => {
  class Terse extends HTMLElement {
    static formAssociated = true;
    #internals = this.attachInternals();
    connectedCallback() {
      this.tabIndex = 0;
      this.textContent = 'Stars';
      this.choose('none');
    }
    choose(stars) {
      this.#internals.setFormValue(stars);
      this.#internals.setValidity({ customError: stars === 'none' }, 'Choose');
    }
  }
  customElements.define('terse-stars', Terse);
  customElements.define(
    'valued-stars',
    class extends Terse {
      choose(stars) {
        super.choose((this.value = stars));
      }
    },
  );

  for (const control of [
    '<terse-stars name="s">',
    '<valued-stars name="s">',
    '<valued-stars name="s" data-fp-ignore>',
  ]) {
    it(`blocks until it is valid: ${control}`, async () => {
      const element = await expectSame(`<p>${control}</p>`, { posts: 0 });
      const stars = element.querySelector('[name=s]');
      expect(document.activeElement).to.equal(stars);
      stars.choose('3');
      await nextTask();
      expect((await postOf(element.firstChild))[0].entries).to.eql([['s', '3']]);
    });
  }

  it('is named when it cannot be seen', async () => {
    const element = await expectSame('<p hidden><terse-stars name="s"></p>', { posts: 0 });
    expect(messageIn(element)).to.equal('s: Check this value');
  });
});
