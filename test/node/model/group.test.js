import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormControl, FormGroup, required } from '../../../src/core.ts';
import { handleBlur, prepareSubmit } from '../../../src/model/interaction.ts';
import { held, kinds, record } from './support.js';

const needed = (options) => new FormControl({ validators: { required: required() }, ...options });
const person = (options) =>
  new FormGroup({ name: needed(), address: new FormGroup({ town: needed({ value: 'Ulm' }) }) }, options);

describe('a FormGroup', () => {
  it('has a frozen value, and sets only the children that a value names', () => {
    const form = person();
    form.value = { name: 'Ann', unknown: 1 };
    assert.deepEqual(form.value, { name: 'Ann', address: { town: 'Ulm' } });
    assert.ok(Object.isFrozen(form.value) && Object.isFrozen(form.value.address));
    assert.deepEqual([form.dirty, form.changed], [false, true]);
  });

  it('finds a control by its path, or nothing', () => {
    const form = person();
    assert.equal(form.get('address', 'town'), form.controls.address.controls.town);
    assert.deepEqual(
      [form.get('address.town'), form.get('name', 'x'), form.get('toString')],
      [undefined, undefined, undefined],
    );
  });

  it('is invalid before pending, and pending before valid', async () => {
    const check = held();
    const form = new FormGroup({ a: needed(), b: needed({ value: 'b', asyncValidators: { check } }) });
    assert.deepEqual([form.status, form.pending, form.errors], ['invalid', true, {}]);
    form.get('a').setViewValue('a');
    assert.equal(form.status, 'pending');
    const verdict = form.settled();
    await check.calls[0].resolve(true);
    assert.deepEqual([form.status, await verdict], ['valid', true]);
  });

  it('takes flags from below, and sets them on all below', () => {
    const form = person();
    const town = form.get('address', 'town');
    town.setViewValue('Bonn');
    handleBlur(town.node);
    assert.deepEqual([form.dirty, form.touched, form.get('name').dirty], [true, true, false]);
    form.setPristine();
    town.setUntouched();
    assert.deepEqual([town.dirty, form.dirty, form.touched], [false, false, false]);
  });

  it('leaves disabled children out of validation and of the value', () => {
    const form = person();
    form.get('name').disabled = true;
    assert.deepEqual([form.status, form.value, form.toJSON()], ['valid', { address: { town: 'Ulm' } }, form.value]);
    form.get('address', 'town').disabled = true;
    assert.deepEqual([form.status, form.value], ['disabled', {}]);
    form.disabled = false;
    assert.deepEqual([form.status, form.value.name], ['invalid', null]);
  });

  it('disables a child that is added while it is disabled', () => {
    const form = person();
    form.disabled = true;
    form.add('age', needed());
    assert.deepEqual([form.status, form.get('age').status], ['disabled', 'disabled']);
  });

  it('follows children that are added, replaced and removed', () => {
    const form = new FormGroup();
    const { controls } = form;
    const states = record(form.state$);
    form.add('a', needed());
    const replaced = controls.a;
    form.add('a', needed({ value: 'x' }));
    replaced.setViewValue('gone');
    form.remove('a');
    form.remove('a');
    assert.deepEqual(
      states.map(({ value, valid }) => [value, valid]),
      [
        [{}, true],
        [{ a: null }, false],
        [{ a: 'x' }, true],
        [{}, true],
      ],
    );
  });

  it('commits and rolls back every edit', async () => {
    const form = person({ updateOn: 'submit' });
    form.get('name').setViewValue('Bo');
    assert.deepEqual([form.viewValue.name, form.value.name, form.changed], ['Bo', null, true]);
    form.rollbackViewValue();
    assert.deepEqual([form.viewValue.name, form.changed], ['', false]);
    form.get('name').setViewValue('Ann');
    assert.equal(await form.validate(), true);
  });

  it('resets to a record, and those that it does not name to their own initial values', () => {
    const form = person();
    form.get('address', 'town').setViewValue('Bonn');
    form.reset({ name: 'Ann' });
    assert.deepEqual([form.value, form.changed, form.dirty], [{ name: 'Ann', address: { town: 'Ulm' } }, false, false]);
  });

  it('runs its own validators, even while empty or while a child is invalid', async () => {
    assert.equal(new FormGroup({}, { validators: { no: () => false } }).valid, false);
    const check = held();
    const form = person({ validators: { home: ({ address }) => address.town === 'Bonn' }, asyncValidators: { check } });
    assert.deepEqual([kinds(form.errors), check.calls.length], [{ home: 'invalid' }, 0]);
    form.value = { address: { town: 'Bonn' } };
    form.value = { name: 'Ann' };
    await check.calls[0].resolve(false);
    await check.calls[1].resolve(true);
    assert.deepEqual([form.status, check.calls[0].value.name, check.calls[1].value.name], ['valid', null, 'Ann']);
  });

  it('lets a validator hand back a value that has a field named subscribe', () => {
    const form = new FormGroup(
      { subscribe: new FormControl({ value: true }) },
      { validators: { any: (value) => value } },
    );
    assert.equal(form.valid, true);
  });

  it('lists every error in order, each with a message', () => {
    const form = person({ validators: { whole: () => false } });
    form.get('address', 'town').setValidity('own', false, 'Not there');
    const { issues } = form;
    assert.deepEqual(
      issues.map(({ path, key }) => [path, key]),
      [
        [[], 'whole'],
        [['name'], 'required'],
        [['address', 'town'], 'own'],
      ],
    );
    assert.ok(issues.every(({ kind, message }) => kind === 'invalid' && message));
  });

  it("clears a server's error when its control is edited, and one for the form at the next submit", () => {
    const form = person();
    form.value = { name: 'Ann' };
    form.setErrors({ name: 'Taken', other: 'Try later' });
    prepareSubmit(form.node);
    assert.deepEqual(form.issues, [{ path: ['name'], key: 'server', kind: 'server', message: 'Taken' }]);
    form.get('name').setViewValue('Bo');
    assert.equal(form.valid, true);
  });

  it('serializes a day as the local day, with or without a codec', () => {
    const [value, moment] = [new Date(2031, 2, 27), new Date(2031, 2, 27, 12)];
    const form = new FormGroup({
      plain: new FormControl({ value }),
      coded: new FormControl({ value, codec: date() }),
      moment: new FormControl({ value: moment }),
      bad: new FormControl({ codec: date() }),
    });
    form.get('bad').setViewValue('?');
    assert.deepEqual(JSON.parse(JSON.stringify(form)), {
      plain: '2031-03-27',
      coded: '2031-03-27',
      moment: moment.toJSON(),
      bad: null,
    });
  });

  for (const name of ['a.b', 'items[0]', 'constructor', '__proto__', 'then', '']) {
    it(`takes "${name}" as an ordinary name`, () => {
      const form = new FormGroup({ [name]: needed() });
      form.value = {};
      assert.deepEqual(form.issues[0].path, [name]);
      form.reset({ [name]: 'x' });
      for (const value of [form.value, form.toJSON(), form.viewValue]) assert.deepEqual(value, { [name]: 'x' });
      assert.deepEqual(Object.keys(form.controls), [name]);
      form.remove(name);
      form.add(name, needed());
      assert.equal(form.controls[name], form.get(name));
    });
  }
});
