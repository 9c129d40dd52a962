import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { json } from '../site.js';
import { eventually } from '../visitor.js';
import { useReact } from './react.js';

const { render, serverRendered } = useReact();

const signUp = (t) => render(t, '<SignUp save={apps.save} />', `import { SignUp } from 'recipe:SignUp.tsx'`);

describe('a React form action', () => {
  it('runs only for a valid form, and its reset leaves the form as new', async (t) => {
    const user = await signUp(t);
    await user.fill('name', 'admin');
    await user.click();
    await user.seesMessages('name: Pick another name.');
    await user.fill('name', 'ada');
    await user.press('Enter');
    await user.posted('/save', 'name=ada&plan=free');
    await user.seesTexts('');
    await user.seesMessages();
    const state = await user.read('fp-form', ({ value, pristine, submitted }) => ({ value, pristine, submitted }));
    assert.deepEqual(state, { value: { name: null }, pristine: true, submitted: false });
    await user.click();
    await user.seesMessages('name: Fill in this field');
  });

  it('runs once, with its submitter, after three clicks during a check', async (t) => {
    const user = await signUp(t);
    const release = user.site.hold('/check');
    await user.fill('name', 'ada');
    await user.seesMessages('name: Checking…');
    await user.click('button', { count: 3 });
    await user.posted('/save');
    release();
    await user.posted('/save', 'name=ada&plan=free');
    await user.seesTexts('');
  });

  it('shows the error that it returns beside the text that it gives back', async (t) => {
    const user = await render(
      t,
      `<Refusable save={(_, data) => ({ name: data.get('name'), error: 'That name is taken.' })} />`,
      `import { Refusable } from 'recipe:Refusable.tsx'`,
    );
    await user.fill('name', 'ada');
    await user.click();
    await user.seesMessages('name: That name is taken.');
    await user.seesTexts('ada');
    await user.fill('name', 'bea');
    await user.seesMessages();
    await user.click();
    await user.seesMessages('name: That name is taken.');
    await user.seesTexts('bea');
  });
});

describe('controlled inputs in React', () => {
  it('are validated as onChange rewrote them', async (t) => {
    const user = await render(t, '<apps.ControlledInput />');
    await user.fill('code', 'ams');
    await eventually(() => user.read('fp-field', ({ value, valid }) => [value, valid]), ['AMS', true]);
    await user.click();
    await user.posted('/save', '{"code":"AMS"}');
  });

  it('keep their message through a render, and lose it when state mends the text', async (t) => {
    const user = await render(t, '<apps.ControlledInput />');
    await user.click();
    await user.click('#render');
    await user.find('.count-1');
    await user.seesMessages('code: Fill in this field');
    await user.click('#suggest');
    await user.seesMessages();
    assert.equal(await user.read('fp-field', (field) => field.value), 'LHR');
  });

  it('keep their value when React takes the formatted text back', async (t) => {
    const user = await render(t, '<apps.ControlledDateText />');
    await user.fill('day', '5/3/2031');
    await user.click('#render');
    await user.sees('#render', '1');
    await user.click();
    await user.posted('/save', '{"day":"2031-03-05"}');
  });

  it('may be a checkbox, or a select that state has set', async (t) => {
    const user = await render(t, '<apps.ControlledChoices />');
    await user.click();
    await user.click('[name=terms]');
    await user.click('#suggest');
    await user.click();
    await user.posted('/save', '{"terms":true,"size":"large"}');
    await user.seesMessages();
  });
});

describe('the props of a field in React', () => {
  it('carry a parsed value both ways, and leave text that does not parse', async (t) => {
    const user = await render(t, '<apps.ControlledField />');
    await user.seesTexts('27-03-2031');
    await user.fill('day', '5/3/2032');
    await user.sees('output', '2032');
    await user.seesTexts('5/3/2032');
    await user.page.keyboard.type('x');
    await user.sees('output', 'undefined');
    await user.seesTexts('5/3/2032x');
    await user.click('#suggest');
    await user.seesTexts('02-01-2040');
  });

  it('may be new closures at every render: the newest decides, and no check is repeated', async (t) => {
    const user = await render(t, '<apps.Closures />');
    await user.fill('name', 'GRACE');
    await user.click();
    await user.seesMessages('name: At most 3.');
    await user.sees('output', 'grace short');
    const release = user.site.hold('/check');
    await user.click('#raise');
    await user.seesMessages('name: Checking…');
    release();
    await user.seesMessages();
    await user.posted('/check', 'grace');
  });
});

for (const [name, kind] of Object.entries({ MarkupRows: 'markup first', ModelRows: 'model first' })) {
  describe(`keyed rows in React, ${kind}`, () => {
    it('keep their text and errors as they are added, moved and removed', async (t) => {
      const user = await render(t, `<apps.${name} />`);
      await user.fill('guests[0].name', 'Ada');
      await user.click('#add');
      await user.fill('guests[2].name', 'Cy');
      await user.click();
      await user.seesMessages('guests[1].name: Fill in this field');
      await user.click('#rotate');
      await user.seesTexts('', 'Cy', 'Ada');
      await user.seesMessages('guests[0].name: Fill in this field');
      await user.click('#remove');
      await user.seesTexts('Cy', 'Ada');
      await user.seesMessages();
      await user.click();
      await user.posted('/save', '{"guests":[{"name":"Cy"},{"name":"Ada"}]}');
    });
  });
}

describe('useForm and useControl', () => {
  it("render a group's state, and a server's errors land on its fields", async (t) => {
    const user = await render(
      t,
      `<Order save={(seats) => apps.post('/orders', { seats })} />`,
      `import { Order } from 'recipe:Order.tsx'`,
      {
        '/orders': json({ errors: { seats: 'Only 2 are left.' } }, 422),
      },
    );
    await user.fill('seats', '3');
    await user.sees('output', '€60');
    await user.click();
    await user.posted('/orders', '{"seats":3}');
    await user.seesMessages('seats: Only 2 are left.');
    await user.sees('output', '');
  });
});

describe('server-rendered React', () => {
  const profile = (t) =>
    serverRendered(
      t,
      `<Profile save={(json) => apps.post('/save', json)} />`,
      `import { Profile } from 'recipe:Profile.tsx'`,
    );

  it('hydrates with no error, and keeps what was typed before', async (t) => {
    const { user, hydrate } = await profile(t);
    await user.fill('name', 'admin');
    await hydrate();
    await user.click();
    await user.seesTexts('admin');
    await user.seesMessages('name: Pick another name.');
    await user.fill('name', 'ada');
    await user.press('Enter');
    await user.posted('/save', '{"name":"ada"}');
  });

  it('hydrates with no error a form that has already refused a submit', async (t) => {
    const { user, hydrate } = await profile(t);
    await user.click();
    await user.seesMessages('name: Fill in this field');
    await hydrate();
    await user.fill('name', 'ada');
    await user.click();
    await user.posted('/save', '{"name":"ada"}');
  });
});

describe('React that renders before the elements are defined', () => {
  const define = (user) => user.page.evaluate(`import('/fieldpipe.js').then(() => {})`);

  it('keeps its attributes and listeners, and the typed text', async (t) => {
    const user = await render(t, '<apps.Early />', '');
    await user.fill('day', '05-03-2031');
    await define(user);
    assert.deepEqual(await user.read('fp-field', ({ strict, control }) => [strict, control.updateOn]), [true, 'blur']);
    await user.click();
    await user.posted('/save', '{"day":"2031-03-05"}');
  });

  it('is warned that an object became an attribute', async (t) => {
    const user = await render(t, '<apps.Early validators={{ never: () => false }} />', '');
    await define(user);
    await eventually(() => user.faults.length, 1);
    assert.match(user.faults.pop(), /"validators".*Import fieldpipe before rendering/);
  });
});
