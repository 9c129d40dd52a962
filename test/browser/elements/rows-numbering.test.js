import { expect } from 'chai';
import { RowNumberer } from '../../../src/features/rows/numbering.ts';
import { mount } from '../../support/page.js';

function parse(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return template.content.firstElementChild;
}

/** The markup of `row`, or of a copy of the template, after it has had each of the numbers. */
function numbered(template, numbers, row = template) {
  const element = parse(row);
  for (const number of numbers) new RowNumberer(parse(template)).write([[element, number]]);
  return element.outerHTML;
}

describe("a row's number", () => {
  it('goes into every attribute that has a placeholder, and no other', () => {
    const row = (n) =>
      `<p data-row="${n}" class="col-6"><label for="g${n}" aria-label="Line 1">a</label>` +
      `<input id="g${n}" name="g[${n}].line1" maxlength="1" value="1" aria-describedby="tip h-${n} g${n}">` +
      `<input name="main" value="${n}"><a href="/g/${n}?row=${n}&amp;page=1" aria-label="Guest ${n}"></a></p>`;
    expect(numbered(row('__index__'), [1, 12, 3])).to.equal(row(3));
    expect(numbered(row('__prefix__'), [0])).to.equal(row(0));
  });

  it('also goes into what only the server rendered, and keeps what a script added', () => {
    const template = '<p><input name="f-__prefix__-a" id="id_f-__prefix__-a"></p>';
    const row = (n) =>
      `<p><b id="id_f-${n}-a_error"></b><input name="f-${n}-a" id="id_f-${n}-a" aria-describedby="fp-7 id_f-${n}-a_error">` +
      `<input type="hidden" name="f-${n}-id" value="4"></p>`;
    expect(numbered(template, [2], row(4))).to.equal(row(2));
    expect(new RowNumberer(parse(template)).read(parse(row(4)))).to.eql(['f-', 4]);
  });

  it("leaves an inner array its own placeholders and its rows' numbers", () => {
    const line = (o, l) => `<p data-row="${l}"><input name="o[${o}][l][${l}]" aria-labelledby="o-${o}"></p>`;
    const order = (o) => `<div id="o-${o}" data-row="${o}"><template>${line(o, '__index__')}</template></div>`;
    const outer = new RowNumberer(parse(order('__index__')));
    const row = parse(order('__index__'));
    outer.write([[row, 5]]);
    expect(row.outerHTML).to.equal(order(5));

    const model = row.firstChild.content.firstChild;
    const inner = row.appendChild(model.cloneNode(true));
    new RowNumberer(model).write([[inner, 1]]);
    outer.write([[row, 2]]);
    expect([inner.outerHTML, model.outerHTML]).to.eql([line(2, 1), line(2, '__index__')]);
  });

  it('keeps the radios of rows that swap their names checked', async () => {
    const row = (n) => `<p><input type="radio" name="r${n}" value="a"><input type="radio" name="r${n}" value="b"></p>`;
    const form = await mount(`<form>${row(0)}${row(1)}</form>`);
    form[0].checked = form[3].checked = true;
    new RowNumberer(parse(row('__index__'))).write([...form.children].map((each, index) => [each, 1 - index]));
    expect(String(new URLSearchParams(new FormData(form)))).to.equal('r1=a&r0=b');
  });
});
