import { FormArray, FormControl, FormGroup, required } from 'fieldpipe/core';
import { useState } from 'react';

export const save = (data) => fetch('/save', { method: 'POST', body: new URLSearchParams(data) }).then(() => {});
export const post = (url, json) => fetch(url, { method: 'POST', body: JSON.stringify(json) });
const respond = (event) => event.respondWith(post('/save', event.json));

export function ControlledInput() {
  const [code, setCode] = useState('');
  const [count, setCount] = useState(0);
  return (
    <fp-form onfp-submit={respond}>
      <form>
        <fp-field>
          <input
            name="code"
            required
            pattern="[A-Z]{3}"
            value={code}
            onChange={(event) => setCode(event.target.value.toUpperCase())}
          />
        </fp-field>
        <button>Send</button>
        <button id="suggest" type="button" onClick={() => setCode('LHR')} />
        <button id="render" type="button" className={`count-${count}`} onClick={() => setCount(count + 1)} />
      </form>
    </fp-form>
  );
}

export function ControlledDateText() {
  const [text, setText] = useState('');
  const [count, setCount] = useState(0);
  return (
    <fp-form onfp-submit={respond}>
      <form>
        <fp-field as="date" format="dd-MM-yyyy">
          <input name="day" value={text} onChange={(event) => setText(event.target.value)} />
        </fp-field>
        <button>Send</button>
        <button id="render" type="button" onClick={() => setCount(count + 1)}>
          {count}
        </button>
      </form>
    </fp-form>
  );
}

export function ControlledChoices() {
  const [terms, setTerms] = useState(false);
  const [size, setSize] = useState('');
  return (
    <fp-form onfp-submit={respond}>
      <form>
        <fp-field>
          <input
            name="terms"
            type="checkbox"
            required
            checked={terms}
            onChange={(event) => setTerms(event.target.checked)}
          />
        </fp-field>
        <fp-field>
          <select name="size" required value={size} onChange={(event) => setSize(event.target.value)}>
            <option />
            <option>large</option>
          </select>
        </fp-field>
        <button>Send</button>
        <button id="suggest" type="button" onClick={() => setSize('large')} />
      </form>
    </fp-form>
  );
}

export function ControlledField() {
  const [day, setDay] = useState(new Date(2031, 2, 27));
  return (
    <fp-form onfp-submit={respond}>
      <form>
        <fp-field as="date" format="dd-MM-yyyy" value={day} onfp-change={(event) => setDay(event.value)}>
          <input name="day" />
        </fp-field>
        <output>{day?.getFullYear() ?? String(day)}</output>
        <button id="suggest" type="button" onClick={() => setDay(new Date(2040, 0, 2))} />
      </form>
    </fp-form>
  );
}

export function Closures() {
  const [limit, setLimit] = useState(3);
  const [events, setEvents] = useState([]);
  const [, setState] = useState();
  return (
    <fp-form
      onfp-state={(event) => setState(event.state)}
      onfp-change={(event) => setEvents((before) => [...before, event.value])}
      onfp-invalid={(event) => setEvents((before) => [...before, event.issues[0].key])}
    >
      <form>
        <fp-field
          updateOn="blur"
          parsers={[(text) => text.toLowerCase()]}
          validators={{ short: (name) => name.length <= limit || `At most ${limit}.` }}
          asyncValidators={{ free: (name) => fetch('/check', { method: 'POST', body: name }) }}
        >
          <input name="name" />
        </fp-field>
        <button>Send</button>
        <button id="raise" type="button" onClick={() => setLimit(10)} />
        <output>{events.join(' ')}</output>
      </form>
    </fp-form>
  );
}

function Rows({ keys, group, add, remove, rotate }) {
  return (
    <fp-form group={group} onfp-submit={respond}>
      <form>
        <button>Send</button>
        <button id="add" type="button" onClick={add} />
        <button id="remove" type="button" onClick={remove} />
        <button id="rotate" type="button" onClick={rotate} />
        <fp-array name="guests">
          {keys.map((key, index) => (
            <fp-group key={key}>
              <fp-field>
                <input name={`guests[${index}].name`} required={!group} />
              </fp-field>
            </fp-group>
          ))}
        </fp-array>
      </form>
    </fp-form>
  );
}

export function MarkupRows() {
  const [keys, setKeys] = useState([1, 2]);
  return (
    <Rows
      keys={keys}
      add={() => setKeys([...keys, Math.max(...keys) + 1])}
      remove={() => setKeys(keys.slice(1))}
      rotate={() => setKeys([...keys.slice(1), keys[0]])}
    />
  );
}

const keyOf = new Map();

export function ModelRows() {
  const [group] = useState(() => {
    const makeRow = () => new FormGroup({ name: new FormControl({ validators: { required: required() } }) });
    return new FormGroup({ guests: new FormArray(makeRow, { value: [{}, {}] }) });
  });
  const { guests } = group.controls;
  const [, setVersion] = useState(0);
  const change = (edit) => () => {
    edit();
    setVersion((version) => version + 1);
  };
  return (
    <Rows
      group={group}
      keys={guests.controls.map((row) => keyOf.get(row) ?? keyOf.set(row, keyOf.size).get(row))}
      add={change(() => guests.push())}
      remove={change(() => guests.removeAt(0))}
      rotate={change(() => guests.move(0, guests.controls.length - 1))}
    />
  );
}

export function Early({ validators }) {
  return (
    <fp-form onfp-submit={respond} serialize>
      <form>
        <fp-field as="date" format="dd-MM-yyyy" updateOn="blur" strict validators={validators}>
          <input name="day" required />
        </fp-field>
        <button>Send</button>
      </form>
    </fp-form>
  );
}
