import { expect } from 'chai';
import {
  click,
  fill,
  messageIn,
  mount,
  mountForm,
  nextTask,
  recordConsole,
  type,
  visibleText,
} from '../../support/page.js';

const messageFor = (input) =>
  visibleText(document.getElementById(input.getAttribute('aria-describedby')) ?? new Text());
const countIn = (element) => element.querySelectorAll('fp-field').length;

describe('<fp-form auto>', () => {
  it('gives each named control a field, and moves none', async () => {
    const host = await mount(`<div><form>
      <p><label for="a">A</label><input id="a" name="a" value="1"></p>
      <table><tr><td><select name="b"><option>2</option></select></td></tr></table>
      <label>C <textarea name="c">3</textarea></label>
      <input value="no name"><input type="hidden" name="token"><input type="submit" name="go">
      <fieldset name="set"></fieldset><output name="out"></output></form></div>`);
    const element = document.createElement('fp-form');
    element.auto = true;
    element.append(host.firstChild);
    const removed = [];
    new MutationObserver((records) => removed.push(...records.flatMap((each) => [...each.removedNodes]))).observe(
      element,
      {
        childList: true,
        subtree: true,
      },
    );
    host.append(element);
    await nextTask();
    expect([element.value, removed]).to.eql([{ a: '1', b: '2', c: '3' }, []]);
  });

  it('shows a message after the label that wraps a control, and holds the submit', async () => {
    const { input, button, posts, $ } = await mountForm('<label>Name <input name="name" required></label>', 'auto');
    await click(button);
    expect([messageFor(input), posts, document.activeElement === input]).to.eql(['Fill in this field', [], true]);
    expect($('label').children).to.have.length(1);
    await type(input, 'Ann');
    await click(button);
    expect([messageFor(input), posts]).to.eql(['', ['name=Ann']]);
  });

  it('keeps a checkbox or a floating label next to its control', async () => {
    const { input } = await mountForm(
      '<div><input type="checkbox" id="t" name="t"><label for="t">T</label></div>',
      'auto',
    );
    expect(input.nextElementSibling.localName).to.equal('label');
  });

  it('makes one field of a set, and passes over a hidden twin', async () => {
    const option = (type, name, value) =>
      `<li><label><input type="${type}" name="${name}" value="${value}"></label></li>`;
    const { element, $ } = await mountForm(
      `<ul>${option('radio', 'size', 's')}${option('radio', 'size', 'l')}</ul>
      <input type="hidden" name="tags[]"><ul>${option('checkbox', 'tags[]', 'a')}${option('checkbox', 'tags[]', 'b')}</ul>
      <input type="hidden" name="gift" value="0"><input type="checkbox" name="gift" value="1">`,
      'auto',
    );
    for (const selector of ['[value=l]', '[value=b]', '[value="1"]']) await click($(selector));
    expect([element.value, countIn(element)]).to.eql([{ size: 'l', 'tags[]': ['b'], gift: true }, 3]);
  });

  it('checks each of several text inputs with one name', async () => {
    recordConsole();
    const { form, button, posts } = await mountForm(
      '<input name="to[]" value="a" required><input name="to[]" required>',
      'auto',
    );
    await click(button);
    expect([posts, messageFor(form[1])]).to.eql([[], 'Fill in this field']);
    await type(form[1], 'b');
    await click(button);
    expect(posts).to.eql(['to[]=a&to[]=b']);
  });

  it('takes data-fp-* as the attributes of the field, and follows them', async () => {
    const { element, input } = await mountForm(
      '<input name="n" value="1,5" data-fp-as="number" data-fp-max="1">',
      'auto lang="de"',
    );
    expect([element.value.n, element.valid]).to.eql([1.5, false]);
    input.dataset.fpMax = '2';
    await nextTask();
    expect(element.valid).to.equal(true);
    input.dataset.fpMin = '1.6';
    await nextTask();
    expect(element.valid).to.equal(false);
    delete input.dataset.fpMin;
    await nextTask();
    expect(element.valid).to.equal(true);
  });

  it('names a data-fp-* that no field has', async () => {
    const lines = recordConsole();
    await mountForm('<input name="n" data-fp-az="number">', 'auto');
    expect(lines.join()).to.include('data-fp-az');
  });

  it('leaves a control to the field that wraps it or points to it, also one that comes later', async () => {
    const { element, form } = await mountForm(
      '<fp-field><input name="a"></fp-field><input id="b" name="b"><fp-field for="b"></fp-field><input id="c" name="c" value="2">',
      'auto',
    );
    expect(countIn(element)).to.equal(3);
    form.insertAdjacentHTML('beforeend', '<fp-field for="c" as="number"></fp-field>');
    await nextTask();
    expect([countIn(element), element.value]).to.eql([3, { a: null, b: null, c: 2 }]);
  });

  it('follows controls that come, go and are renamed', async () => {
    const { element, form, input, $ } = await mountForm(
      '<input name="a" required><input type="radio" name="r" value="1">',
      'auto',
    );
    form.insertAdjacentHTML(
      'afterbegin',
      '<p><input name="b" value="B"><input type="radio" name="r" value="2" checked></p>',
    );
    input.remove();
    await nextTask();
    expect([element.value, element.valid, countIn(element)]).to.eql([{ b: 'B', r: '2' }, true, 2]);
    $('[name=b]').name = 'c';
    await nextTask();
    expect(element.value).to.eql({ c: 'B', r: '2' });
  });

  it('checks a control that is added in the task of the submit', async () => {
    const { form, posts } = await mountForm('', 'auto');
    form.insertAdjacentHTML('afterbegin', '<input name="n" value="x" data-fp-as="number">');
    form.requestSubmit();
    expect(posts).to.eql([]);
  });

  it("follows a control's own constraints and state", async () => {
    const { element, input } = await mountForm('<input name="a">', 'auto');
    input.required = true;
    await nextTask();
    expect(element.valid).to.equal(false);
    input.disabled = true;
    await nextTask();
    expect([element.invalid, element.value]).to.eql([false, {}]);
  });

  it('keeps the state of a control that the page moves, and puts back a field that the page removed', async () => {
    const { element, form, input, field, $ } = await mountForm('<p><input name="a"></p><div></div>', 'auto');
    await type(input, 'x');
    $('div').append(input);
    await nextTask();
    expect([input.nextElementSibling === field, field.dirty]).to.eql([true, true]);
    field.remove();
    await nextTask();
    expect([element.value, countIn(form)]).to.eql([{ a: 'x' }, 1]);
  });

  it('puts a field in the group or the row of its control', async () => {
    const row = (size) => `<fp-group><input type="radio" name="g[${size}][size]" value="${size}" checked></fp-group>`;
    const { element } = await mountForm(`<fp-array name="g">${row(0)}${row(1)}</fp-array>`, 'auto');
    expect(element.value).to.eql({ g: [{ size: '0' }, { size: '1' }] });
  });

  for (const [how, copy] of [
    ['a clone', (host, element) => host.append(element.cloneNode(true))],
    ['its HTML', (host, element) => (host.innerHTML = element.outerHTML)],
  ]) {
    it(`has one field and one message for a control when it is restored from ${how}`, async () => {
      const { element, button } = await mountForm('<input name="a" required>', 'auto');
      await click(button);
      const host = await mount('<div></div>');
      copy(host, element);
      element.remove();
      await nextTask();
      await click(host.querySelector('button'));
      expect([countIn(host), messageIn(host)]).to.eql([1, 'Fill in this field']);
      await fill(host.querySelector('input'), 'x');
      expect([host.firstChild.value, messageIn(host)]).to.eql([{ a: 'x' }, '']);
    });
  }

  it("passes over a toolbar's inputs, another form's, and one with data-fp-ignore", async () => {
    const { element } = await mountForm(
      '<div role="toolbar"><input name="href"></div><input name="x" form="other"><input name="y" data-fp-ignore>',
      'auto',
    );
    expect(element.value).to.eql({});
  });

  it('hides a control by data-fp-show-when, and leaves it out of the post', async () => {
    const { $, button, posts } = await mountForm(
      '<input type="checkbox" name="firm"><label>VAT <input name="vat" required data-fp-show-when="firm"></label>',
      'auto',
    );
    await click(button);
    expect([posts, $('label').checkVisibility()]).to.eql([[''], false]);
    const copy = await mount('<div></div>');
    copy.append($('form').parentElement.cloneNode(true));
    await nextTask();
    for (const form of [$('form'), copy.querySelector('form')]) {
      await click(form.firm);
      expect([form.vat.checkVisibility(), form.vat.disabled]).to.eql([true, false]);
    }
  });

  it('lets a field that comes later hear the typing in its control', async () => {
    const { element, form, input } = await mountForm('<input id="c" name="c">', 'auto');
    form.append(Object.assign(document.createElement('fp-field'), { for: 'c', as: 'number' }));
    await nextTask();
    await type(input, '2');
    expect([countIn(element), element.value]).to.eql([1, { c: 2 }]);
  });

  it('binds a new row, and a control that is added to a row or moved between rows', async () => {
    const row = '<fp-group><p><input name="g[__index__][a]"></p></fp-group>';
    const { element, $ } = await mountForm(`<fp-array name="g"><template>${row}</template></fp-array>`, 'auto');
    for (const a of ['1', '2']) expect($('fp-array').array.push({ a }).value).to.eql({ a });
    await nextTask();
    const [first, second] = element.querySelectorAll('fp-group');
    first.insertAdjacentHTML('beforeend', '<div><input name="b" value="B"></div>');
    await nextTask();
    expect(element.value.g).to.eql([{ a: '1', b: 'B' }, { a: '2' }]);
    second.append($('[name=b]'));
    await nextTask();
    expect([element.value.g, countIn(element)]).to.eql([[{ a: '1' }, { a: '2', b: 'B' }], 3]);
  });

  it('takes its fields away when it is turned off', async () => {
    const { element } = await mountForm('<input name="a">', 'auto');
    element.removeAttribute('auto');
    await nextTask();
    expect([countIn(element), element.value]).to.eql([0, {}]);
  });
});
