'use client';

import { useEffect, useState } from 'react';

/** Tells the test that React has hydrated the page. */
export function Ready() {
  const [ready, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return ready && <footer>Ready</footer>;
}
