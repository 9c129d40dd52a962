import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormArray, FormControl, FormGroup, number, required } from '../../../src/core.ts';
import { rememberSentValues } from '../../../src/model/records/sent.ts';
import { held, kinds } from './support.js';

const line = () => new FormGroup({ id: new FormControl(), discount: new FormControl({ codec: number(), value: 0 }) });

const invoice = () =>
  new FormGroup({
    title: new FormControl({ value: 'Untitled' }),
    due: new FormControl({ codec: date() }),
    paid: new FormControl({ value: false }),
    address: new FormGroup({ city: new FormControl({ value: 'York' }), zip: new FormControl() }),
    lines: new FormArray(line),
  });

const DEFAULTS = { title: 'Untitled', due: null, paid: false, address: { city: 'York', zip: null }, lines: [] };
const AB = [{ id: 'a', discount: 50 }, { id: 'b' }];

describe('a row takes nothing from the row that stood there', () => {
  const ways = {
    load: (form, lines) => form.load({ lines }),
    reset: (form, lines) => form.reset({ lines }),
    "the array's reset": (form, lines) => form.controls.lines.reset(lines),
    'value=': (form, lines) => (form.value = { lines }),
  };
  for (const [way, put] of Object.entries(ways)) {
    it(`under ${way}`, () => {
      const form = invoice();
      put(form, AB);
      put(form, [{ id: 'b' }]);
      assert.deepEqual(form.value.lines, [{ id: 'b', discount: 0 }]);
    });

    it(`under ${way}, not even a disabled field's value`, () => {
      const form = invoice();
      put(form, AB);
      form.get('lines', 0, 'discount').disabled = true;
      put(form, [{ id: 'b' }]);
      assert.deepEqual(form.rawValue.lines, [{ id: 'b', discount: 0 }]);
    });
  }

  it('but its own value, which leaves a disabled field out, does not erase that field', () => {
    const form = invoice();
    form.load({ lines: AB });
    form.get('lines', 0, 'discount').disabled = true;
    form.value = { ...form.value };
    form.reset(form.value);
    assert.equal(form.rawValue.lines[0].discount, 50);
  });
});

describe('reset(record)', () => {
  it('leaves alone the top-level controls that it does not name, and no others', () => {
    const form = invoice();
    form.reset({ title: 'One', address: { city: 'Leeds', zip: 'LS1' } });
    form.reset({ address: { city: 'Hull' } });
    assert.deepEqual(form.value, { ...DEFAULTS, title: 'One', address: { city: 'Hull', zip: null } });
  });
});

describe('null', () => {
  const ways = {
    reset: (form, record) => form.reset(record),
    load: (form, record) => form.load(record),
    'value=': (form, record) => (form.value = record),
  };
  for (const [way, put] of Object.entries(ways)) {
    it(`empties a group and an array under ${way}`, () => {
      const form = invoice();
      put(form, { address: { city: 'Leeds' }, lines: AB, paid: true });
      put(form, { address: null, lines: null });
      assert.deepEqual([form.value.address, form.value.lines], [{ city: null, zip: null }, []]);
      put(form, null);
      assert.deepEqual([form.value.title, form.value.paid], [null, false]);
    });
  }
});

describe('load', () => {
  it('sends what the record leaves out back to its default, and leaves the form pristine and unchanged', () => {
    const form = invoice();
    form.load({ title: 'One', paid: true, address: { city: 'Leeds' }, lines: AB });
    form.controls.due.setViewValue('banana');
    form.load({});
    assert.deepEqual([form.value, form.pristine, form.changed, form.valid], [DEFAULTS, true, false, true]);
  });

  it('takes the JSON that toJSON gives, whatever the codec makes of a value', () => {
    const epoch = { parse: Number, format: String, serialize: (day) => +day, deserialize: (time) => new Date(time) };
    const make = () =>
      new FormGroup({
        day: new FormControl({ codec: date() }),
        time: new FormControl({ codec: epoch }),
        bare: new FormControl({ value: new Date(2000, 0, 1) }),
      });
    const record = { day: new Date(2031, 2, 27), time: new Date(5), bare: new Date(2031, 2, 28) };
    const [first, second] = [make(), make()];
    first.load(record);
    second.load(JSON.parse(JSON.stringify(first)));
    assert.deepEqual(second.value, record);
  });

  it('names a record of the wrong shape', () => {
    assert.throws(() => invoice().load([]), /must be an object/);
    assert.throws(() => invoice().load({ lines: {} }), /must be an array/);
  });
});

describe('markSaved', () => {
  function sent() {
    const form = invoice();
    form.load({ lines: AB });
    form.controls.title.setViewValue('one');
    rememberSentValues(form.node);
    return form;
  }

  it('takes the reply for what was not edited since, and keeps what was', () => {
    const form = sent();
    const reply = { ...form.toJSON(), title: 'One', due: '2031-03-27' };
    form.get('address', 'zip').setViewValue('YO1');
    form.markSaved(reply);
    assert.deepEqual([form.value.title, form.value.due], ['One', new Date(2031, 2, 27)]);
    assert.deepEqual([form.changes, form.controls.title.dirty], [{ address: { zip: 'YO1' } }, false]);
  });

  it('defaults to what was sent, and then to the present value', () => {
    const form = sent();
    form.controls.title.setViewValue('one more');
    form.markSaved();
    assert.deepEqual(form.changes, { title: 'one more' });
    form.markSaved();
    assert.deepEqual([form.changed, form.value.title], [false, 'one more']);
  });

  it('keeps an edit that goes back to the old value, an uncommitted one, and text that does not parse', () => {
    const form = sent();
    const { title, due, address } = form.controls;
    title.setViewValue('Untitled');
    due.setViewValue('27/0');
    address.updateOn = 'blur';
    address.controls.city.setViewValue('Hul');
    form.markSaved({ title: 'One', due: '2031-03-27', address: { city: 'YORK' } });
    assert.deepEqual([title.value, due.viewValue, address.controls.city.viewValue], ['Untitled', '27/0', 'Hul']);
    form.reset();
    assert.deepEqual([title.value, address.value.city], ['One', 'YORK']);
  });

  it('gives each row its own part of the reply, though rows were moved and added meanwhile', () => {
    const form = sent();
    const { lines } = form.controls;
    lines.move(0, 1);
    lines.insert(0, { id: 'new' });
    form.markSaved({ lines: [{ id: 'A' }, { id: 'B' }] });
    assert.deepEqual([lines.value.map(({ id }) => id), lines.changed], [['new', 'B', 'A'], true]);
    form.reset();
    assert.deepEqual(lines.value, [
      { id: 'A', discount: 50 },
      { id: 'B', discount: 0 },
    ]);
  });

  for (const [by, reply] of Object.entries({
    'their ids': [
      { id: 'b', discount: 5 },
      { id: 'a', discount: 45 },
    ],
    'their values': [
      { id: 'B', discount: 0 },
      { id: 'A', discount: 50 },
    ],
  })) {
    it(`finds the rows of a sorted reply by ${by}, so that an edit meanwhile stays with its row`, () => {
      const form = invoice();
      const { lines } = form.controls;
      form.load({ lines: by === 'their ids' ? AB : [{ discount: 50 }, {}] });
      rememberSentValues(form.node);
      lines.removeAt(0);
      form.markSaved({ lines: reply });
      assert.deepEqual(lines.value, [reply[0]]);
      form.reset();
      assert.deepEqual(lines.value, reply);
    });
  }

  it("takes the server's rows if it has others, unless the rows were edited meanwhile", () => {
    const [untouched, edited] = [sent(), sent()];
    edited.get('lines', 1, 'id').setViewValue('bb');
    for (const form of [untouched, edited]) form.markSaved({ lines: [{ id: 'b' }] });
    assert.deepEqual([untouched.value.lines.length, untouched.changed], [1, false]);
    assert.deepEqual([edited.value.lines.map(({ id }) => id), edited.changed], [['a', 'bb'], true]);
  });

  it('mixes no rows up when it does not know what was sent', () => {
    const form = invoice();
    form.load({ lines: AB });
    const saved = form.toJSON();
    form.controls.lines.move(0, 1);
    form.markSaved(saved);
    assert.deepEqual([form.toJSON().lines, form.changed], [saved.lines.toReversed(), true]);
  });

  it('starts no check for a value that stays', () => {
    const check = held();
    const form = new FormGroup({ name: new FormControl({ asyncValidators: { check } }) });
    form.controls.name.setViewValue('Ann');
    form.markSaved();
    assert.equal(check.calls.length, 1);
  });
});

describe('changes and rawValue', () => {
  it('give the part that differs, with an array whole, and the value with what is disabled', () => {
    const form = invoice();
    form.load({ lines: AB });
    assert.deepEqual([form.changes, form.controls.lines.changes], [{}, undefined]);
    form.value = { address: { zip: 'YO1' }, title: 'Hidden' };
    form.get('lines', 1, 'discount').value = 5;
    form.controls.title.disabled = true;
    assert.deepEqual(form.changes, { address: { zip: 'YO1' }, lines: form.value.lines });
    assert.deepEqual(form.rawValue, { ...form.value, title: 'Hidden' });
  });
});

describe('parent and key', () => {
  it('follow a row through a move and a removal', () => {
    const lines = new FormArray(line, { value: AB });
    const [first, second] = lines.controls;
    const { key } = first;
    lines.move(0, 1);
    assert.deepEqual(
      [lines.controls[1].key, first.controls.id.parent === first, first.parent === lines],
      [key, true, true],
    );
    assert.equal(new Set([key, second.key, lines.key, line().key]).size, 4);
    lines.removeAt(1);
    assert.equal(first.parent, undefined);
  });
});

describe('a value from code that the codec cannot read', () => {
  for (const given of ['banana', '2031-02-30', '2031-12-01T00:00:00.000Z', 5]) {
    it(`is a parse error that keeps the text: ${given}`, () => {
      const set = new FormControl({ codec: date() });
      set.value = given;
      const loaded = invoice();
      loaded.load({ due: given });
      for (const control of [set, new FormControl({ codec: date(), value: given }), loaded.controls.due]) {
        assert.deepEqual(
          [control.value, control.viewValue, kinds(control.errors)],
          [undefined, `${given}`, { parse: 'parse' }],
        );
      }
      assert.equal(loaded.changed, false);
    });
  }

  it('goes when the person mends it', () => {
    const count = new FormControl({ codec: number({ integer: true }), value: 'many' });
    count.setViewValue('3');
    assert.deepEqual([count.value, count.valid], [3, true]);
  });
});

describe('an object that is changed in place', () => {
  it('is validated when it is set again, and leaves the initial value safe', () => {
    const control = new FormControl({ value: { n: 1, deep: [{ n: 1 }] }, validators: { small: ({ n }) => n < 5 } });
    control.value.n = control.value.deep[0].n = 9;
    control.value = { ...control.value };
    assert.deepEqual([control.valid, control.changed], [false, true]);
    control.reset();
    assert.deepEqual([control.value, control.valid], [{ n: 1, deep: [{ n: 1 }] }, true]);
  });

  it('keeps its identity through a reset while no one has changed it', () => {
    const option = { id: 1 };
    const control = new FormControl({ value: option });
    control.value = { id: 2 };
    control.reset();
    assert.equal(control.value, option);
  });
});

describe('a mark that the children have undone', () => {
  it('does not come back once they have gone', () => {
    const array = new FormArray(() => new FormControl(), { value: ['a'] });
    array.disabled = true;
    array.setDirty();
    array.controls[0].disabled = false;
    array.controls[0].setPristine();
    array.removeAt(0);
    assert.equal(array.dirty, false);
    array.push('b');
    assert.deepEqual([array.disabled, array.value], [false, ['b']]);
  });
});

describe('a control that is made inside a validator or a parser', () => {
  it('is validated at once', () => {
    const seen = [];
    const look = () => {
      const inner = new FormGroup({ name: new FormControl({ validators: { required: required() } }) });
      const before = inner.valid;
      inner.value = { name: 'Ann' };
      return seen.push([before, inner.valid]);
    };
    new FormControl({
      parsers: [look],
      validators: { look },
      asyncValidators: { look: async () => look() },
    }).setViewValue('a');
    assert.deepEqual(seen, Array(3).fill([false, true]));
  });
});
