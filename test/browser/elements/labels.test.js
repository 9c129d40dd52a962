import { expect } from 'chai';
import { FormControl, FormGroup, required } from '../../../src/index.ts';
import { mountForm, nextTask, visibleText } from '../../support/page.js';

const TEXT = '<input id="a" name="a" required>';
const radios = (more = '') =>
  [1, 2].map((n) => `<label><input type="radio" name="a" value="${n}" required ${more}>${n}</label>`).join('');
const field = (inside) => `<fp-field>${inside}</fp-field>`;

async function refused(markup, prepare) {
  const page = await mountForm(`<fp-summary></fp-summary>${markup}`);
  prepare?.(page);
  page.form.requestSubmit();
  await nextTask();
  const { shadowRoot } = page.$('fp-summary');
  return { ...page, items: () => [...shadowRoot.querySelectorAll('li')] };
}

describe("the summary's name for a field", () => {
  const NAMES = {
    'a label outside it': [`<label for="a">Town</label>${field(TEXT)}`, 'Town'],
    'a label around it': [`<label>Town ${field(TEXT)}</label>`, 'Town'],
    'its own label, and not another one in it': [
      field(`<label for="b">B</label><label for="a">Town</label>${TEXT}`),
      'Town',
    ],
    'a label without its marks and buttons': [
      field(
        `<label for="a">Town <i hidden>x</i><button type="button">?</button><b aria-hidden="true">!</b>: *</label>${TEXT}`,
      ),
      'Town',
    ],
    'aria-labelledby before a label': [
      `<b id="t">Town</b>${field('<label>Other <input name="a" required aria-labelledby="t u"></label>')}`,
      'Town',
    ],
    'aria-label': [field('<input name="a" required aria-label="Town">'), 'Town'],
    'its label, and not the legend around it': [
      `<fieldset><legend>Place</legend>${field(`<label>Town ${TEXT}</label>`)}</fieldset>`,
      'Town',
    ],
    'the legend in a set': [field(`<fieldset><legend>Size</legend>${radios()}</fieldset>`), 'Size'],
    'the legend around a set': [`<fieldset><legend>Size</legend>${field(radios())}</fieldset>`, 'Size'],
    "a set's aria-labelledby": [`<b id="t">Size</b>${field(radios('aria-labelledby="t"'))}`, 'Size'],
    "its key, and not the label of a set's first choice": [field(radios()), 'a'],
    'its path when it has no label': [`<fp-group name="home">${field(TEXT)}</fp-group>`, 'home a'],
    "a hidden input's label": [
      `<label for="a">Day</label><fp-field required-when="b"><input type="hidden" id="a" name="a"></fp-field>${field('<input name="b" value="x">')}`,
      'Day',
    ],
    "its label and its row's number, where the row's only legend is another field's": [
      `<fp-array name="r"><fp-group>${field(`<label>Town ${TEXT}</label>`)}<fp-field><fieldset><legend>Size</legend>
        <input name="b"></fieldset></fp-field></fp-group></fp-array>`,
      'Town (1)',
    ],
  };
  for (const [what, [markup, name]] of Object.entries(NAMES)) {
    it(`is ${what}`, async () => {
      const { items } = await refused(markup);
      expect(items().map((item) => visibleText(item).split(': ')[0])).to.eql([name]);
    });
  }
});

describe("the summary's items", () => {
  it('stay the same elements while their text does', async () => {
    const { field: first, items } = await refused(field('<input name="a" value="x" minlength="5">'));
    const [item] = items();
    first.value = 'y';
    await nextTask();
    expect(items()[0] === item).to.equal(true);
  });

  it("have the author's own words", async () => {
    const { items } = await refused(field(`${TEXT}<fp-messages><b slot="required"> Say where </b></fp-messages>`));
    expect(items().map(visibleText)).to.eql(['a: Say where']);
  });

  it('have no link for a control with no input', async () => {
    const group = new FormGroup({
      a: new FormControl(),
      gone: new FormControl({ validators: { required: required() } }),
    });
    const { items } = await refused(field('<input name="a">'), ({ element }) => (element.group = group));
    expect(items().map((item) => [visibleText(item), item.childElementCount])).to.eql([
      ['gone: Fill in this field', 0],
    ]);
  });

  it('lead to the radio that is chosen, and leave the address alone', async () => {
    const { items } = await refused(field(radios()), ({ field }) => {
      field.value = '2';
      field.validators.no = () => 'Not that';
    });
    const { href } = location;
    items()[0].firstChild.click();
    expect([document.activeElement.value, location.href]).to.eql(['2', href]);
  });

  it('are not doubled by a second submit', async () => {
    const { form, items } = await refused(field(TEXT));
    form.requestSubmit();
    await nextTask();
    expect(items()).to.have.length(1);
  });

  it('list the whole form from inside a group', async () => {
    const { form, $ } = await mountForm(`<fp-group name="g"><fp-summary></fp-summary></fp-group>${field(TEXT)}`);
    form.requestSubmit();
    await nextTask();
    expect(visibleText($('fp-summary'))).to.contain('a: Fill in this field');
  });

  it('give way to the fields when the summary is removed', async () => {
    const { form, input, $ } = await refused(field(TEXT));
    const summary = $('fp-summary');
    summary.remove();
    await nextTask();
    expect(summary.shadowRoot.querySelector('li')).to.equal(null);
    form.requestSubmit();
    await nextTask();
    expect(document.activeElement === input).to.equal(true);
  });
});
