import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  centerOf,
  click,
  fill,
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
import { endpoint } from '../../support/server.js';
import { defineValidator } from '../../../src/index.ts';

const NAME = '<fp-field><label>Name <input name="name" required></label></fp-field>';

/** A form whose one field is being checked. */
async function checking(extra = '', attributes = '', parent = undefined) {
  const page = await mountForm(NAME + extra, attributes, parent);
  const check = heldCheck();
  page.field.asyncValidators.free = check;
  await type(page.input, 'a');
  const pass = async () => {
    check.runs.at(-1).resolve(true);
    await nextTask();
    await nextTask();
  };
  return { ...page, check, pass };
}

describe('the reservation page', () => {
  it('parses a date, checks it on the server, says so, and then posts it', async () => {
    const api = await endpoint();
    defineValidator('afterToday', (day) => day > new Date());
    const { field, input, button, posts } = await mountForm(`
      <fp-field as="date" format="dd-MM-yyyy" update-on="blur" use="afterToday" remote="${api.url}">
        <label for="start">Start date</label>
        <input id="start" name="reservationStartDate" required>
        <fp-messages>
          <span slot="afterToday">Pick a day after today.</span>
          <span slot="pending">Checking the date on the server…</span>
        </fp-messages>
      </fp-field>`);
    expect(messageIn(field)).to.equal('');
    await fill(input, '05-03-2001');
    await press('Tab');
    expect(messageIn(field)).to.equal('Pick a day after today.');

    await fill(input, '5/3/2131');
    await click(button);
    expect(messageIn(field)).to.equal('Checking the date on the server…');
    expect(JSON.parse((await api.request(0)).body)).to.eql({ name: 'reservationStartDate', value: '2131-03-05' });
    expect(posts).to.eql([]);
    await api.release(0, { json: { available: true } });
    await until(() => posts.length);
    expect(posts).to.eql(['reservationStartDate=05-03-2131']);
    expect(await api.requests()).to.have.length(1);
  });
});

describe('an invalid submit', () => {
  it('is stopped, shows every error, fires fp-invalid and focuses the first input', async () => {
    const { element, form, input, button, posts } = await mountForm(
      `${NAME}<fp-field><input name="city" required><fp-messages><b slot="required">Name a city</b></fp-messages></fp-field>`,
    );
    const refusals = record(element, 'fp-invalid');
    await click(button);
    expect(form.noValidate).to.equal(true);
    expect(posts).to.eql([]);
    expect(messageIn(element)).to.equal('Fill in this field | Name a city');
    expect(document.activeElement === input).to.equal(true);
    expect(element.matches(':state(submitted):state(user-invalid)')).to.equal(true);
    expect(refusals.map(({ issues }) => issues)).to.eql([
      [
        { path: ['name'], key: 'required', kind: 'invalid', message: 'Fill in this field' },
        { path: ['city'], key: 'required', kind: 'invalid', message: 'Name a city' },
      ],
    ]);
  });

  it("is hidden from the page's listeners, also those that capture", async () => {
    const { button } = await mountForm(NAME);
    let seen = 0;
    const count = () => seen++;
    document.addEventListener('submit', count, true);
    await click(button);
    document.removeEventListener('submit', count, true);
    expect(seen).to.equal(0);
  });

  it('goes ahead with formnovalidate', async () => {
    const { element, button, posts } = await mountForm(
      `${NAME}<button formnovalidate name="act" value="draft">Save</button>`,
    );
    await click(button);
    expect(posts).to.eql(['name=&act=draft']);
    expect(element.submitted).to.equal(false);
  });

  it('is what a native control outside any field causes', async () => {
    const { $, button, posts } = await mountForm('<input name="plain" required>');
    await click(button);
    expect(posts).to.eql([]);
    expect(document.activeElement === $('input')).to.equal(true);
    await type($('input'), 'x');
    await press('Enter');
    expect(posts).to.eql(['plain=x']);
  });

  it("is what a script's setCustomValidity causes", async () => {
    const { input, button, posts } = await mountForm('<fp-field><input name="a"></fp-field>');
    input.setCustomValidity('No');
    await click(button);
    expect(posts).to.eql([]);
  });

  it('opens the details around an invalid input', async () => {
    const { $, input, button } = await mountForm(`<details><summary>More</summary>${NAME}</details>`);
    await click(button);
    expect($('details').open).to.equal(true);
    expect(document.activeElement === input).to.equal(true);
  });

  it('names a hidden field until it is mended', async () => {
    const { element, field, button } = await mountForm(`<div hidden>${NAME}</div>`);
    await click(button);
    expect(visibleText(element)).to.equal('Send Name: Fill in this field');
    field.value = 'Ann';
    await element.updateComplete;
    expect(visibleText(element)).to.equal('Send');
  });

  it('names a hidden native control', async () => {
    const { element, button, posts } = await mountForm('<label hidden>Code <input name="code" required></label>');
    await click(button);
    expect(posts).to.eql([]);
    expect(visibleText(element)).to.match(/Code: ./);
  });

  it('judges what a script put into the input without an event', async () => {
    const { input, button, posts } = await mountForm(
      '<fp-field><input name="a" value="long" minlength="3"></fp-field>',
    );
    setUnnoticed(input, 'x');
    await click(button);
    expect(posts).to.eql([]);
    setUnnoticed(input, 'xyz');
    await click(button);
    expect(posts).to.eql(['a=xyz']);
  });
});

describe('a valid submit', () => {
  it('fires fp-submit with the value, its JSON and the submitter', async () => {
    const { element, button, posts } = await mountForm(
      '<fp-field><input type="date" name="day" value="2031-03-05"></fp-field>',
    );
    const submits = record(element, 'fp-submit');
    await click(button);
    expect(submits.map(({ value, json }) => [value, json])).to.eql([
      [{ day: new Date(2031, 2, 5) }, { day: '2031-03-05' }],
    ]);
    expect(submits[0].submitter === button).to.equal(true);
    expect(posts).to.eql(['day=2031-03-05']);
  });

  it('stops when fp-submit is cancelled', async () => {
    const { element, button, posts } = await mountForm('');
    element.addEventListener('fp-submit', (event) => event.preventDefault());
    await click(button);
    expect(posts).to.eql([]);
  });

  for (const updateOn of ['blur', 'submit']) {
    it(`takes the new text on Enter under update-on="${updateOn}"`, async () => {
      const { input, posts } = await mountForm(NAME, `update-on="${updateOn}"`);
      await type(input, 'Ann');
      await press('Enter');
      expect(posts).to.eql(['name=Ann']);
    });
  }

  it('is sent once for a double click, again after an edit, and again a second later', async () => {
    const { now } = performance;
    let time = 0;
    performance.now = () => time;
    try {
      const { input, button, posts } = await mountForm(NAME);
      await type(input, 'a');
      await click(button);
      await click(button);
      expect(posts).to.eql(['name=a']);
      await fill(input, 'b');
      await click(button);
      time += 1001;
      await click(button);
      expect(posts).to.eql(['name=a', 'name=b', 'name=b']);
    } finally {
      performance.now = now;
    }
  });

  it('lands although leaving the field clears a message above the button', async () => {
    const { input, button, posts } = await mountForm(
      `<style>fp-messages::part(message){height:90px}</style>${NAME}`,
      'update-on="blur"',
    );
    await click(button);
    await type(input, 'Ann');
    await sendMouse({ type: 'move', position: await centerOf(button) });
    await sendMouse({ type: 'down' });
    await nextTask();
    await sendMouse({ type: 'up' });
    expect(posts).to.eql(['name=Ann']);
  });

  it("works with inputs named like the form's own members", async () => {
    const names = [
      'submit',
      'elements',
      'constructor',
      'a.b',
      'items[0]',
      'requestSubmit',
      'closest',
      'append',
      'reset',
      'parentElement',
      '__proto__',
    ];
    const { element, field, button, posts } = await mountForm(
      names.map((name) => `<fp-field><input name="${name}" value="x"></fp-field>`).join(''),
    );
    const check = heldCheck();
    field.asyncValidators.free = check;
    await nextTask();
    await click(button);
    check.runs[0].resolve(true);
    await until(() => posts.length);
    expect(Object.keys(element.value)).to.eql(names);
    expect(posts).to.eql([names.map((name) => `${name}=x`).join('&')]);
  });

  it('posts serialized values with serialize, and keeps repeated names and their order', async () => {
    const day = (text) => `<fp-field as="date" format="dd-MM-yyyy"><input name="days" value="${text}"></fp-field>`;
    const { button, posts } = await mountForm(
      `<fp-array name="days">${day('5-3-2031')}${day('6-3-2031')}</fp-array><input name="plain" value="1,5">
       <fp-field as="number" locale="de"><input name="price" value="1.234,5"></fp-field>`,
      'serialize',
    );
    await click(button);
    expect(posts).to.eql(['days=2031-03-05&days=2031-03-06&plain=1,5&price=1234.5&fp-serialized=1']);
  });
});

describe('a submit during a check', () => {
  it('is held, and sent once for three clicks', async () => {
    const { button, posts, check, pass } = await checking();
    for (let i = 0; i < 3; i++) await click(button);
    expect(posts).to.eql([]);
    await pass();
    expect(posts).to.eql(['name=a']);
    expect(check.runs).to.have.length(1);
  });

  it('is sent when the check passes within the same task as the click', async () => {
    const { field, input, button, posts } = await mountForm(NAME, 'update-on="submit"');
    field.asyncValidators.quick = async () => true;
    await type(input, 'a');
    await click(button);
    await until(() => posts.length);
    expect(posts).to.eql(['name=a']);
  });

  it('ends the debounce of an edit and of a check', async () => {
    const { field, input, posts } = await mountForm(NAME, 'debounce="60000"');
    field.asyncValidators.slow = { debounce: 60_000, validate: async () => true };
    await type(input, 'a');
    input.form.requestSubmit();
    await until(() => posts.length);
    expect(posts).to.eql(['name=a']);
  });

  const fates = {
    stays: () => {},
    'is removed': (button) => button.remove(),
    'is disabled': (button) => (button.disabled = true),
  };
  for (const [fate, change] of Object.entries(fates)) {
    it(`posts the name and value of a submitter that ${fate}`, async () => {
      const { element, $, posts, pass } = await checking(
        '<button>Send</button><button name="act" value="save">Save</button>',
      );
      const submits = record(element, 'fp-submit');
      const save = $('[name=act]');
      await click(save);
      change(save);
      await pass();
      expect(posts).to.eql(['name=a&act=save']);
      expect(submits[0].submitter === save).to.equal(true);
      expect(element.querySelectorAll('[hidden]')).to.have.length(0);
    });
  }

  it('is refused when the check fails', async () => {
    const { element, input, button, posts, check } = await checking();
    const refusals = record(element, 'fp-invalid');
    await click(button);
    check.runs[0].resolve('Taken');
    await nextTask();
    expect([posts.length, refusals.length, messageIn(element)]).to.eql([0, 1, 'Taken']);
    expect(document.activeElement === input).to.equal(true);
  });

  const interruptions = {
    'an edit': ({ input }) => type(input, 'b'),
    "an edit by the control's setViewValue": ({ field }) => field.control.setViewValue('b'),
    'an edit of a control outside any field': ({ $ }) => type($('[name=plain]'), 'b'),
    'a reset': ({ form }) => form.reset(),
    "the form's removal": ({ element }) => element.remove(),
  };
  for (const [what, interrupt] of Object.entries(interruptions)) {
    it(`is dropped by ${what}`, async () => {
      const page = await checking('<input name="plain">');
      const refusals = record(page.element, 'fp-invalid');
      await click(page.button);
      await interrupt(page);
      await page.pass();
      expect([page.posts, refusals]).to.eql([[], []]);
    });
  }

  it('is dropped when its dialog closes, and sent while that stays open', async () => {
    const dialog = await mount('<dialog></dialog>');
    dialog.showModal();
    const { input, button, posts, pass } = await checking('', '', dialog);
    await click(button);
    dialog.close();
    await pass();
    expect(posts).to.eql([]);
    dialog.showModal();
    await fill(input, 'b');
    await click(button);
    await pass();
    expect(posts).to.eql(['name=b']);
  });

  it('works inside a shadow root', async () => {
    const host = await mount('<div></div>');
    const { button, posts, pass } = await checking('', '', host.attachShadow({ mode: 'closed' }));
    await click(button);
    expect(posts).to.eql([]);
    await pass();
    expect(posts).to.eql(['name=a']);
  });

  it('goes ahead when the field that is being checked is removed', async () => {
    const { field, button, posts, check } = await checking('<input name="plain" value="1">');
    await click(button);
    field.remove();
    await until(() => posts.length);
    expect(posts).to.eql(['plain=1']);
    expect(check.runs[0].signal.aborted).to.equal(true);
  });

  it('is refused when an invalid field is added', async () => {
    const { element, form, button, posts, pass } = await checking();
    await click(button);
    form.insertAdjacentHTML('beforeend', '<fp-field><input name="late" required></fp-field>');
    await pass();
    expect([posts, messageIn(element)]).to.eql([[], 'Fill in this field']);
  });

  it('follows a field that is renamed and moved, with no second check', async () => {
    const { element, form, field, input, button, posts, check, pass } = await checking();
    await click(button);
    input.name = 'title';
    form.append(field);
    await nextTask();
    await pass();
    expect([posts, element.value, check.runs.length]).to.eql([['title=a'], { title: 'a' }, 1]);
  });

  it('says "could not check" while the server is down, and checks again at the next submit', async () => {
    const api = await endpoint({ status: 503 });
    const { element, input, button, posts } = await mountForm(
      `<fp-field remote="${api.url}"><input name="a"></fp-field>`,
    );
    await type(input, 'x');
    await click(button);
    await until(() => element.invalid);
    await element.updateComplete;
    expect([posts, messageIn(element)]).to.eql([[], 'We could not check this. Try again']);
    await api.answer({ json: true });
    await click(button);
    await until(() => posts.length);
    expect(posts).to.eql(['a=x']);
  });
});
