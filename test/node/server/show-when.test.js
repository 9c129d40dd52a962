import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FormArray, FormControl, FormGroup, number, required, showWhen, validateData } from '../../../src/core.ts';

const needed = (options) => new FormControl({ validators: { required: required() }, ...options });
const post = (makeGroup, query) => validateData(makeGroup, new URLSearchParams(query));

function trip(lookups = []) {
  const known = async (vat) => !!lookups.push(vat);
  return new FormGroup({
    company: showWhen(
      'business',
      new FormGroup({
        staff: new FormControl({ codec: number() }),
        vat: showWhen('staff > 9', needed({ asyncValidators: { known } })),
      }),
    ),
    business: new FormControl({ value: false }),
  });
}

describe('showWhen', () => {
  it('drops what was posted for a hidden section, unjudged and unchecked', async () => {
    const lookups = [];
    for (const query of ['company.staff=many', 'company.staff=20&company.vat=GB1']) {
      const { valid, value } = await post(() => trip(lookups), query);
      assert.deepEqual([valid, value, lookups], [true, { business: false }, []]);
    }
  });

  it('judges a section that shows, and checks it once', async () => {
    const lookups = [];
    const { issues } = await post(trip, 'business=on&company.staff=20');
    assert.deepEqual(issues[0].path, ['company', 'vat']);
    const { value } = await post(() => trip(lookups), 'business=on&company.staff=20&company.vat=GB1');
    assert.deepEqual([value.company, lookups], [{ staff: 20, vat: 'GB1' }, ['GB1']]);
  });

  it("reads each row's own fields, and counts no hidden field as a change", async () => {
    const guest = () =>
      new FormGroup({ age: new FormControl({ value: 30 }), guardian: showWhen('age < 18', needed()) });
    const party = () => new FormGroup({ guests: new FormArray(guest, { value: [{}] }) });
    const { issues } = await post(party, 'guests.0.age=40&guests.1.age=9');
    assert.deepEqual(
      issues.map(({ path }) => path),
      [['guests', 1, 'guardian']],
    );
    const group = party();
    group.load({ guests: [{ age: 40 }] });
    assert.deepEqual([group.changed, group.changes], [false, {}]);
  });

  it("keeps the author's own disabled, and is shown once out of its group", () => {
    const group = trip();
    const { company } = group.controls;
    company.controls.vat.disabled = true;
    group.value = { business: true, company: { staff: 20 } };
    assert.deepEqual(company.value, { staff: 20 });
    group.value = { business: false };
    group.remove('company');
    assert.deepEqual(company.value, { staff: 20 });
  });

  it('names a condition that throws, a field that is missing, and a wrong call', async (t) => {
    const error = t.mock.method(console, 'error', () => {});
    const group = new FormGroup({ a: showWhen(({ get }) => get('b').c, needed()), b: showWhen('not bee', needed()) });
    assert.equal(await group.validate(), false);
    assert.deepEqual(Object.keys(group.value), ['a', 'b']);
    assert.match(error.mock.calls.map((call) => call.arguments[0]).join(), /shows "a" threw.*no field named "bee"/);
    assert.throws(() => showWhen('a'), /Pass a condition and a control/);
    assert.throws(() => showWhen('a =', needed()), SyntaxError);
  });

  it('ends for any conditions, and without a ring the server agrees with the page', async (t) => {
    t.mock.method(console, 'error', () => {});
    const field = fc.record({ reads: fc.nat(4), not: fc.boolean(), text: fc.constantFrom('', 'x') });
    const property = fc.asyncProperty(
      fc.array(field, { minLength: 5, maxLength: 5 }),
      fc.boolean(),
      async (fields, rings) => {
        const control = ({ reads, not }, index) =>
          rings || reads > index ? showWhen(`${not ? 'not ' : ''}f${reads}`, needed()) : needed();
        const makeGroup = () =>
          new FormGroup(Object.fromEntries(fields.map((each, index) => [`f${index}`, control(each, index)])));
        const page = makeGroup();
        fields.forEach(({ text }, index) => page.get(`f${index}`).setViewValue(text));
        const server = await validateData(makeGroup, page.toJSON());
        if (!rings) assert.deepEqual([server.valid, server.value], [page.valid, page.value]);
        // Whatever is left in the value has been judged.
        assert.equal(server.valid, !Object.values(server.value).includes(null));
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 200 });
  });
});
