// The parts of the Vue and Lit bindings that need no page.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { effectScope, ref, watch } from 'vue';
import { FormArray, FormControl, required } from '../../../src/core.ts';
import { FormController } from '../../../src/lit.ts';
import { useControl, useRows } from '../../../src/vue.ts';

const text = (value) => new FormControl({ value, validators: { required: required() } });

function changesOf(source) {
  const changes = [];
  watch(source, (next) => changes.push(next), { flush: 'sync' });
  return changes;
}

describe("Vue's useControl", () => {
  it('follows the control in a ref, until its scope ends', () => {
    const [a, b] = [text('A'), text('B')];
    const followed = ref(a);
    const scope = effectScope();
    const values = changesOf(scope.run(() => useControl(followed, ({ value }) => value)));
    a.setViewValue('Ada');
    followed.value = b;
    a.setViewValue('Ann');
    b.setViewValue('Bea');
    scope.stop();
    b.setViewValue('Bob');
    assert.deepEqual(values, ['Ada', 'B', 'Bea']);
  });

  it('changes only when the members of its result do, or a ref that select reads', () => {
    const [name, limit] = [text('A'), ref(3)];
    const changes = changesOf(useControl(name, ({ value }) => ({ long: value.length > limit.value })));
    name.setViewValue('Ada');
    name.setViewValue('Adam');
    limit.value = 9;
    assert.deepEqual(changes, [{ long: true }, { long: false }]);
  });
});

describe("Vue's useRows", () => {
  it('changes when rows move, and not when one is edited', () => {
    const array = new FormArray(text, { value: ['x', 'y'] });
    const [x, y] = array.controls;
    const changes = changesOf(useRows(array));
    y.setViewValue('x');
    array.move(0, 1);
    assert.deepEqual(
      changes.map((rows) => rows.map(({ key }) => key)),
      [[y.key, x.key]],
    );
  });
});

describe('a FormController', () => {
  /** A host that renders at once, and lists what it rendered. */
  function hosted(control, select) {
    const rendered = [];
    const requestUpdate = () => (controller.hostUpdate(), rendered.push(controller.state));
    const controller = new FormController({ addController() {}, requestUpdate }, control, select);
    controller.hostConnected();
    return { controller, rendered };
  }

  it('renders its host only when the selected part differs', () => {
    const name = text('A');
    const { rendered } = hosted(name, ({ valid }) => valid);
    for (const typed of ['Ad', 'Ada', '', 'B']) name.setViewValue(typed);
    assert.deepEqual(rendered, [true, false, true]);
  });

  it('rests while its host is out of the page, and then catches up', () => {
    const name = text('A');
    const { controller, rendered } = hosted(name, ({ value }) => value);
    controller.hostDisconnected();
    name.setViewValue('Ad');
    name.setViewValue('Ada');
    controller.hostConnected();
    assert.deepEqual(rendered, ['A', 'Ada']);
  });

  it('selects once for each state', () => {
    let calls = 0;
    const { controller, rendered } = hosted(text('A'), ({ value }) => (calls++, [[value]]));
    assert.deepEqual([controller.state === rendered[0], calls], [true, 1]);
  });

  it('renders for another control with an equal result, and not for the same control', () => {
    const a = text('A');
    const { controller, rendered } = hosted(a, ({ value }) => value);
    controller.control = a;
    controller.control = text('A');
    assert.deepEqual(rendered, ['A', 'A']);
  });

  it('follows no control that is assigned while its host is out of the page', () => {
    const b = text('B');
    const { controller, rendered } = hosted(text('A'), ({ value }) => value);
    controller.hostDisconnected();
    controller.control = b;
    b.setViewValue('Bea');
    assert.deepEqual(rendered, ['A', 'B']);
  });

  it('follows the control that is assigned to it, and no longer the last', () => {
    const [a, b] = [text('A'), text('B')];
    const { controller, rendered } = hosted(a, ({ value }) => value);
    controller.control = b;
    a.setViewValue('Ada');
    b.setViewValue('Bea');
    assert.deepEqual([...new Set(rendered)], ['A', 'B', 'Bea']);
  });
});

describe('a selected result', () => {
  const instance = () => new (class {})();
  for (const [what, first, second, isNews] of [
    ['a list with the same items', [1], [1], false],
    ['a longer list', [1], [1, 2], true],
    ['an object in place of a list', [], {}, true],
    ['an object with other keys', { a: undefined }, { b: undefined }, true],
    ['an instance in place of an object', {}, instance(), true],
    ['an object in place of an instance', instance(), {}, true],
    ['null in place of an object', {}, null, true],
  ]) {
    it(`is ${isNews ? 'a change' : 'no change'} when it is ${what}`, () => {
      const name = text('A');
      const changes = changesOf(useControl(name, ({ value }) => (value === 'A' ? first : second)));
      name.setViewValue('B');
      assert.equal(changes.length, Number(isNews));
    });
  }
});
