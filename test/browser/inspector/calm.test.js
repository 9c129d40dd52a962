import { expect } from 'chai';
import { click, fill, nextTask, press, type } from '../../support/page.js';
import { mountInspected, partsOf, textOf } from './support.js';

const required = (id) => `<fp-field><input id="${id}" name="${id}" aria-label="${id}" required></fp-field>`;
const RED = 'rgb(179, 35, 28)';

/** The elements of the inspector that have any red in them, be it text, an icon, a border or the rail. */
async function redIn(inspector, selector = '.panel') {
  await nextTask();
  const isRed = (element, pseudo) => {
    const { color, stroke, borderLeftColor } = getComputedStyle(element, pseudo);
    return [color, stroke, borderLeftColor].includes(RED);
  };
  return [...inspector.shadowRoot.querySelectorAll(`${selector} *`)].filter(
    (element) => isRed(element) || isRed(element, '::before'),
  );
}

describe("the inspector's colours", () => {
  for (const target of ['a', 'form']) {
    it(`are calm for #${target} until the error is shown, while the words tell the truth`, async () => {
      const { inspector, input, form } = await mountInspected(required('a'), target);
      expect(await redIn(inspector)).to.have.length(0);
      expect(await textOf(inspector)).to.match(/invalid .*error not shown yet.* required failed Fill in this field/);

      await click(input);
      await press('Tab');
      expect(await redIn(inspector)).to.not.have.length(0);
      expect(await textOf(inspector)).to.not.contain('not shown');

      form.reset();
      await nextTask();
      expect(await redIn(inspector)).to.have.length(0);
    });
  }

  it('are red only for the field whose error is shown', async () => {
    const { inspector, input } = await mountInspected(required('a') + required('b'), 'form');
    await click(input);
    await press('Tab');
    expect(await redIn(inspector, '.control:first-child')).to.not.have.length(0);
    expect(await redIn(inspector, '.control:last-child')).to.have.length(0);
    expect((await partsOf(inspector, '.control'))[1]).to.contain('error not shown yet');
  });

  it('follow show-errors, also when it changes', async () => {
    const { inspector, element, input } = await mountInspected(required('a'), 'a', 'show-errors="submit"');
    await click(input);
    await press('Tab');
    document.activeElement.blur();
    expect(await redIn(inspector)).to.have.length(0);
    element.setAttribute('show-errors', 'always');
    expect(await redIn(inspector)).to.not.have.length(0);
    element.showErrors = 'submit';
    expect(await redIn(inspector)).to.have.length(0);
  });

  it('turn red when code reports the errors', async () => {
    const { inspector, element } = await mountInspected(required('a'));
    expect(await redIn(inspector)).to.have.length(0);
    await element.report();
    expect(await redIn(inspector)).to.not.have.length(0);
  });

  it('keep a failed check calm, on the timeline too, while the person is still typing', async () => {
    const { inspector, field, input } = await mountInspected(required('a'));
    field.asyncValidators = { free: async () => 'Taken' };
    await type(input, 'x');
    expect(await partsOf(inspector, '.run .badge')).to.deep.equal(['failed']);
    expect(await redIn(inspector)).to.have.length(0);
    await press('Tab');
    expect(await redIn(inspector, '.run')).to.not.have.length(0);
  });
});

describe("the inspector's captions", () => {
  it('stand clear of the names beside them, in a wide font too', async () => {
    const { inspector, field, input } = await mountInspected(required('a'));
    inspector.style.width = '750px';
    field.asyncValidators = { free: async () => true };
    await fill(input, 'x');
    await nextTask();
    const stage = inspector.shadowRoot.querySelectorAll('.stage')[3];
    for (const font of ['system-ui', 'Verdana, "DejaVu Sans"']) {
      stage.style.fontFamily = font;
      const caption = new Range();
      caption.selectNodeContents(stage.querySelector('.caption'));
      const gap = stage.querySelector('.name').getBoundingClientRect().left - caption.getBoundingClientRect().right;
      expect(gap).to.be.at.least(12);
    }
  });
});
