import { expect } from 'chai';
import { afterTest, click, mount, mountForm } from '../../support/page.js';
import { cdp, itInChromium } from './field-support.js';

const LONG = 'x'.repeat(200);

/** A refused form in a box 320 px wide, with the theme, a summary, an invalid input and a valid one. */
async function refused(attributes = '') {
  const theme = await (await fetch('/src/styles.css')).text();
  const box = await mount(`<div style="width: 320px" ${attributes}><style>${theme}</style></div>`);
  const page = await mountForm(
    `<fp-summary></fp-summary>
     <fp-field error="${LONG}"><label for="a">Name</label><input id="a" name="a" size="80"></fp-field>
     <fp-field><label for="b">Note</label><input id="b" name="b"></fp-field>`,
    '',
    box,
  );
  await click(page.button);
  return { ...page, box, message: page.$('fp-messages').shadowRoot.firstChild };
}

describe('the theme', () => {
  for (const [dir, start, end] of [
    ['ltr', 'Left', 'Right'],
    ['rtl', 'Right', 'Left'],
  ]) {
    it(`fits 320 px ${dir}, with an error's bar at the start of its line`, async () => {
      const { box, message } = await refused(`dir="${dir}"`);
      const style = getComputedStyle(message);
      expect([style[`border${start}Width`], style[`border${end}Width`]]).to.eql(['3px', '0px']);
      expect(box.scrollWidth).to.equal(320);
    });
  }

  it("follows the page's color scheme", async () => {
    const { box, message } = await refused();
    const light = getComputedStyle(message).color;
    box.style.colorScheme = 'dark';
    expect([light, getComputedStyle(message).color]).to.eql(['rgb(179, 38, 30)', 'rgb(255, 180, 171)']);
  });

  itInChromium('tells an invalid input from a valid one in forced colors', async () => {
    const force = (value) => cdp('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });
    await force('active');
    afterTest(() => force(''));
    const { $ } = await refused();
    expect(['#a', '#b'].map((id) => getComputedStyle($(id)).borderTopStyle === 'dashed')).to.eql([true, false]);
  });
});
