import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { form, useWidgets } from './support.js';

const open = useWidgets();

const dayField = (field = '', input = 'required', onForm = '') =>
  form(
    `<fp-field as="date" ${field}><label for="day">Day</label><input id="day" name="day" ${input}></fp-field>`,
    onForm,
  );
const RECORD = '{ day: new Date(2031, 2, 27) }';
const seesText = (user, selector, text) => eventually(() => user.read(selector, ({ value }) => value), text);

describe('flatpickr', () => {
  const start = (t, body, options = '', { early, connect = '' } = {}) =>
    open(t, {
      uses: ['flatpickr'],
      body,
      early,
      script: `${connect}(flatpickr('#day', { animate: false, now: new Date(2031, 2, 15), ${options} }))`,
    });
  async function pick(user, day, input = '#day') {
    await user.click(input);
    await user.click(`.flatpickr-calendar.open [aria-label="March ${day}, 2031"]`);
  }

  it('has a day before min refused, though its input is read-only', async (t) => {
    const user = await start(t, dayField('min="2031-03-20"', ''));
    await pick(user, 10);
    await user.send();
    await user.seesErrors('Enter March 20, 2031 or later');
    await pick(user, 27);
    await user.send();
    await user.postedEntries({ day: '2031-03-27' });
  });

  for (const [where, body] of Object.entries({
    field: dayField('check-readonly'),
    form: dayField('', 'required', 'check-readonly'),
  })) {
    it(`has an empty required day refused under check-readonly on the ${where}`, async (t) => {
      const user = await start(t, body);
      await user.send();
      await user.seesErrors('Fill in this field');
      await user.posted('/save');
    });
  }

  it('is pointed to check-readonly in the console', async (t) => {
    const user = await start(t, dayField());
    await user.isWarned(/read-only.*check-readonly/);
  });

  for (const early of [true, false]) {
    it(`posts the day under altInput, when it starts ${early ? 'before' : 'after'} the field`, async (t) => {
      const user = await start(t, dayField('invalid-class="bad"'), 'altInput: true', { early });
      await user.send();
      await user.hasFocusOn('#day + input.bad[aria-label=Day]');
      await user.hearsError('#day + input', 'Fill in this field');
      await pick(user, 27, '#day + input');
      await user.hasValue({ day: '2031-03-27' });
      await user.send();
      await user.postedEntries({ day: '2031-03-27' });
    });
  }

  it('holds the value on a phone, where a nameless date input is shown', async (t) => {
    const user = await open(t, {
      uses: ['flatpickr'],
      body: dayField(),
      script: `Object.defineProperty(navigator, 'userAgent', { value: 'iPhone' }); flatpickr('#day')`,
    });
    await user.send();
    await user.hasFocusOn('.flatpickr-mobile');
    await user.type('03272031');
    await user.hasValue({ day: '2031-03-27' });
    await user.send();
    await user.postedEntries({ day: '2031-03-27' });
  });

  async function comeBackAndSend(user) {
    await user.leaveField();
    await user.click('#day');
    await user.leaveField();
    await user.hasValue({ day: '2031-03-27' });
    await user.send();
    await user.postedEntries({ day: '2031-03-27' });
  }

  it('keeps the picked day under allowInput', async (t) => {
    const user = await start(t, dayField(), 'allowInput: true');
    await pick(user, 27);
    await comeBackAndSend(user);
  });

  it('keeps a typed day under allowInput', async (t) => {
    const user = await start(t, dayField(), 'allowInput: true');
    await user.fill('day', '2031-03-27');
    await comeBackAndSend(user);
  });

  for (const early of [true, false]) {
    it(`keeps a rendered day under allowInput, when it starts ${early ? 'before' : 'after'} the field`, async (t) => {
      await comeBackAndSend(await start(t, dayField('', 'value="2031-03-27"'), 'allowInput: true', { early }));
    });
  }

  it('keeps a loaded day under allowInput, even with no adapter', async (t) => {
    const user = await start(t, dayField(), 'allowInput: true');
    await user.loads(RECORD);
    await comeBackAndSend(user);
  });

  it('shows no error while its months are paged, and shows it once the calendar is left', async (t) => {
    const user = await start(t, dayField('check-readonly'));
    await user.click('#day');
    await user.click('.flatpickr-next-month');
    await user.click('.flatpickr-next-month');
    await user.click('.cur-year');
    await user.seesErrors();
    await user.leaveField();
    await user.seesErrors('Fill in this field');
  });

  it('shows a record through its adapter, and is unchanged by that', async (t) => {
    const user = await start(t, dayField(), 'altInput: true', { connect: 'widgets.connectFlatpickr' });
    await user.loads(RECORD);
    await seesText(user, '#day + input', 'March 27, 2031');
    assert.deepEqual(await user.read('fp-form', ({ dirty, changed }) => [dirty, changed]), [false, false]);
    await user.send();
    await user.postedEntries({ day: '2031-03-27' });
  });

  it('is emptied by a reset of the form', async (t) => {
    const user = await start(t, dayField(), 'altInput: true', { connect: 'widgets.connectFlatpickr' });
    await pick(user, 27, '#day + input');
    assert.equal(await user.read('fp-form', ({ changed }) => changed), true);
    await user.read('form', (element) => element.reset());
    await user.hasValue({ day: null });
    await seesText(user, '#day + input', '');
  });
});

describe('Pikaday', () => {
  const start = (t) =>
    open(t, {
      uses: ['pikaday'],
      body: dayField('min="2031-03-20"'),
      script: `widgets.connectPikaday(new Pikaday({ field: day, defaultDate: new Date(2031, 1, 1) }), day)`,
    });

  it('is paged with no error, and has its day judged', async (t) => {
    const user = await start(t);
    await user.click('#day');
    await user.click('.pika-next');
    await user.seesErrors();
    await user.click('[data-pika-day="10"]');
    await user.send();
    await user.seesErrors('Enter March 20, 2031 or later');
  });

  it('shows a record', async (t) => {
    const user = await start(t);
    await user.loads(RECORD);
    await user.click('#day');
    await user.sees('.is-selected', '27');
    await user.hasValue({ day: '2031-03-27' });
  });
});

describe('Air Datepicker', () => {
  const start = (t) =>
    open(t, {
      uses: ['air'],
      body: dayField('format="dd.MM.yyyy" min="2031-03-20"', 'readonly'),
      script: `widgets.connectAirDatepicker(new AirDatepicker(day, { startDate: new Date(2031, 1, 1), autoClose: true }))`,
    });

  it('has the day in its read-only input judged', async (t) => {
    const user = await start(t);
    await user.click('#day');
    await eventually(() => user.read('.air-datepicker', (box) => getComputedStyle(box).opacity), '1');
    await user.click('[data-action=next]');
    await user.click('[data-month="2"][data-date="10"]');
    await user.hasValue({ day: '2031-03-10' });
    await user.send();
    await user.seesErrors('Enter March 20, 2031 or later');
  });

  it('shows a record', async (t) => {
    const user = await start(t);
    await user.loads(RECORD);
    await user.click('#day');
    await user.sees('.-selected-', '27');
    await user.hasValue({ day: '2031-03-27' });
    assert.equal(await user.read('fp-form', ({ changed }) => changed), false);
  });
});
