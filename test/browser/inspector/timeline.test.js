import { expect } from 'chai';
import { unavailable } from '../../../src/index.ts';
import { heldCheck, nextTask, press, type, until } from '../../support/page.js';
import { mountInspected, partsOf, runsOf, textOf } from './support.js';

async function mountChecked(asyncValidators, target) {
  const page = await mountInspected('<fp-field><input id="a" name="user"></fp-field>', target);
  page.field.asyncValidators = asyncValidators;
  await nextTask();
  return page;
}

describe("the inspector's timeline", () => {
  it('shows checks that run together, and how each ends', async () => {
    const [one, two, three] = [heldCheck(), heldCheck(), heldCheck()];
    const { inspector, input } = await mountChecked({ one, two, three });
    await type(input, 'x');
    expect(await runsOf(inspector)).to.deep.equal(['one "x" running', 'two "x" running', 'three "x" running']);
    one.runs[0].resolve(true);
    two.runs[0].resolve(false);
    three.runs[0].reject(unavailable());
    expect(await runsOf(inspector)).to.deep.equal(['one "x" passed', 'two "x" failed', 'three "x" unavailable']);
    expect(await textOf(inspector)).to.contain('3 ran at once');
  });

  it('keeps an aborted check, whatever it says later', async () => {
    const free = heldCheck();
    const { inspector, input } = await mountChecked({ free }, 'form');
    await type(input, 'xy');
    free.runs[0].resolve(true);
    expect(await runsOf(inspector)).to.have.members(['user: free "x" aborted', 'user: free "xy" running']);
    expect(await textOf(inspector)).not.to.contain('at once');
  });

  it('draws one wait for a debounce that each key starts anew', async () => {
    const { inspector, input } = await mountChecked({ free: { validate: heldCheck(), debounce: 60_000 } });
    await type(input, 'xyz');
    expect(await runsOf(inspector)).to.deep.equal(['free "xyz" waiting']);
    await press('Tab');
    expect(await runsOf(inspector)).to.deep.equal(['free "xyz" running']);
  });

  it('gives each kind of end a pattern of its own', async () => {
    const { inspector, field, input } = await mountChecked({
      passes: async () => true,
      fails: async () => false,
      hangs: { validate: heldCheck(), timeout: 1 },
      runs: heldCheck(),
      dropped: heldCheck(),
    });
    await type(input, 'x');
    await until(() => field.errors.hangs);
    delete field.asyncValidators.dropped;
    expect(await partsOf(inspector, '.run .badge')).to.deep.equal([
      'passed',
      'failed',
      'timed out',
      'running',
      'aborted',
    ]);
    const patterns = [...inspector.shadowRoot.querySelectorAll('.bar')]
      .map((bar) => getComputedStyle(bar))
      .map((style) => `${style.backgroundImage.replace(/rgba?\(.*?\)/g, '')} ${style.borderTopStyle}`);
    expect(new Set(patterns).size).to.equal(5);
  });

  it('takes in a check that was under way before it came', async () => {
    const { inspector, input, form } = await mountChecked({ free: { validate: heldCheck(), debounce: 60_000 } });
    inspector.remove();
    await type(input, 'x');
    await press('Tab');
    form.append(inspector);
    expect(await runsOf(inspector)).to.deep.equal(['free "x" running']);
    expect(await textOf(inspector)).to.contain('≥');
  });

  it('keeps only the latest twelve', async () => {
    const { inspector, input } = await mountChecked({ free: async () => true });
    await type(input, 'abcdefghijklmnopqrst');
    const runs = await runsOf(inspector);
    expect(runs).to.have.length(12).and.include('free "abcdefghijklmnopqrst" passed');
  });

  it('keeps a check that still runs, however many have ended since', async () => {
    const { inspector, element, $ } = await mountInspected(
      '<fp-field><input name="slow" value="x"></fp-field><fp-field><input id="b" name="quick"></fp-field>',
      'form',
    );
    element.group.get('slow').asyncValidators.free = heldCheck();
    element.group.get('quick').asyncValidators.free = async () => true;
    await type($('#b'), 'abcdefghijklmn');
    expect(await runsOf(inspector))
      .to.have.length(12)
      .and.include('slow: free "x" running');
  });

  it('hides the growing time of a check from screen readers until it has ended', async () => {
    const free = heldCheck();
    const { inspector, input } = await mountChecked({ free });
    await type(input, 'x');
    expect(await partsOf(inspector, '.lane[aria-hidden=true]')).to.have.length(1);
    free.runs[0].resolve(true);
    expect(await partsOf(inspector, '.lane:not([aria-hidden])')).to.have.length(1);
  });

  it('is drawn again only while something runs', async () => {
    const free = heldCheck();
    const { inspector, input } = await mountChecked({ free });
    await type(input, 'x');
    let draws = 0;
    inspector.addController({ hostUpdated: () => draws++ });
    await until(() => draws > 2);
    free.runs[0].resolve(true);
    await nextTask();
    draws = 0;
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    expect(draws).to.equal(0);
  });
});
