import { FpForm } from 'fieldpipe/react';
import Link from 'next/link';

export default function Page() {
  return (
    <FpForm auto>
      <form action="/found">
        <label>
          Code <input name="code" required pattern="[A-Z]{3}" />
        </label>
        <button>Search</button>
        <Link href="/book">Book</Link>
      </form>
    </FpForm>
  );
}
