import { expect } from 'chai';
import { FormControl, FormGroup, showWhen } from '../../../src/index.ts';
import { click, fill, heldCheck, mountForm, nextTask, recordConsole } from '../../support/page.js';

const BOX = '<fp-field><input type="checkbox" name="on"></fp-field>';
const field = (name, when, more = '') =>
  `<fp-field ${when ? `show-when="${when}"` : ''}><input name="${name}" ${more}></fp-field>`;

async function open(fields) {
  const page = await mountForm(`<style>fp-field, fp-group { display: block }</style><button>Send</button>${fields}`);
  const shown = () =>
    [...page.form.querySelectorAll('input')].filter((input) => input.offsetWidth).map(({ name }) => name);
  return { ...page, shown, toggle: () => click(page.$('[name=on]')), named: (name) => page.$(`input[name="${name}"]`) };
}

describe('show-when', () => {
  it('keeps a field out of sight, the value and the post, and brings its text back', async () => {
    const { element, button, posts, shown, toggle, named } = await open(
      BOX + field('vat', 'on', 'required minlength="3"'),
    );
    expect([shown(), element.value, element.valid, element.changed]).to.eql([['on'], { on: false }, true, false]);
    await toggle();
    await fill(named('vat'), 'GB');
    expect([shown(), element.valid]).to.eql([['on', 'vat'], false]);
    await toggle();
    await click(button);
    expect(posts).to.eql(['']);
    await toggle();
    expect([named('vat').value, element.value.vat, element.valid]).to.eql(['GB', 'GB', false]);
  });

  it("posts nothing from a hidden group, and leaves the author's disabled inputs disabled", async () => {
    const { form, toggle, element } = await open(`${BOX}<fp-group name="c" show-when="on">
      ${field('a', '', 'value="1"')}${field('b', '', 'value="2" disabled')}<input type="hidden" name="id" value="3">
    </fp-group>`);
    const posted = () => String(new URLSearchParams(new FormData(form)));
    expect(posted()).to.equal('');
    await toggle();
    expect([posted(), element.value]).to.eql(['on=on&a=1&id=3', { on: true, c: { a: '1' } }]);
  });

  it('hides rows, also those that come meanwhile', async () => {
    const { element, form, toggle, shown, $ } = await open(`${BOX}<fp-array name="r" show-when="on" min-rows="1">
      <template>${field('r[__index__]', '', 'required')}</template></fp-array>`);
    $('fp-array').array.push('b');
    await nextTask();
    expect([element.value, element.valid, [...new FormData(form)]]).to.eql([{ on: false }, true, []]);
    await toggle();
    expect([shown(), element.value.r]).to.eql([
      ['on', 'r[0]', 'r[1]'],
      [null, 'b'],
    ]);
  });

  it("reads a row's own field", async () => {
    const { element, shown } = await open(`<fp-array name="r"><template><fp-group>
      ${field('r[__index__].age', '', 'type="number"')}${field('r[__index__].guardian', 'age < 18')}
    </fp-group></template></fp-array>`);
    element.load({ r: [{ age: 40 }, { age: 9, guardian: 'Ann' }] });
    await nextTask();
    expect(shown()).to.eql(['r[0].age', 'r[1].age', 'r[1].guardian']);
    expect([element.value.r, element.changed]).to.eql([[{ age: 40 }, { age: 9, guardian: 'Ann' }], false]);
  });

  it('hides what depends on a hidden field', async () => {
    const { shown, toggle } = await open(BOX + field('c', 'b') + field('b', 'on', 'value="x"'));
    expect(shown()).to.eql(['on']);
    await toggle();
    expect(shown()).to.eql(['on', 'c', 'b']);
  });

  it('gives a shared name to the field that shows', async () => {
    const { element, toggle } = await open(BOX + field('to', 'on', 'value="a"') + field('to', 'not on', 'value="b"'));
    expect(element.value.to).to.equal('b');
    await toggle();
    expect(element.value.to).to.equal('a');
  });

  it('aborts the check of a field that hides', async () => {
    const { element, toggle, named } = await open(BOX + field('vat', 'not on'));
    const check = (named('vat').parentNode.asyncValidators.known = heldCheck());
    await fill(named('vat'), 'G');
    await toggle();
    expect([check.runs.at(-1).signal.aborted, element.pending]).to.eql([true, false]);
  });

  it('follows a reset, and a change of the attribute', async () => {
    const { form, shown, toggle, named } = await open(BOX + field('vat', 'on'));
    await toggle();
    form.reset();
    await nextTask();
    expect(shown()).to.eql(['on']);
    named('vat').parentNode.removeAttribute('show-when');
    await nextTask();
    expect([shown(), named('vat').disabled]).to.eql([['on', 'vat'], false]);
  });

  it('works again in a copy of the page, as Turbo restores one', async () => {
    const { element } = await open(`${BOX}<fp-group name="c" show-when="on">${field('a', '', 'value="1"')}</fp-group>`);
    const copy = element.cloneNode(true);
    element.replaceWith(copy);
    await click(copy.querySelector('[name=on]'));
    expect([copy.value, copy.querySelector('[name=a]').offsetWidth > 0]).to.eql([{ on: true, c: { a: '1' } }, true]);
  });

  it('hides the control and the label of a field that stands apart from them', async () => {
    const { shown, toggle, form, $ } = await open(
      `${BOX}<label for="vat">VAT</label><input id="vat" name="vat"><fp-field for="vat" show-when="on"></fp-field>`,
    );
    expect([shown(), $('label').offsetWidth, [...new FormData(form)]]).to.eql([['on'], 0, []]);
    await toggle();
    expect([shown(), $('label').offsetWidth > 0, new FormData(form).has('vat')]).to.eql([['on', 'vat'], true, true]);
  });

  it('follows showWhen in the model', async () => {
    const { element, shown, toggle } = await open(BOX + field('vat'));
    element.group = new FormGroup({ on: new FormControl({ value: false }), vat: showWhen('on', new FormControl()) });
    await nextTask();
    expect(shown()).to.eql(['on']);
    await toggle();
    expect(shown()).to.eql(['on', 'vat']);
  });

  it('lets two fields hide each other', async () => {
    const { shown, named } = await open(field('phone', 'not email') + field('email', 'not phone'));
    await fill(named('email'), 'a');
    expect(shown()).to.eql(['email']);
    await fill(named('email'), '');
    expect(shown()).to.eql(['phone', 'email']);
  });

  it('shows a ring that never settles, and names it', async () => {
    const lines = recordConsole();
    const { shown } = await open(field('a', 'b', 'value="1"') + field('b', 'not a', 'value="1"'));
    expect(shown()).to.eql(['a', 'b']);
    expect(lines.join()).to.match(/ring/);
  });

  it('stays shown when its condition cannot be read, and names the place', async () => {
    const lines = recordConsole();
    const { shown } = await open(BOX + field('vat', 'on ='));
    expect(shown()).to.eql(['on', 'vat']);
    expect(lines.join()).to.match(/"on =".*expected a value/);
  });
});
