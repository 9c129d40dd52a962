import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormArray, FormControl, FormGroup, minLength, validateData } from '../../../src/core.ts';

function party(validators) {
  const guest = () => new FormGroup({ name: new FormControl({ validators }) });
  return new FormGroup({
    title: new FormControl(),
    'a/b~c d': new FormControl(),
    'x.y': new FormControl(),
    guests: new FormArray(guest, { value: [{ name: 'Ann' }, { name: 'Bo' }] }),
  });
}

function shown(errors, group = party()) {
  group.setErrors(errors);
  return group.issues.map(({ path, message }) => `${path.join('/')}: ${message}`);
}

describe('setErrors', () => {
  it('finds a row by every kind of address', () => {
    for (const errors of [
      [{ path: ['guests', 1, 'name'], message: 'No' }],
      [{ path: 'guests[1].name', message: 'No' }],
      [{ pointer: '#/guests/1/name', detail: 'No' }],
      [{ source: { pointer: '/guests/1/name' }, detail: 'No' }],
      { 'guests[1].name': 'No' },
      { 'guests[1][name]': ['No'] },
      { 'guests.1.name': 'No' },
      { guests: [{}, { name: ['No'] }] },
      { guests: { 1: { name: 'No' } } },
    ]) {
      assert.deepEqual(shown(errors), ['guests/1/name: No'], JSON.stringify(errors));
    }
  });

  it('finds literal names, and reads the escapes of a pointer', () => {
    assert.deepEqual(shown({ 'x.y': 'No' }), ['x.y: No']);
    assert.deepEqual(shown([{ pointer: '#/a~1b~0c%20d', detail: 'No' }]), ['a/b~c d: No']);
  });

  it('keeps every message of a field, as text', () => {
    assert.deepEqual(shown({ title: ['<b>{min}</b> $&', 'Two'] }), ['title: <b>{min}</b> $&', 'title: Two']);
  });

  it('keeps no more than 100 messages for one control', () => {
    assert.equal(shown(Array.from({ length: 10_000 }, (_, index) => `No ${index}`)).length, 100);
  });

  it('takes the issues of validateData after a trip through JSON', async () => {
    const group = party();
    const { issues } = await validateData(() => party({ minlength: minLength(3) }), group.toJSON());
    group.setErrors(JSON.parse(JSON.stringify(issues)));
    assert.deepEqual(group.get('guests', 1, 'name').errors, {
      minlength: { kind: 'server', message: 'Enter at least 3 characters' },
    });
  });

  it('blocks until that control is edited', async () => {
    const group = party();
    group.setErrors({ title: 'No' });
    group.get('x.y').setViewValue('other');
    assert.equal(await group.validate(), false);
    group.get('title').setViewValue('new');
    assert.equal(group.valid, true);
  });

  it('shows an error that matches no control for the form, and lets the next try through', async () => {
    for (const errors of [
      'No',
      ['No'],
      { base: 'No' },
      { 'guests[5].name': 'No' },
      { '': ['No'] },
      JSON.parse('{"__proto__":"No"}'),
    ]) {
      const group = party();
      assert.deepEqual(shown(errors, group), [': No']);
      assert.equal(await group.validate(), true);
    }
  });

  it('lets the next try through after a check that the server could not run', async () => {
    const group = party();
    group.setErrors([{ path: ['title'], key: 'free', kind: 'unavailable', message: 'Later' }]);
    assert.equal(group.get('title').errors.free.kind, 'unavailable');
    assert.equal(await group.validate(), true);
  });

  it('replaces the last errors, and takes an empty entry as none', () => {
    for (const none of [null, undefined, [], {}, { title: [] }, { title: '' }, { title: null }]) {
      const group = party();
      group.setErrors({ title: 'No' });
      assert.deepEqual(shown(none, group), []);
    }
  });

  it('counts rows as they were posted, without the disabled ones', () => {
    const group = party();
    group.get('guests', 0).disabled = true;
    group.setErrors({ 'guests[0].name': 'No' });
    assert.equal(group.get('guests', 1, 'name').invalid, true);
  });
});

describe("a server's value that is no message", () => {
  it('is an error without words on a field, and nothing under any other name', () => {
    for (const [errors, paths] of [
      [{ title: true }, ['title']],
      [{ count: 3, title: ['No'] }, ['title']],
    ]) {
      assert.deepEqual(
        shown(errors).map((issue) => issue.split(':')[0]),
        paths,
      );
    }
  });
});

describe("an error's path", () => {
  for (const [from, error, expected] of [
    ["GraphQL's query", { message: 'No', path: ['title'], extensions: {} }, ': No'],
    ["FastAPI's body", { msg: 'No', loc: ['body', 'title'] }, 'title: No'],
    ['a loc with no part of the request', { msg: 'No', loc: ['title'] }, 'title: No'],
  ]) {
    it(`from ${from} gives "${expected}"`, () => assert.deepEqual(shown({ errors: [error] }), [expected]));
  }
});
