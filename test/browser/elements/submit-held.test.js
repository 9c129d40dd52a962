import { expect } from 'chai';
import { FormControl, FormGroup } from '../../../src/index.ts';
import {
  click,
  fill,
  heldCheck,
  messageIn,
  mount,
  mountForm,
  nextTask,
  record,
  recordConsole,
  setUnnoticed,
  type,
  until,
} from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { announcements } from './rows-support.js';

const NAME = '<fp-field><input name="name" value="a"></fp-field>';
const tell = (input) => input.dispatchEvent(new Event('input', { bubbles: true }));

/** Submits while a check runs. `pass` ends the check, and waits for what comes of that. */
async function held(more = '', submitter = () => undefined) {
  const page = await mountForm(NAME + more);
  const check = (page.field.asyncValidators.free = heldCheck());
  await nextTask();
  page.form.requestSubmit(submitter(page));
  async function pass() {
    check.runs.at(-1).resolve(true);
    await nextTask();
    await nextTask();
  }
  return { ...page, check, pass };
}

describe('a submit that waits for a check', () => {
  it('says so', async () => {
    const heard = announcements();
    await held();
    await until(() => heard().some((line) => /check/i.test(line)));
  });

  for (const [what, more, act, isSent] of [
    ["a script's event in an input with no field", '<input id="o">', ({ $ }) => tell($('#o')), false],
    ["a script's event in a hidden input", '<input type="hidden" id="o">', ({ $ }) => tell($('#o')), true],
    ["a script's event that changed no text", '', ({ input }) => tell(input), true],
    ["an event in another form's input", '<input id="o" form="other">', ({ $ }) => tell($('#o')), true],
    ['an event in an editor inside the form', '<p id="o" contenteditable></p>', ({ $ }) => tell($('#o')), false],
    ['an event in an editor outside the form', '', async () => tell(await mount('<p contenteditable></p>')), true],
    ['the closing of another dialog in the form', '<dialog open></dialog>', ({ $ }) => $('dialog').close(), true],
    [
      'a submit with formnovalidate',
      '<button id="o" formnovalidate></button>',
      ({ $, posts }) => ($('#o').click(), posts.pop()),
      false,
    ],
  ]) {
    it(`${isSent ? 'outlasts' : 'is dropped by'} ${what}`, async () => {
      const page = await held(more);
      await act(page);
      await page.pass();
      expect(page.posts).to.have.length(Number(isSent));
    });
  }

  const ROWS = `<fp-array name="g" min-rows="2"><template><p>
    <fp-field><input name="g[__index__]"></fp-field>
    <button data-fp="up">Up</button><button data-fp="down">Down</button><button data-fp="remove">Remove</button>
  </p></template><button data-fp="add">Add</button></fp-array>`;
  const addByScript = ({ $ }) => $('[data-fp=add]').click();
  const pressOn = (action) => (page) => click(page.$(`[data-fp=${action}]`));

  for (const [what, act, isSent] of [
    ['a press on Add', pressOn('add'), false],
    ['a press on Down', pressOn('down'), false],
    ['a press on Remove', (page) => (addByScript(page), pressOn('remove')(page)), false],
    ['a press on a row button that can do nothing', pressOn('up'), true],
    ["a script's click on Add", addByScript, true],
    ["a script's change of the rows", ({ $ }) => $('fp-array').array.push(), true],
  ]) {
    it(`${isSent ? 'outlasts' : 'is dropped by'} ${what}`, async () => {
      const page = await held(ROWS);
      await act(page);
      await page.pass();
      expect(page.posts).to.have.length(Number(isSent));
    });
  }

  for (const [fate, change] of Object.entries({
    disabled: (button) => (button.disabled = true),
    'given to another form': (button) => button.setAttribute('form', 'other'),
  })) {
    it(`goes with its button although that has been ${fate}, and leaves no copy of it`, async () => {
      const { form, button, posts, pass } = await held(
        '<button name="go" value="1">Go</button>',
        (page) => page.button,
      );
      const submits = record(form, 'submit');
      change(button);
      await pass();
      expect([posts, form.querySelectorAll('button').length, submits[0].submitter.hidden]).to.eql([
        ['name=a&go=1'],
        1,
        true,
      ]);
    });
  }

  it('tells htmx of its button, which has lost focus', async () => {
    const { button, pass } = await held('<button name="go">Go</button>', (page) => page.button);
    const events = record(button, 'focusin');
    await pass();
    expect(events).to.have.length(1);
  });

  it('is dropped in silence when its form leaves the page', async () => {
    const lines = recordConsole();
    const { element, posts, pass } = await held();
    element.remove();
    await nextTask();
    await pass();
    expect([posts, lines]).to.eql([[], []]);
  });

  it('is refused as soon as another field is invalid', async () => {
    const { element } = await held('<fp-field><input name="other"></fp-field>');
    const refusals = record(element, 'fp-invalid');
    element.group.get('other').validators.no = { validate: () => 'No', onEmpty: true };
    await until(() => refusals.length);
  });
});

describe('a second submit', () => {
  for (const [what, change] of Object.entries({
    'a box with no field is ticked': ({ $ }) => ($('[name=box]').checked = true),
    'a nameless input is changed': ({ $ }) => ($('#nameless').value = 'x'),
  })) {
    const goes = what.includes('box');
    it(`${goes ? 'goes' : 'is ignored'} at once when ${what}`, async () => {
      const api = await endpoint({ status: 204 });
      const element = await mount(`<fp-form><form method="post" action="${api.url}" target="frame">${NAME}
        <input type="checkbox" name="box"><input id="nameless"></form><iframe name="frame"></iframe></fp-form>`);
      const submits = record(element, 'fp-submit');
      const $ = (selector) => element.querySelector(selector);
      $('form').requestSubmit();
      change({ $ });
      $('form').requestSubmit();
      expect(submits).to.have.length(goes ? 2 : 1);
    });
  }

  it('is validated, in the same task as one with formnovalidate', async () => {
    const { form, button, posts } = await mountForm(
      '<fp-field><input name="a" required></fp-field><button formnovalidate></button>',
    );
    form.requestSubmit(button);
    form.requestSubmit();
    expect(posts).to.eql(['a=']);
  });

  it('clears the summary once the form is valid', async () => {
    const { element, form, field, $ } = await mountForm(
      '<fp-summary></fp-summary><fp-field><input name="a" required></fp-field>',
    );
    form.requestSubmit();
    field.value = 'x';
    form.requestSubmit();
    field.value = null;
    await nextTask();
    expect([$('fp-summary').shadowRoot.querySelector('li'), messageIn(element)]).to.eql([null, 'Fill in this field']);
  });
});

describe('a reply that comes after the group was replaced', () => {
  it('shows no error, and leaves neither group submitting', async () => {
    const { element, form } = await mountForm(NAME);
    let refuse;
    element.addEventListener('fp-submit', (event) => event.respondWith(new Promise((_, reject) => (refuse = reject))));
    form.requestSubmit();
    const { group } = element;
    element.group = new FormGroup({ name: new FormControl() });
    await nextTask();
    refuse(new Error('No'));
    await nextTask();
    expect([group.submitting, group.errors, element.submitting, messageIn(element)]).to.eql([false, {}, false, '']);
  });
});

describe("the plain text that a submit's listeners see", () => {
  async function typed(attributes = '') {
    const page = await mountForm('<fp-field as="number"><input name="a"></fp-field>', `lang="en" ${attributes}`);
    await type(page.input, '1234');
    page.input.blur();
    await nextTask();
    return page;
  }

  it('is formatted again as soon as they have all run', async () => {
    const { form, input } = await typed();
    let seen;
    form.addEventListener('submit', () => (seen = input.value));
    form.requestSubmit();
    expect([seen, input.value]).to.eql(['1234', '1,234']);
  });

  for (const [what, type, listener, text] of [
    ['cancels fp-submit', 'fp-submit', (event) => event.preventDefault(), '1,234'],
    ['stops the event', 'submit', (event) => (event.preventDefault(), event.stopPropagation()), '1,234'],
    ['resets the form', 'submit', ({ target }) => target.reset(), ''],
    ['writes to the input', 'submit', ({ target }) => setUnnoticed(target.a, '5'), '5'],
  ]) {
    it(`is "${text}" after a listener ${what}`, async () => {
      const { element, form, input } = await typed();
      (type === 'submit' ? form : element).addEventListener(type, listener);
      form.requestSubmit();
      await nextTask();
      expect(input.value).to.equal(text);
    });
  }

  it('is posted for each of two rows with one name and one text', async () => {
    const row = '<fp-field as="number"><input name="a"></fp-field>';
    const { form } = await mountForm(`<fp-array name="r">${row}${row}</fp-array>`, 'lang="en"');
    for (const input of form.a) await fill(input, '1,234');
    expect(new FormData(form).getAll('a')).to.eql(['1234', '1234']);
  });
});

describe('report()', () => {
  it('counts a control with no field, also under novalidate', async () => {
    const element = await mount('<fp-form><form novalidate><input name="a" required></form></fp-form>');
    expect(await element.report()).to.equal(false);
  });

  it('judges text that came with no event, and a field that was added in this task', async () => {
    const { element, form, input } = await mountForm('<fp-field><input name="a" pattern="a"></fp-field>');
    setUnnoticed(input, 'b');
    expect(await element.report()).to.equal(false);
    setUnnoticed(input, 'a');
    expect(await element.report()).to.equal(true);
    form.insertAdjacentHTML('beforeend', '<fp-field as="number"><input name="b" value="x"></fp-field>');
    expect(await element.report()).to.equal(false);
  });
});

describe('respondWith', () => {
  it('throws at a second call', async () => {
    const { element, form } = await mountForm(NAME);
    let second;
    element.addEventListener('fp-submit', (event) => {
      event.respondWith(Promise.resolve());
      try {
        event.respondWith(Promise.resolve());
      } catch (error) {
        second = error.name;
      }
    });
    form.requestSubmit();
    expect(second).to.equal('InvalidStateError');
  });
});
