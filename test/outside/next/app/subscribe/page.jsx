import 'fieldpipe';
import { FpField, FpForm } from 'fieldpipe/react';
import { redirect } from 'next/navigation';

async function subscribe(data) {
  'use server';
  redirect(`/found?${new URLSearchParams({ copies: data.get('copies'), news: data.get('news') })}`);
}

export default function Page() {
  return (
    <FpForm serialize>
      <form action={subscribe}>
        <FpField as="number" max={5000}>
          <input name="copies" aria-label="Copies" />
        </FpField>
        <FpField value={true}>
          <input name="news" type="checkbox" aria-label="News" />
        </FpField>
        <button>Subscribe</button>
      </form>
    </FpForm>
  );
}
