import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../visitor.js';
import { useReact } from './react.js';

const { render, serverRendered } = useReact();

const VALUES = `import * as values from './values.jsx'`;
const DEFINED = `import 'fieldpipe'; ${VALUES}`;

describe('a value prop that React hydrates', () => {
  const SENT = { news: true, terms: false, weight: 1.234, floor: 2, day: '2031-03-05' };

  for (const [when, imports] of Object.entries({ before: DEFINED, after: VALUES })) {
    it(`keeps its type and is the initial value, when the tags are defined ${when} that`, async (t) => {
      const { user, hydrate } = await serverRendered(t, '<values.Hydrated />', imports);
      await hydrate();
      await user.find('[name=news]:checked');
      await user.seesTexts('1,234', '2', '05-03-2031');
      assert.equal(await user.read('fp-form', (form) => form.changed), false);
      await user.click();
      await user.posted('/save', JSON.stringify(SENT));
      await user.click('#clear');
      await user.find('[name=news]:not(:checked)');
    });
  }

  it("shows beside the server's error", async (t) => {
    const { user, hydrate } = await serverRendered(t, '<values.HydratedError />', DEFINED);
    await hydrate();
    await user.seesTexts('25');
    await user.seesMessages('sum: Too much.');
  });

  it('does not replace what was typed before', async (t) => {
    const { user, hydrate } = await serverRendered(t, '<values.Hydrated />', DEFINED);
    await user.click('[name=terms]');
    await user.fill('weight', '2,5');
    await user.fill('day', '6/4/2032');
    await hydrate();
    await user.find('[name=news]:checked');
    await user.click();
    await user.posted('/save', JSON.stringify({ ...SENT, terms: true, weight: 2.5, day: '2032-04-06' }));
  });
});

describe("a value prop, after a form action's reset", () => {
  async function send(t, props) {
    const user = await render(t, `<values.Sum ${props} />`, DEFINED);
    await user.fill('sum', '25');
    await user.fill('note', 'Hello');
    await user.click();
    await user.posted('/save', 'sum=25&note=Hello');
    return user;
  }

  it('stays, as that of a controlled input does', async (t) => {
    const user = await send(t, '');
    await user.sees('output', '25 after 1');
    await user.seesTexts('25', '');
    await user.click();
    await user.posted('/save', 'sum=25&note=Hello', 'sum=25&note=');
  });

  for (const next of [30, null]) {
    it(`is the ${next} that the action set`, async (t) => {
      const user = await send(t, `next={${next}}`);
      await user.sees('output', `${next} after 1`);
      await user.seesTexts(`${next ?? ''}`, '');
    });
  }

  it('stays beside the error that the action returned', async (t) => {
    const user = await send(t, 'error="Too much."');
    await user.seesTexts('25', '');
    await user.seesMessages('sum: Too much.');
  });

  it('stays on a group too', async (t) => {
    const user = await render(t, '<values.Address />', DEFINED);
    await user.fill('city', 'Oban');
    await user.fill('note', 'Hello');
    await user.click();
    await user.seesTexts('Oban', '');
    await eventually(() => user.read('fp-form', (form) => form.value), { address: { city: 'Oban' }, note: null });
  });
});

describe('a controlled input', () => {
  it('loses no key or choice to the render that useControl causes', async (t) => {
    const user = await render(t, '<values.Watched />', DEFINED);
    await user.fill('text', 'Ada');
    await user.press('Tab');
    await user.press('l');
    await user.sees('output', 'Ada large Ada large');
  });
});
