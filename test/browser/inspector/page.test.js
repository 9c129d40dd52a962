import { expect } from 'chai';
import { FormControl } from '../../../src/index.ts';
import { afterTest, click, heldCheck, mount, mountForm, nextTask, type } from '../../support/page.js';
import { mountInspected, partsOf, textOf } from './support.js';

const FIELD = '<fp-field id="field"><input id="a" name="code" aria-label="Code"></fp-field>';
const titleOf = async (inspector) => (await partsOf(inspector, '.head .title'))[0];

async function loadAxe() {
  const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
  if (!window.axe) await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
  return window.axe;
}

describe('the inspector in a page', () => {
  it('finds a field, an input, a group, a form and its native form by id', async () => {
    const { inspector, form } = await mountInspected(`<fp-group id="group" name="inner">${FIELD}</fp-group>`);
    form.id = 'native';
    const titles = [];
    for (inspector.for of ['field', 'a', 'group', 'form', 'native']) titles.push(await titleOf(inspector));
    expect(titles).to.deep.equal(
      ['Field code', 'Field code', 'Group inner', 'Form form', 'Form form'].map((title) => `${title} valid`),
    );
  });

  it('takes the nearest field or form around it, through a shadow root too', async () => {
    const { $, field } = await mountForm(`${FIELD}<div></div>`);
    const inField = field.appendChild(document.createElement('fp-inspector'));
    const inShadow = $('div').attachShadow({ mode: 'open' }).appendChild(document.createElement('fp-inspector'));
    expect([await titleOf(inField), await titleOf(inShadow)]).to.deep.equal(['Field code valid', 'Form valid']);
  });

  it('waits for its element, and follows one that replaces it', async () => {
    const inspector = await mount('<fp-inspector for="a"></fp-inspector>');
    expect(await textOf(inspector)).to.contain('No element has the id "a" yet.');
    const field = await mount(FIELD);
    expect(await titleOf(inspector)).to.equal('Field code valid');
    field.outerHTML = '<fp-field><input id="a" name="other" required></fp-field>';
    expect(await titleOf(inspector)).to.equal('Field other invalid');
  });

  it('follows a field to a control that is assigned to it', async () => {
    const { inspector, field } = await mountInspected(FIELD);
    field.control = new FormControl({ value: 'mine', validators: { own: () => false } });
    expect(await textOf(inspector)).to.contain('own failed');
  });

  it('leaves nothing on the controls once the last inspector is removed', async () => {
    const { inspector, element, field, input, form } = await mountInspected(FIELD, 'missing');
    const nodes = [element.group.node, field.control.node];
    const watching = new Set();
    for (const node of nodes) {
      const watch = node.watch.bind(node);
      node.watch = (watcher) => {
        const stop = watch(watcher);
        watching.add(stop);
        return () => (watching.delete(stop), stop());
      };
    }
    const traces = () => [watching.size, ...nodes.map(({ trace }) => trace)];
    const before = traces();
    const second = form.appendChild(Object.assign(document.createElement('fp-inspector'), { for: 'a' }));
    inspector.for = 'form';
    field.asyncValidators = { free: heldCheck() };
    inspector.remove();
    await type(input, 'x');
    expect(await textOf(second)).to.contain('free "x" running');
    second.remove();
    await nextTask();
    expect(traces()).to.deep.equal(before);

    let draws = 0;
    second.addController({ hostUpdated: () => draws++ });
    await type(input, 'y');
    await mount('<p id="a"></p>');
    expect(draws).to.equal(0);
  });

  it('does not move a button from under a click', async () => {
    const { input, field, button, posts } = await mountInspected(FIELD, 'a', 'update-on="blur"');
    field.validators = { soft: { validate: () => 'Sure? '.repeat(40), severity: 'warning' } };
    button.parentNode.style.width = '240px';
    await type(input, 'x');
    await click(button);
    expect(posts).to.deep.equal(['code=x']);
  });

  it('is harmless when loaded twice', async () => {
    const first = customElements.get('fp-inspector');
    await import('../../../src/inspector.ts?again');
    expect(customElements.get('fp-inspector')).to.equal(first);
  });

  const papers = { light: 'rgb(255, 255, 255)', dark: 'rgb(23, 31, 34)' };
  for (const [scheme, target] of [
    ['light', 'a'],
    ['dark', 'a'],
    ['light', 'form'],
    ['dark', 'form'],
  ]) {
    it(`fits a ${scheme} page of 320 px, announces nothing and passes axe, for #${target}`, async () => {
      const { inspector, field, input } = await mountInspected(FIELD, target);
      document.documentElement.style.colorScheme = scheme;
      afterTest(() => (document.documentElement.style.colorScheme = ''));
      inspector.style.width = '288px';
      field.validators = { soft: { validate: () => false, severity: 'warning' } };
      field.asyncValidators = { ['aLongName'.repeat(6)]: heldCheck(), good: async () => true, bad: async () => false };
      field.value = 'w'.repeat(90);
      await type(input, 'x');
      await nextTask();

      const panel = inspector.shadowRoot.querySelector('.panel');
      expect(getComputedStyle(panel).backgroundColor).to.equal(papers[scheme]);
      expect(panel.scrollWidth).to.be.at.most(panel.clientWidth);
      expect(
        inspector.shadowRoot.querySelector('[aria-live]:not([aria-live=off]),[role=alert],[role=status],output'),
      ).to.equal(null);
      const { violations } = await (await loadAxe()).run(inspector);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
    });
  }
});
