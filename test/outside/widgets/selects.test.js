import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { form, useWidgets } from './support.js';

const open = useWidgets();

const SELECTS = {
  select2: {
    make: `$('#land').select2({ width: '200px' })`,
    connect: 'connectSelect2',
    control: '.select2-selection',
    box: '.select2-selection',
    option: '.select2-results__option:last-child',
    shown: '.select2-selection__rendered',
  },
  tomSelect: {
    make: `new TomSelect('#land')`,
    connect: 'connectTomSelect',
    control: '.ts-control input',
    box: '.ts-control',
    option: '.option[data-value=se]',
    shown: '.ts-control',
  },
  choices: {
    make: `new Choices('#land')`,
    connect: 'connectChoices',
    control: '.choices',
    box: '.choices',
    option: '.choices__item--choice[data-value=se]',
    shown: '.choices__inner .choices__list',
  },
};

const field = (attributes = '') => `
  <fp-field invalid-class="bad"><label for="land">Country</label>
    <select id="land" name="land" required ${attributes}>
      <option value=""></option><option value="no">Norway</option><option value="se">Sweden</option>
    </select>
  </fp-field>`;

for (const [name, { make, connect, control, box, option, shown }] of Object.entries(SELECTS)) {
  describe(name, () => {
    const start = (t, body = field(), script = make, early) =>
      open(t, { uses: [name], body: form(body), script, early });
    const seesChosen = (user, ...countries) =>
      eventually(() => user.read(shown, ({ textContent }) => textContent.match(/Norway|Sweden/g) ?? []), countries);

    for (const early of [true, false]) {
      it(`has focus, ARIA and the class after a refusal, when it starts ${early ? 'first' : 'last'}`, async (t) => {
        const user = await start(t, field(), make, early);
        await user.send();
        await user.hasFocusOn(`${control}.bad`);
        await user.hearsError(control, 'Select an option');
      });
    }

    it('shows its error once it is tabbed through', async (t) => {
      const user = await start(t, `<input id="before">${field()}`);
      await user.click('#before');
      await user.press('Tab');
      await user.hasFocusOn(control);
      await user.seesErrors();
      await user.press('Tab');
      await user.seesErrors('Select an option');
    });

    it('shows no error while its list is open, and follows a choice', async (t) => {
      const user = await start(t);
      await user.click(box);
      await user.find(option);
      await user.seesErrors();
      await user.click(option);
      await user.hasValue({ land: 'se' });
      assert.equal(await user.read('fp-field', ({ dirty }) => dirty), true);
      await user.send();
      await user.postedEntries({ land: 'se' });
    });

    it('is named by its label in the summary, whose link goes to it', async (t) => {
      const user = await start(t, `<fp-summary></fp-summary>${field()}`);
      await user.send();
      await user.sees('[part=link]', 'Country: Select an option');
      await user.click('[part=link]');
      await user.hasFocusOn(control);
    });

    it('shows a record through its adapter, and is unchanged by that', async (t) => {
      const user = await start(t, field(), `widgets.${connect}(${make})`);
      await user.loads(`{ land: 'no' }`);
      await seesChosen(user, 'Norway');
      assert.deepEqual(await user.read('fp-form', ({ dirty, changed }) => [dirty, changed]), [false, false]);
      await user.loads(`{ land: null }`);
      await seesChosen(user);
      await user.loads(`{ land: 'se' }`);
      await user.send();
      await user.postedEntries({ land: 'se' });
    });

    it('shows a record with several choices', async (t) => {
      const user = await start(t, field('multiple'), `widgets.${connect}(${make})`);
      await user.loads(`{ land: ['no', 'se'] }`);
      await seesChosen(user, 'Norway', 'Sweden');
      await user.hasValue({ land: ['no', 'se'] });
    });

    it('is emptied by a reset of the form', async (t) => {
      const user = await start(t, field(), `widgets.${connect}(${make})`);
      await user.click(box);
      await user.click(option);
      await seesChosen(user, 'Sweden');
      await user.read('form', (element) => element.reset());
      await seesChosen(user);
      await user.hasValue({ land: null });
    });

    it('is pointed to the adapters when it cannot be shown a record', async (t) => {
      const user = await start(t);
      await user.loads(`{ land: 'no' }`);
      await user.isWarned(/fieldpipe\/widgets/);
    });
  });
}

describe('a widget whose field does not wrap it', () => {
  const select = `<label for="land">Country</label>
    <select id="land" name="land" required><option value=""></option><option value="se">Sweden</option></select>`;
  const FORMS = {
    for: form(`<fp-summary></fp-summary><div>${select}</div><fp-field for="land"></fp-field>`),
    auto: form(`<fp-summary></fp-summary><div>${select}</div>`, 'auto'),
  };
  for (const [how, body] of Object.entries(FORMS)) {
    for (const [name, { make, control }] of Object.entries(SELECTS)) {
      it(`is found under ${how}, when it is ${name}`, async (t) => {
        const user = await open(t, { uses: [name], body, script: make });
        await user.send();
        await user.sees('[part=link]', 'Country: Select an option');
        await user.click('[part=link]');
        await user.hasFocusOn(control);
        await user.hearsError(control, 'Select an option');
      });
    }
  }
});
