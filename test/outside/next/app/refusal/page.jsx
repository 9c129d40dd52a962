'use client';

import { FpField, FpForm } from 'fieldpipe/react';
import { useActionState } from 'react';
import { book } from './actions';

export default function Page() {
  const [{ texts, errors }, action, pending] = useActionState(book, { texts: {}, errors: {} });
  return (
    <FpForm>
      <form action={action}>
        {['name', 'day'].map((name) => (
          <FpField key={name} error={pending ? undefined : errors[name]}>
            <input name={name} aria-label={name} defaultValue={texts[name]} />
          </FpField>
        ))}
        <button>Book</button>
      </form>
    </FpForm>
  );
}
