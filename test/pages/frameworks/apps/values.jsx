import { FormControl, FormGroup } from 'fieldpipe/core';
import { FpField, FpForm, useControl, useForm } from 'fieldpipe/react';
import { useActionState, useRef, useState } from 'react';
import { post, save } from './react.jsx';

export function Hydrated() {
  const [news, setNews] = useState(true);
  const field = useRef();
  return (
    <FpForm onfp-submit={(event) => event.respondWith(post('/save', event.json))}>
      <form suppressHydrationWarning>
        <FpField ref={field} value={news} onfp-change={(event) => setNews(event.value)}>
          <input name="news" type="checkbox" suppressHydrationWarning />
        </FpField>
        <FpField value={false}>
          <input name="terms" type="checkbox" suppressHydrationWarning />
        </FpField>
        <FpField as="number" locale="de" value={1.234}>
          <input name="weight" suppressHydrationWarning />
        </FpField>
        <FpField value={2}>
          <input name="floor" suppressHydrationWarning />
        </FpField>
        <FpField as="date" format="dd-MM-yyyy" value={DAY}>
          <input name="day" suppressHydrationWarning />
        </FpField>
        <button>Send</button>
        <button id="clear" type="button" onClick={() => (field.current.value = false)} />
      </form>
    </FpForm>
  );
}

export function HydratedError() {
  return (
    <FpForm>
      <form suppressHydrationWarning>
        <FpField as="number" value={25} error="Too much.">
          <input name="sum" suppressHydrationWarning />
        </FpField>
      </form>
    </FpForm>
  );
}

const DAY = new Date(2031, 2, 5);

/** With `next`, the action also sets the state. With `error`, it refuses. */
export function Sum({ next, error }) {
  const [sum, setSum] = useState(null);
  const [runs, action, pending] = useActionState(async (before, data) => {
    await save(data);
    if (next !== undefined) setSum(next);
    return before + 1;
  }, 0);
  return (
    <fp-form>
      <form action={action}>
        <fp-field
          as="number"
          value={sum}
          error={runs && !pending ? error : undefined}
          onfp-change={(event) => setSum(event.value)}
        >
          <input name="sum" />
        </fp-field>
        <fp-field>
          <input name="note" />
        </fp-field>
        <button>Send</button>
        <output>{`${sum} after ${runs}`}</output>
      </form>
    </fp-form>
  );
}

export function Address() {
  const [address, setAddress] = useState({ city: 'Ayr' });
  return (
    <fp-form>
      <form action={save}>
        <fp-group name="address" value={address} onfp-change={(event) => setAddress({ city: event.value })}>
          <fp-field>
            <input name="city" />
          </fp-field>
        </fp-group>
        <fp-field>
          <input name="note" />
        </fp-field>
        <button>Send</button>
      </form>
    </fp-form>
  );
}

export function Watched() {
  const [text, setText] = useState('');
  const [size, setSize] = useState('');
  const group = useForm(() => new FormGroup({ text: new FormControl(), size: new FormControl() }));
  const { value } = useControl(group);
  return (
    <fp-form group={group}>
      <form>
        <fp-field>
          <input name="text" value={text} onChange={(event) => setText(event.target.value)} />
        </fp-field>
        <fp-field>
          <select name="size" value={size} onChange={(event) => setSize(event.target.value)}>
            <option />
            <option>large</option>
          </select>
        </fp-field>
        <output>{[text, size, value.text, value.size].join(' ')}</output>
      </form>
    </fp-form>
  );
}
