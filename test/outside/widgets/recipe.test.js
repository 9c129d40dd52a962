import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { connectWidget } from '../../../src/widgets.ts';
import { recipes } from '../../pages/frameworks/recipes.js';
import { form, useWidgets } from './support.js';

const open = useWidgets();

describe('the widgets recipe', () => {
  it('shows a record in a picker and a select, and posts it', async (t) => {
    const user = await open(t, { uses: ['flatpickr', 'tomSelect'], body: recipes['widgets.html'] });
    await user.sees('.ts-control', 'Norway');
    assert.equal(await user.read('#day + input', ({ value }) => value), 'March 27, 2031');
    await user.click('button');
    await user.postedEntries({ day: '2031-03-27', country: 'no' });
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
