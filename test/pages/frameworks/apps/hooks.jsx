import { FormArray, FormControl, FormGroup, required } from 'fieldpipe/core';
import { FpArray, FpField, FpForm, useControl, useForm, useRows } from 'fieldpipe/react';
import { Profiler, Suspense, use, useState } from 'react';

const text = (value) => new FormControl({ value, validators: { required: required() } });
const makeGroup = () => new FormGroup({ a: text('A'), b: text('B'), rows: new FormArray(text, { value: ['x', 'x'] }) });
const respond = (event) => event.respondWith(fetch('/save', { method: 'POST', body: JSON.stringify(event.json) }));

/** Its commits are listed in `window.rendered`. */
const Counted = ({ id, children }) => (
  <Profiler id={id} onRender={() => (globalThis.rendered ??= new Set()).add(id)}>
    {children}
  </Profiler>
);

const Value = ({ control, id }) => <p id={id}>{useControl(control).value}</p>;

function Validity({ group }) {
  const { valid } = useControl(group, ({ valid }) => ({ valid }));
  return <p id="valid">{String(valid)}</p>;
}

function Rows({ array }) {
  return (
    <FpArray name="rows">
      {useRows(array).map((row, index) => (
        <FpField key={row.key}>
          <input name={`rows[${index}]`} />
        </FpField>
      ))}
    </FpArray>
  );
}

export function Parts() {
  const group = useForm(makeGroup);
  const { a, b, rows } = group.controls;
  const [followed, setFollowed] = useState(a);
  return (
    <FpForm group={group} onfp-submit={respond}>
      <form suppressHydrationWarning>
        <button>Send</button>
        <button id="swap" type="button" onClick={() => rows.move(0, 1)} />
        <button id="follow" type="button" onClick={() => setFollowed(b)} />
        <fp-field>
          <input name="a" />
        </fp-field>
        <fp-field>
          <input name="b" />
        </fp-field>
        <Counted id="rows">
          <Rows array={rows} />
        </Counted>
        <Counted id="value">
          <Value id="value" control={followed} />
        </Counted>
        <Counted id="valid">
          <Validity group={group} />
        </Counted>
      </form>
    </FpForm>
  );
}

const loaded = globalThis.document && new Promise((resolve) => (globalThis.loadLatePart = resolve));

function Late({ children }) {
  if (loaded) use(loaded);
  return children;
}

export function LatePart() {
  const group = useForm(() => new FormGroup({ a: text('A') }));
  return (
    <FpForm group={group}>
      <form suppressHydrationWarning>
        <FpField>
          <input name="a" />
        </FpField>
        <Suspense>
          <Late>
            <Value id="value" control={group.controls.a} />
          </Late>
        </Suspense>
      </form>
    </FpForm>
  );
}
