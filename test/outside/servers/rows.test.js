import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { eventually, useBrowser } from '../../pages/visitor.js';
import { useServer } from './start.js';

const APPS = {
  django: { prefix: 'parties_', tables: ['party', 'guest'], views: ['templates/party.html', 'templates/guest.html'] },
  rails: {
    prefix: '',
    tables: ['parties', 'guests'],
    views: ['views/parties/edit.html.erb', 'views/parties/_guest.html.erb'],
  },
};

function postForJson(how, errors) {
  const form = document.querySelector('form');
  form.action += `?errors=${errors}`;
  if (how === 'send') return form.parentElement.setAttribute('send', '');
  form.parentElement.addEventListener('fp-submit', (event) =>
    event.respondWith(fetch(form.action, { method: 'post', body: new FormData(form) })),
  );
}

for (const [name, { prefix, tables, views }] of Object.entries(APPS)) {
  describe(`rows, saved by ${name}`, () => {
    const server = useServer(name);
    const visit = useBrowser();
    const [parties, guests] = tables.map((table) => prefix + table);
    let party = 0;

    /** Opens a party whose guests Ann, Bo and Cy are saved. */
    async function open(t, names = ['Ann', 'Bo', 'Cy'], query = '') {
      server.sql(`insert into ${parties} (id) values (${++party})`);
      names.forEach((guest, index) =>
        server.sql(
          `insert into ${guests} (id, party_id, name, position) values (${party * 100 + index}, ${party}, '${guest}', ${index})`,
        ),
      );
      const user = await visit(t, {}, { open: false });
      await user.page.goto(`${server.url}/en/parties/${party}/edit${query}`);
      await user.find('[data-fp=add][type=button]');
      const inRow = (row, selector) => `fp-group:nth-of-type(${row + 1}) ${selector}`;
      return Object.assign(user, {
        act: (action, row) => user.click(inRow(row, `[data-fp=${action}]`)),
        retype: async (row, text) => user.fill(await user.read(inRow(row, '[type=text]'), (input) => input.name), text),
        async add(text) {
          await user.click('[data-fp=add]');
          await user.page.keyboard.type(text);
        },
        /** Posts by `send` or `respondWith`, for errors in JSON. `marked` is the wrong row's input, or none for the form. */
        async seesRefusal(how, errors, marked) {
          await user.page.evaluate(postForJson, how, errors);
          await user.click('#save');
          const messages = (element) => element.querySelector('fp-form').group.invalid;
          await eventually(() => user.read('body', messages));
          await user.seesMessages(...(marked ? [`${marked}: Not invited`] : []));
          const forForm = await user.read('fp-form', (form) => form.group.errors?.server?.message ?? null);
          assert.equal(forForm, marked ? null : 'Not invited');
        },
        /** Saves, and gives each stored guest with the position that its record had, or `new`. */
        async save() {
          await user.click('#save');
          await user.sees('h1', 'Saved');
          return server
            .sql(`select id, name from ${guests} where party_id = ${party} order by position`)
            .map(({ id, name }) => `${names[id - party * 100] ? id - party * 100 : 'new'} ${name}`);
        },
      });
    }

    it('runs the views of the recipe', () => {
      const recipe = readFileSync('docs/server-pages.md', 'utf8');
      for (const view of views)
        assert.ok(recipe.includes(readFileSync(`test/outside/servers/${name}/parties/${view}`, 'utf8')));
    });

    it('stores rows that were added to none, without one that was removed again', async (t) => {
      const user = await open(t, []);
      for (const guest of ['Di', 'Ed', 'Flo']) await user.add(guest);
      await user.act('remove', 0);
      assert.deepEqual(await user.save(), ['new Ed', 'new Flo']);
    });

    it('deletes a removed row, even one that was emptied first', async (t) => {
      const user = await open(t);
      await user.retype(1, '');
      await user.act('remove', 1);
      await user.add('Di');
      assert.deepEqual(await user.save(), ['0 Ann', '2 Cy', 'new Di']);
    });

    it('keeps each id with its row through moves', async (t) => {
      const user = await open(t);
      await user.act('remove', 0);
      await user.add('Di');
      await user.act('up', 2);
      await user.act('up', 1);
      await user.act('up', 2);
      await user.retype(1, 'Cyd');
      await user.seesTexts('Di', 'Cyd', 'Bo');
      assert.deepEqual(await user.save(), ['new Di', '2 Cyd', '1 Bo']);
    });

    it('keeps a removal through a refusal', async (t) => {
      const user = await open(t);
      await user.act('remove', 0);
      await user.add('Zed');
      await user.click('#save');
      await user.find('fp-field[error="Not invited"]');
      await user.seesTexts('Bo', 'Cy', 'Zed');
      await user.retype(2, 'Di');
      await user.add('Ed');
      assert.deepEqual(await user.save(), ['1 Bo', '2 Cy', 'new Di', 'new Ed']);
    });

    it('deletes nothing after a reset', async (t) => {
      const user = await open(t);
      await user.act('up', 2);
      await user.act('remove', 0);
      await user.add('Di');
      await user.read('form', (form) => form.reset());
      await user.seesTexts('Ann', 'Bo', 'Cy');
      await eventually(() => user.read('fp-form', (form) => form.changed), false);
      assert.deepEqual(await user.save(), ['0 Ann', '1 Bo', '2 Cy']);
    });

    (name === 'django' ? itFollowsDjango : itFollowsRails)(open);
  });
}

function itFollowsDjango(open) {
  for (const how of ['send', 'respondWith']) {
    for (const errors of ['list', 'named', 'every-form', 'by-input']) {
      it(`marks the wrong row after a removed one, under ${how} with errors as "${errors}"`, async (t) => {
        const user = await open(t);
        await user.act('remove', 0);
        await user.retype(1, 'Zed');
        await user.seesRefusal(how, errors, 'guests-2-name');
      });
    }

    it(`marks a new row that was moved before the saved ones, under ${how}`, async (t) => {
      const user = await open(t, ['Ann']);
      await user.add('Zed');
      await user.act('up', 1);
      await user.seesRefusal(how, 'named', 'guests-1-name');
    });
  }

  it('marks the wrong row after one whose DELETE box is ticked', async (t) => {
    const user = await open(t);
    await user.read('[name=guests-1-DELETE]', (input) => (input.type = 'checkbox'));
    await user.read(
      '[name=guests-0-DELETE]',
      (input) => void Object.assign(input, { type: 'checkbox', checked: true }),
    );
    await user.retype(1, 'Zed');
    await user.seesRefusal('send', 'list', 'guests-1-name');
  });

  it('shows the error for the form when the list leaves out the valid rows', async (t) => {
    const user = await open(t);
    await user.retype(2, 'Zed');
    await user.seesRefusal('send', 'wrong-only');
  });

  it('leaves a blank extra form blank when a saved row moves', async (t) => {
    const user = await open(t, ['Ann', 'Bo'], '?extra=1');
    await user.act('up', 1);
    assert.equal(await user.read('[name=guests-2-ORDER]', (input) => input.value), '');
    assert.deepEqual(await user.save(), ['1 Bo', '0 Ann']);
  });

  it('keeps the place of a new row that is filled in after its move, and not of one that is emptied', async (t) => {
    const user = await open(t, ['Ann'], '?extra=2');
    await user.retype(2, 'Ed');
    await user.act('up', 1);
    await user.retype(0, 'Di');
    await user.retype(2, '');
    assert.deepEqual(await user.readAll('[name$=ORDER]', (inputs) => inputs.map(({ value }) => value)), ['1', '2', '']);
    assert.deepEqual(await user.save(), ['new Di', '0 Ann']);
  });

  it('keeps the place of a row that code inserts', async (t) => {
    const user = await open(t, ['Ann']);
    await user.read('fp-array', ({ array }) => void array.insert(0, { name: 'Di' }));
    await user.seesTexts('Di', 'Ann');
    assert.deepEqual(await user.save(), ['new Di', '0 Ann']);
  });
}

function itFollowsRails(open) {
  const nameIn = (row) => `party[guests_attributes][${row}][name]`;

  for (const association of ['loaded', 'unloaded']) {
    it(`shows the error for the form after two changed rows swap, with the association ${association}`, async (t) => {
      const user = await open(t, ['Ann', 'Bo']);
      await user.retype(0, 'Zed');
      await user.retype(1, 'Bob');
      await user.act('up', 1);
      await user.seesRefusal('send', association);
    });

    it(`marks no valid row after a removal, with the association ${association}`, async (t) => {
      const user = await open(t);
      await user.act('remove', 0);
      await user.retype(0, 'Bob');
      await user.retype(1, 'Zed');
      await user.seesRefusal('send', association);
    });

    it(`marks the wrong row when none has moved, with the association ${association}`, async (t) => {
      const user = await open(t, ['Ann']);
      await user.retype(0, 'Anna');
      await user.add('Zed');
      await user.seesRefusal('send', association, nameIn(1));
    });
  }

  it('marks no valid row when a move has changed only the hidden positions of others', async (t) => {
    const user = await open(t, ['Ann', 'Bo', 'Cy', 'Di']);
    await user.retype(3, 'Zed');
    await user.act('up', 3);
    await user.seesRefusal('respondWith', 'loaded');
  });

  it('marks the wrong row among new rows that have moved', async (t) => {
    const user = await open(t, []);
    for (const guest of ['Di', 'Zed']) await user.add(guest);
    await user.act('up', 1);
    await user.seesRefusal('send', 'loaded', nameIn(0));
  });
}
