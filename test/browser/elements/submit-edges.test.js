import { expect } from 'chai';
import {
  click,
  heldCheck,
  messageIn,
  mount,
  mountForm,
  nextTask,
  press,
  record,
  setUnnoticed,
  type,
  until,
  visibleText,
} from '../../support/page.js';

const NAME = '<fp-field><input name="name"></fp-field>';

/** Submits with Enter while a check runs. Gives the function that lets the check pass. */
async function hold(field) {
  const check = (field.asyncValidators.free = heldCheck());
  await type(field.querySelector('input'), 'a');
  await press('Enter');
  return async () => {
    check.runs.at(-1).resolve(true);
    await nextTask();
    await nextTask();
  };
}

const fire = (input, text) => {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
};

describe('a held submit', () => {
  it("outlasts a script's token, and its tidying of the text", async () => {
    const { $, field, input, posts } = await mountForm(`${NAME}<input type="hidden" name="token">`);
    const pass = await hold(field);
    fire($('[name=token]'), 't');
    fire(input, 'a ');
    fire(input, 'a');
    await pass();
    expect(posts).to.eql(['name=a&token=t']);
  });

  it('is dropped by typing in an input that joins the form from outside', async () => {
    const { form, field, posts } = await mountForm(NAME);
    form.id = 'held';
    const outside = await mount('<input form="held" name="note">');
    const pass = await hold(field);
    await type(outside, 'half');
    await pass();
    expect(posts).to.eql([]);
  });

  it('still waits for the check when the page makes the input read-only meanwhile', async () => {
    const { element, field, input, posts } = await mountForm(NAME);
    element.addEventListener('fp-state', () => (input.readOnly = element.submitted && element.pending));
    await hold(field);
    expect([input.readOnly, field.pending]).to.eql([true, true]);
    field.asyncValidators.free.runs[0].resolve('Taken');
    await nextTask();
    expect([posts, messageIn(element)]).to.eql([[], 'Taken']);
  });

  it('judges text that a script changed meanwhile without an event', async () => {
    const { element, field, input, posts } = await mountForm(
      '<fp-field><input name="name" pattern="[a-z]+"></fp-field>',
    );
    const pass = await hold(field);
    setUnnoticed(input, '1');
    await pass();
    expect([posts, messageIn(element)]).to.eql([[], 'Match the requested format']);
  });

  it('is dropped when a dialog inside the form closes, even if that opens again', async () => {
    const { $, field, posts } = await mountForm(`<dialog>${NAME}<button>Send</button></dialog>`);
    const dialog = $('dialog');
    dialog.showModal();
    const pass = await hold(field);
    const closed = record(dialog, 'close');
    dialog.close();
    await until(() => closed.length);
    dialog.showModal();
    await pass();
    expect(posts).to.eql([]);
  });

  it('is dropped when the dialog of a component that it is slotted into closes', async () => {
    const host = await mount('<div></div>');
    const dialog = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('dialog'));
    dialog.append(document.createElement('slot'));
    dialog.showModal();
    const { field, posts } = await mountForm(NAME, '', host);
    const pass = await hold(field);
    dialog.close();
    await pass();
    expect(posts).to.eql([]);
  });
});

describe('a second submit within a second', () => {
  const twice = async (fields, between) => {
    const page = await mountForm(fields);
    page.form.requestSubmit();
    between(page);
    page.form.requestSubmit();
    return page.posts;
  };

  it('goes when code has changed a field or a hidden input', async () => {
    expect(await twice(NAME, ({ field }) => (field.value = 'b'))).to.eql(['name=', 'name=b']);
    expect(await twice('<input type="hidden" name="page" value="1">', ({ input }) => (input.value = '2'))).to.eql([
      'page=1',
      'page=2',
    ]);
  });

  it('is ignored when the page has reset the form after the first', async () => {
    const { element, input, button, posts } = await mountForm(NAME);
    await type(input, 'a');
    await click(button);
    element.reset();
    await click(button);
    expect(posts).to.eql(['name=a']);
  });

  it('is ignored when the page has only taken the record as saved', async () => {
    const { element, button, posts } = await mountForm('<fp-field><input name="name" value="a"></fp-field>');
    await click(button);
    element.reset(element.value);
    await click(button);
    expect(posts).to.eql(['name=a']);
  });
});

describe('a submit', () => {
  it('is guarded when the <fp-form> is inside the <form>', async () => {
    const form = await mount(
      '<form><fp-form><fp-field as="number"><input name="a" value="x"></fp-field></fp-form></form>',
    );
    let sent = 0;
    form.addEventListener('submit', (event) => (event.preventDefault(), sent++));
    form.requestSubmit();
    expect([sent, messageIn(form).startsWith('Enter a number')]).to.eql([0, true]);
  });

  it('is not blocked by read-only text that does not parse', async () => {
    const { button, posts } = await mountForm('<fp-field as="number"><input name="a" readonly value="n/a"></fp-field>');
    await click(button);
    expect(posts).to.eql(['a=n/a']);
  });

  it('leaves the text of a disabled field that did not parse', async () => {
    const { input, button } = await mountForm('<fp-field as="number"><input name="a"></fp-field>');
    await type(input, 'zz');
    input.disabled = true;
    await click(button);
    expect(input.value).to.equal('zz');
  });

  it('stops naming a hidden field once that is removed', async () => {
    const { element, field, button } = await mountForm(
      '<fp-group name="g" hidden><fp-field><input name="a" required></fp-field></fp-group>',
    );
    await click(button);
    expect(messageIn(element)).to.include('g a: Fill in this field');
    field.remove();
    await nextTask();
    expect(messageIn(element)).to.equal('');
  });

  it('is blocked by a disabled placeholder, which would not be posted', async () => {
    const { element, button } = await mountForm(
      '<fp-field><select name="a" required><option disabled selected>Choose<option>One</select></fp-field>',
    );
    await click(button);
    expect(messageIn(element)).to.equal('Select an option');
  });

  it('names an invalid field that is inert', async () => {
    const { element, button } = await mountForm(
      '<fp-field inert><label>Code <input name="a" required></label></fp-field>',
    );
    await click(button);
    expect(visibleText(element)).to.include('Code: Fill in this field');
  });

  it('with formnovalidate posts the text, not serialized values', async () => {
    const { button, posts } = await mountForm(
      '<fp-field as="number" locale="de"><input name="a" value="1,5"></fp-field><button formnovalidate>Draft</button>',
      'serialize',
    );
    await click(button);
    expect(posts).to.eql(['a=1,5']);
  });

  it("focuses a server's error although the page disabled the fields while submitting", async () => {
    const { element, $, input, button } = await mountForm(`<fieldset>${NAME}</fieldset>`);
    let reply;
    element.addEventListener('fp-state', () => ($('fieldset').disabled = element.submitting));
    element.addEventListener('fp-submit', (event) => event.respondWith(new Promise((resolve) => (reply = resolve))));
    await click(button);
    reply({ errors: { name: 'Taken' } });
    await nextTask();
    expect([messageIn(element), document.activeElement === input]).to.eql(['Taken', true]);
  });
});
