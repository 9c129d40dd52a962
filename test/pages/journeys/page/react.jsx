import { useRows } from 'fieldpipe/react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { makeModel } from './model.js';

const { attributes, action, hidden, secret, error, content } = window.given;
const model = makeModel(content);
const { guests } = model.controls;

function Guest({ index }) {
  return (
    <fp-group className="row">
      {['id', 'name', 'note'].map((field) => (
        <fp-field key={field}>
          <input data-is={field} name={`guests[${index}][${field}]`} type={field === 'id' ? 'hidden' : 'text'} />
        </fp-field>
      ))}
      <button type="button" data-is="up" onClick={() => guests.move(index, index - 1)}>
        Up
      </button>
      <button type="button" data-is="remove" onClick={() => guests.removeAt(index)}>
        Remove
      </button>
    </fp-group>
  );
}

function Party() {
  const [title, setTitle] = useState(content.title);
  const [phone, setPhone] = useState(content.phone);
  const rows = useRows(guests);
  return (
    <fp-form group={model} {...attributes}>
      <form method="post" action={action}>
        {hidden && <input type="hidden" {...hidden} />}
        <fp-field error={error}>
          <input data-is="title" name="title" value={title} onChange={({ target }) => setTitle(target.value)} />
        </fp-field>
        <fp-field>
          <input data-is="byPhone" name="byPhone" type="checkbox" />
        </fp-field>
        <fp-field show-when="byPhone">
          <input data-is="phone" name="phone" value={phone} onChange={({ target }) => setPhone(target.value)} />
        </fp-field>
        <fp-field {...secret.field}>
          <input data-is="secret" {...secret.input} />
        </fp-field>
        <fp-array name="guests">
          {rows.map((row, index) => (
            <Guest key={row.key} index={index} />
          ))}
          <button type="button" data-is="add" onClick={() => guests.push()}>
            Add
          </button>
        </fp-array>
        <button data-is="save">Save</button>
        <button data-is="preview" formAction={`/preview/${window.given.record}`} formTarget="_blank">
          Preview
        </button>
      </form>
    </fp-form>
  );
}

// At once, so that the form is there when the page has loaded.
flushSync(() => createRoot(document.querySelector('#root')).render(<Party />));
