import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { connectWidget } from '../../../src/widgets.ts';
import { recipes } from '../../pages/frameworks/recipes.js';
import { eventually } from '../../pages/visitor.js';
import { form, moduleOf, useWidgets } from './support.js';

const open = useWidgets();

describe('the widgets recipe', () => {
  it('shows a record in a picker and a select, and posts it', async (t) => {
    const user = await open(t, { uses: ['flatpickr', 'tomSelect'], body: recipes['widgets.html'] });
    await user.sees('.ts-control', 'Norway');
    assert.equal(await user.read('#day + input', ({ value }) => value), 'March 27, 2031');
    await user.click('button');
    await user.postedEntries({ day: '2031-03-27', country: 'no' });
  });

  it('shows a record in a picker that a bundler brings', async (t) => {
    const user = await open(t, {
      body: form('<fp-field as="date"><input id="day" name="day" required></fp-field>'),
      routes: { '/picker.js': moduleOf(recipes['day-picker.js']) },
      script: `await import('/picker.js')`,
    });
    await user.loads('{ day: new Date(2031, 2, 27) }');
    await eventually(() => user.read('#day + input', ({ value }) => value), 'March 27, 2031');
    await user.send();
    await user.postedEntries({ day: '2031-03-27' });
  });

  it("reads and writes a page's own widget", async (t) => {
    const user = await open(t, { body: recipes['own-widget.html'] });
    await user.click('button');
    await user.hearsError('#editor', 'Fill in this field');
    await user.loads(`{ note: 'Hello' }`);
    await user.sees('#editor', 'Hello');
    await user.click('#editor');
    await user.type(' there');
    await user.hasValue({ note: 'Hello there' });
    await user.click('button');
    await user.postedEntries({ note: 'Hello there' });
  });
});

describe("the manual's adapter for Shoelace's rating", () => {
  const adapter = moduleOf(
    `import '@shoelace-style/shoelace/dist/components/rating/rating.js'; ${recipes['connect-rating.js']}`,
  );
  const openRating = (t, value = '') =>
    open(t, {
      body: form(`<fp-field>
        <input type="hidden" id="stars" name="stars" required value="${value}">
        <sl-rating id="rating" label="Stars"></sl-rating>
      </fp-field>`),
      routes: { '/adapter.js': adapter },
      script: `(await import('/adapter.js')).connectRating(rating, stars)`,
    });
  const seesStars = (user, count) =>
    eventually(() => user.read('[role=slider]', (slider) => slider.getAttribute('aria-valuenow')), `${count}`);

  it('refuses no stars, moves focus to them, and posts those that are chosen', async (t) => {
    const user = await openRating(t);
    await user.send();
    await user.seesErrors('Fill in this field');
    await user.hasFocusOn('#rating');
    await user.press('ArrowRight');
    await user.seesErrors();
    await user.press('ArrowRight');
    await user.hasValue({ stars: '2' });
    await user.send();
    await user.postedEntries({ stars: '2' });
  });

  it('shows the rendered value and then a record, and neither is an edit', async (t) => {
    const user = await openRating(t, '3');
    const isChanged = () => user.read('fp-form', ({ changed }) => changed);
    await seesStars(user, 3);
    assert.equal(await isChanged(), false);
    await user.loads(`{ stars: '5' }`);
    await seesStars(user, 5);
    assert.equal(await isChanged(), false);
    await user.send();
    await user.postedEntries({ stars: '5' });
  });
});

describe('connectWidget', () => {
  const body = form(
    '<fp-field><input id="code" name="code" value="own"><b id="face" tabindex="-1">Face</b></fp-field>',
  );

  it('is undone by the function that it gives', async (t) => {
    const script = `window.disconnect = widgets.connectWidget(code, { read: () => 'widget' })`;
    const user = await open(t, { body, script });
    await user.hasValue({ code: 'widget' });
    await user.page.evaluate('disconnect()');
    await user.hasValue({ code: 'own' });
  });

  it('has focus and ARIA go to the control that it is given', async (t) => {
    const script = `code.pattern = '[0-9]+'; widgets.connectWidget(code, { control: face })`;
    const user = await open(t, { body, script });
    await user.send();
    await user.hasFocusOn('#face');
    await user.hearsError('#face', 'Match the requested format');
  });

  it('names its mistake when it is given no element', () => {
    assert.throws(() => connectWidget(null, {}), /the input that is posted, not to null/);
  });
});
