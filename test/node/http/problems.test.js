import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createMatcher } from '../../../src/http/match.ts';
import { errorsIn } from '../../../src/http/problems.ts';
import { INPUTS, SHAPES } from './shapes.js';

const captured = JSON.parse(readFileSync(new URL('captured.json', import.meta.url))).replies;

const finderFor = (inputs) => createMatcher(inputs.split(' ').map((name) => ({ names: [name], isField: true })));

function shown(body, inputs = INPUTS) {
  const { find, has } = finderFor(inputs);
  const messages = {};
  for (const { path, message } of errorsIn(body, has, true)) {
    (messages[find(path)?.names[0] ?? ''] ??= []).push(message);
  }
  return messages;
}

describe('the errors in a body', () => {
  for (const [from, [body, expected]] of Object.entries(SHAPES)) {
    it(`are read from ${from}`, () => assert.deepEqual(shown(body), expected));
  }

  for (const { from, body, inputs, shows } of captured) {
    // JSON has `null` for an error without words.
    it(`are read from ${from}`, () => assert.deepEqual(JSON.parse(JSON.stringify(shown(body, inputs))), shows));
  }

  it('are read from rows that are named like a wrapper', () => {
    const body = { children: [{}, { name: ['Who?'] }], issues: [{ title: ['What?'] }] };
    assert.deepEqual(shown(body, 'children[0][name] children[1][name] pets[1][name] issues[0][title] title'), {
      'children[1][name]': ['Who?'],
      'issues[0][title]': ['What?'],
    });
  });

  it('are read no deeper than 32 levels, and still count as an error', () => {
    const deep = JSON.parse(`${'{"a":'.repeat(2000)}"No"${'}'.repeat(2000)}`);
    assert.deepEqual(shown(deep), { '': [undefined] });
  });

  it('come to an end in an object that holds itself', () => {
    const loop = {};
    Object.assign(loop, { a: loop, b: loop, errors: loop });
    assert.ok(errorsIn(loop, () => false).length <= 200_000);
  });
});

describe("a server's path", () => {
  const cases = [
    ['email', 'user[email] user[nick]', 'user[email]'],
    ['Email', 'email nick', 'email'],
    ['Email', 'Input.Email', 'Input.Email'],
    ['first_name', 'firstName lastName', 'firstName'],
    ['firstName', 'first-name last-name', 'first-name'],
    ['email', 'email Email user[email]', 'email'],
    ['items.1.qty', 'items-0-qty items-1-qty', 'items-1-qty'],
    ['items[1].qty', 'a[items_attributes][0][qty] a[items_attributes][1][qty]', 'a[items_attributes][1][qty]'],
    ['items.qty', 'a[items_attributes][0][qty]', 'a[items_attributes][0][qty]'],
    ['1.name', 'form-0-name form-1-name', 'form-1-name'],
    ['0.name', 'form-0-name', 'form-0-name'],
    ['tags.0', 'tags[]', 'tags[]'],
    ['tags.0', 'post[tags][]', 'post[tags][]'],
    ['email', 'billing-email billing-city', 'billing-email'],
    ['address.city', 'address-city', 'address-city'],
    ['name', 'user[name] user[pets][0][name]', 'user[name]'],
    ['имя', 'user[имя] user[город]', 'user[имя]'],
    ['email', 'billing[email] shipping[email]'],
    ['EMAIL', 'email Email'],
    ['name', 'first-name last-name'],
    ['name', 'first_name'],
    ['name', 'guests[0][name]'],
    ['items.qty', 'items[0][qty] items[1][qty]'],
    ['items.1.qty', 'items[0][qty] items[11][qty] qty'],
    ['1.name', 'hosts-1-name guests-1-name'],
    ['0.name', 'tags[0]'],
    ['addresses.city', 'user[city] city'],
    ['address.1', 'address1'],
    ['constructor', 'email'],
  ];
  for (const [path, inputs, expected] of cases) {
    it(`${path} among ${inputs} is ${expected ?? 'for the form'}`, () => {
      assert.equal(finderFor(inputs).find([path])?.names[0], expected);
    });
  }
});
