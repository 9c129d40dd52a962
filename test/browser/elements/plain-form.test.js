import { expect } from 'chai';
import { click, fill, heldCheck, messageIn, mount, nextTask, press, setUnnoticed, type } from '../../support/page.js';

async function plainForm(fields) {
  const form = await mount(`<form>${fields}<button>Send</button></form>`);
  const posts = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    posts.push(String(new URLSearchParams(new FormData(form))));
  });
  const [field, input, button] = ['fp-field', 'input', 'button'].map((selector) => form.querySelector(selector));
  return { form, posts, field, input, button };
}

describe('a field in a form with no <fp-form>', () => {
  it('blocks through setCustomValidity, and shows its error at a submit', async () => {
    const { form, field, input, button, posts } = await plainForm(
      '<fp-field as="number" locale="en"><input name="a" value="x"></fp-field>',
    );
    expect([form.checkValidity(), messageIn(field)]).to.eql([false, '']);
    await click(button);
    expect(input.validationMessage).to.match(/^Enter a number/);
    expect([posts, messageIn(field)]).to.eql([[], input.validationMessage]);
    await fill(input, '4');
    await press('Enter');
    expect(posts).to.eql(['a=4']);
  });

  it('blocks while a check is running', async () => {
    const { form, field, input } = await plainForm('<fp-field><input name="a"></fp-field>');
    const check = (field.asyncValidators.free = heldCheck());
    await type(input, 'x');
    expect([form.checkValidity(), input.validationMessage]).to.eql([false, 'Checking…']);
    check.runs[0].resolve(true);
    await nextTask();
    expect(form.checkValidity()).to.equal(true);
  });

  it('judges the new text at the first press under update-on="submit"', async () => {
    const { input, button, posts } = await plainForm(
      '<fp-field as="number" update-on="submit"><input name="a"></fp-field>',
    );
    await type(input, 'x');
    await click(button);
    expect(posts).to.eql([]);
    await fill(input, '4');
    await click(button);
    expect(posts).to.eql(['a=4']);
  });

  it("blocks a script's submit of text that fired no event", async () => {
    const { form, input, posts } = await plainForm('<fp-field as="number"><input name="a"></fp-field>');
    setUnnoticed(input, 'x');
    form.requestSubmit();
    expect(posts).to.eql([]);
  });

  it('reads the other fields of its form', async () => {
    const { form, input } = await plainForm(
      '<fp-field><input name="a" value="x"></fp-field><fp-field same-as="a"><input name="b" value="x"></fp-field>',
    );
    expect(form.checkValidity()).to.equal(true);
    await type(input, 'y');
    expect(form.checkValidity()).to.equal(false);
  });

  it('shows how its text was read, after a submit by Enter', async () => {
    const { input, posts } = await plainForm('<fp-field as="date" format="dd-MM-yyyy"><input name="day"></fp-field>');
    await type(input, '5/3/2031');
    await press('Enter');
    expect([input.value, posts]).to.eql(['05-03-2031', ['day=05-03-2031']]);
  });

  it('is reset with its form', async () => {
    const { form, field, input } = await plainForm('<fp-field as="number"><input name="a"></fp-field>');
    await type(input, 'x');
    form.reset();
    await nextTask();
    expect([field.value, field.pristine, form.checkValidity()]).to.eql([null, true, true]);
  });

  it('stops blocking an input that is taken out of it', async () => {
    const { form, field, input } = await plainForm('<fp-field as="number"><input name="a" value="x"></fp-field>');
    field.before(input);
    await nextTask();
    expect(form.checkValidity()).to.equal(true);
  });

  it("blocks with the error of a group's own rule", async () => {
    const { form, input } = await plainForm('<fp-group name="g"><fp-field><input name="a"></fp-field></fp-group>');
    form.querySelector('fp-group').group.validators.some = ({ a }) => !!a || 'Give one';
    await nextTask();
    expect([form.checkValidity(), input.validationMessage]).to.eql([false, 'Give one']);
    await type(input, 'x');
    expect(form.checkValidity()).to.equal(true);
  });
});
