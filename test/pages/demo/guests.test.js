import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './visitor.js';

describe('the guest list page', () => {
  const visit = useBrowser();
  const input = (row, name) => `[name="guests[${row}].${name}"]`;
  const button = (row, value) => `fieldset:has(${input(row, 'name')}) [data-fp=${value}]`;

  async function listWith(t, ...guests) {
    const user = await visit(t, '/guests');
    for (const [row, guest] of guests.entries()) {
      if (row) await user.click('#add');
      await user.fill(input(row, 'name'), `${guest.join('\t')}\t`);
    }
    return user;
  }

  it('adds up the prices, and takes off that of a removed guest', async (t) => {
    const user = await listWith(t, ['A', '12.50', 'a@example.com'], ['B', '30', 'b@example.com']);
    await user.sees('#total', /^€42\.50$/);
    await user.click(button(0, 'remove'));
    await user.sees('#total', /^€30\.00$/);
    await user.has(`${input(0, 'name')}:focus`);
  });

  it('does not guess at a doubtful price', async (t) => {
    const user = await listWith(t, ['A', '4,50', 'a@example.com']);
    await user.seesMessage(input(0, 'price'), /Enter a number like/);
    await user.sees('#total', /^€0\.00$/);
  });

  it('moves a row with its text and its error, and keeps the focus', async (t) => {
    const user = await listWith(t, ['A', '1', 'a@example.com'], ['B', '2', 'nonsense']);
    await user.click(button(1, 'up'));
    assert.deepEqual(await user.values('[name$=".name"]'), ['B', 'A']);
    await user.seesMessage(input(0, 'email'), /Enter an email address/);
    await user.seesMessage(input(1, 'email'), /^$/);
    await user.has(`${button(0, 'up')}:focus`);
  });

  it('sends the guests in the order shown, and starts a new list', async (t) => {
    const user = await listWith(
      t,
      ['A', '1', 'a@example.com'],
      ['B', '2', 'b@example.com'],
      ['C', '3', 'c@example.com'],
    );
    await user.click(button(0, 'down'));
    await user.click('form > button');
    await user.sees('#done', /^Invited B, A, and C\.$/);
    assert.deepEqual(await user.values('#guests input'), ['', '', '']);
    await user.seesMessage(input(0, 'name'), /^$/);
    await user.sees('#total', /^€0\.00$/);
  });

  it('shows the server’s error on the right row after a move, until that row is mended', async (t) => {
    const user = await listWith(t, ['A', '1', 'invited@example.com'], ['B', '2', 'b@example.com']);
    await user.click(button(0, 'down'));
    await user.click('form > button');
    await user.seesMessage(input(1, 'email'), /already has an invitation/);
    await user.seesMessage(input(0, 'email'), /^$/);
    await user.fill(input(1, 'email'), 'a@example.com\n');
    await user.sees('#done', /^Invited B and A\.$/);
  });

  it('says that an empty list needs a guest, and sends it once it has one', async (t) => {
    const user = await listWith(t);
    await user.click(button(0, 'remove'));
    await user.click('form > button');
    await user.sees('fp-form', /Add at least one guest/);
    await user.click('#add');
    await user.type('A\t1\ta@example.com\n');
    await user.sees('#done', /^Invited A\.$/);
  });

  it('works without JavaScript', async (t) => {
    const user = await visit(t, '/guests', { scripts: false });
    await user.fill(input(0, 'name'), 'A\t4,50\ta@example.com');
    await user.submitAndLoad();
    await user.sees('.refused', /Ticket price \(€\): Enter a number like/);
    await user.fill(input(0, 'price'), '4.50');
    await user.submitAndLoad();
    await user.sees('#done', /^Invited A\.$/);
  });

  it('is accessible and fits a phone when empty, sending and in error', async (t) => {
    const user = await listWith(t);
    await user.audit();
    const release = user.hold();
    await user.fill(input(0, 'name'), 'A\t1\tinvited@example.com\n');
    await user.has('fp-form:state(submitting)');
    await user.audit();
    release();
    await user.seesMessage(input(0, 'email'), /already/);
    await user.click('#add');
    await user.click('form > button');
    await user.sees('fp-summary', /Fill in this field/);
    await user.audit();
  });
});
