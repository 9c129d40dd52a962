/** For each URL, the time until which its `Retry-After` header forbids another request. */
const retryTimeByUrl = new Map<string, number>();

const urlWithoutQuery = ({ origin, pathname }: URL): string => origin + pathname;

export function noteRetryAfter(url: URL, { status, headers }: Response): void {
  const after = headers.get('retry-after');
  if (!after || (status !== 429 && status !== 503)) return;
  // If the header is a date, subtract the reply's own `Date` header, because the server's clock may differ from the
  // browser's.
  const wait = isNaN(+after) ? Date.parse(after) - (Date.parse(headers.get('date')!) || Date.now()) : +after * 1000;
  retryTimeByUrl.set(urlWithoutQuery(url), Date.now() + wait);
}

/**
 * Waits out the `Retry-After` of `url`. Throws if the wait would be over `limit` milliseconds, or if `signal` aborts.
 */
export async function waitForRetryAfter(url: URL, limit: number, signal: AbortSignal): Promise<void> {
  const wait = (retryTimeByUrl.get(urlWithoutQuery(url)) ?? 0) - Date.now();
  if (!(wait > 0)) return void retryTimeByUrl.delete(urlWithoutQuery(url));
  if (wait >= Math.min(limit, 2 ** 31))
    throw new RangeError(`The server asked to wait ${Math.ceil(wait / 1000)} s more.`);
  await new Promise((resolve) => {
    const timer = setTimeout(resolve, wait);
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
  });
  signal.throwIfAborted();
}
