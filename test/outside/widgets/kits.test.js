import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { recipes } from '../../pages/frameworks/recipes.js';
import { eventually } from '../../pages/visitor.js';
import { form, useWidgets } from './support.js';

const open = useWidgets();

const styleOf = (user, selector, property) => user.read(selector, `(element) => getComputedStyle(element).${property}`);

/** Waits until an element has these styles just as the kit's own example of an error has them. */
async function looksLike(user, selector, example, ...properties) {
  for (const property of properties) {
    await eventually(() => styleOf(user, selector, property), await styleOf(user, example, property));
  }
}

async function openRecipe(t, kit, examples) {
  const user = await open(t, { uses: [kit], body: `${recipes[`${kit}.html`]}<div hidden>${examples}</div>` });
  await user.page.setViewport({ width: 800, height: 900 });
  return user;
}

/** With SCREENSHOTS set to a folder, keeps a picture there. */
const picture = (user, name) =>
  process.env.SCREENSHOTS && user.page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });

describe('the Bootstrap recipe', () => {
  it("has errors that look like Bootstrap's own, and loses them as they are mended", async (t) => {
    const user = await openRecipe(
      t,
      'bootstrap',
      '<input id="own" class="form-control is-invalid"><p class="invalid-feedback">',
    );
    await user.click('button');
    await user.seesErrors('Fill in this field', 'Fill in this field', 'Select this box to continue');
    await looksLike(user, '#user', '#own', 'borderColor', 'backgroundImage');
    await looksLike(user, '[part~=error]', 'p.invalid-feedback', 'color', 'fontSize', 'marginTop');
    const box = (element) => element.getBoundingClientRect().toJSON();
    const [row, message] = [await user.read('.input-group', box), await user.read('fp-field[for] fp-messages', box)];
    assert.deepEqual([message.top >= row.bottom, message.left], [true, row.left]);
    await picture(user, 'bootstrap');

    await user.fill('email', 'ada@example.com');
    await user.fill('user', 'ada');
    await user.click('#terms');
    await eventually(() => user.readAll('form .is-invalid', ({ length }) => length), 0);
    await user.click('button');
    await user.postedEntries({ email: 'ada@example.com', user: 'ada', terms: 'on' });
  });
});

describe('the GOV.UK recipe', () => {
  it("has errors that look like the system's own", async (t) => {
    const user = await openRecipe(
      t,
      'govuk',
      `<div class="govuk-error-summary"></div><div class="govuk-form-group--error">
        <p class="govuk-error-message"></p><input id="own" class="govuk-input govuk-input--error"></div>`,
    );
    await user.fill('born[day]', '31');
    await user.fill('born[month]', '2');
    await user.fill('born[year]', '1987');
    await user.click('button');
    await user.seesErrors('Enter your full name', 'Enter a real date, like 27 3 1987');
    for (const input of ['#name', '#day', '#year']) await looksLike(user, input, '#own', 'borderColor');
    await looksLike(user, '[part~=error]', 'p.govuk-error-message', 'color', 'fontSize', 'fontWeight', 'marginBottom');
    await looksLike(user, 'fp-group', '.govuk-form-group--error', 'borderLeft', 'paddingLeft');
    await looksLike(user, '[part=summary]', '.govuk-error-summary', 'border', 'padding', 'fontSize');
    await picture(user, 'govuk');

    await user.fill('name', 'Ada');
    await user.fill('born[day]', '27');
    await user.press('Enter');
    await user.postedEntries({ name: 'Ada', 'born[day]': '27', 'born[month]': '2', 'born[year]': '1987' });
  });
});

describe('the Tailwind recipe', () => {
  it('has red borders and small red messages', async (t) => {
    const user = await openRecipe(
      t,
      'tailwind',
      '<p id="own" class="border border-red-600 text-sm text-red-600 mt-1">',
    );
    await eventually(() => styleOf(user, 'form', 'display'), 'grid');
    await user.click('button');
    await user.seesErrors('Fill in this field', 'Select this box to continue');
    await looksLike(user, '#email', '#own', 'borderColor');
    await looksLike(user, '[part~=error]', '#own', 'color', 'fontSize', 'marginTop');
    await looksLike(user, 'label.flex', '#own', 'color');
    await picture(user, 'tailwind');
  });
});

describe('a refusal shows its reason', () => {
  const KITS = {
    bootstrap: `<fp-field><label for="day">Day</label><input id="day" name="day" class="form-control" required>
      <fp-messages class="invalid-feedback"></fp-messages></fp-field>`,
    govuk: `<div class="govuk-date-input"><fp-field class="govuk-date-input__item">
      <label class="govuk-label" for="day">Day</label><input id="day" name="day" class="govuk-input" required></fp-field></div>`,
  };
  for (const [kit, field] of Object.entries(KITS)) {
    it(`when ${kit}'s classes hide the message, and the console says so`, async (t) => {
      const user = await open(t, { uses: [kit], body: form(field) });
      await user.send();
      await user.seesErrors('Fill in this field');
      await user.hasFocusOn('#day');
      await user.isWarned(/CSS hides/);
      await user.type('1');
      await user.seesErrors();
    });
  }

  it("among the form's messages, when what is around the message is hidden", async (t) => {
    const body = form(`<fp-messages class="invalid-feedback"></fp-messages>
      <fp-field><label>Day <input name="day" required></label><div class="invalid-feedback"><fp-messages></fp-messages></div></fp-field>`);
    const user = await open(t, { uses: ['bootstrap'], body });
    await user.send();
    await user.seesErrors('Day: Fill in this field');
    await user.isWarned(/CSS hides/);
    await user.isWarned(/CSS hides/);
  });
});
