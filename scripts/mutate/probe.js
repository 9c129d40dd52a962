// What the source calls, in Node or in a page, while the tests are recorded. See recording.js.

const seen = (globalThis.mutateSeen ??= new Set());
let unsent = [];

/** Notes that fault `id` was reached, and whether the value there was true. */
export function mutateProbe(id, value) {
  const mark = id * 2 + (value ? 1 : 0);
  if (!seen.has(mark)) {
    seen.add(mark);
    if (!globalThis.mutateSendsLater && unsent.push(mark) === 1) Promise.resolve().then(send);
  }
  return value;
}

function send() {
  const line = JSON.stringify({ marks: unsent });
  unsent = [];
  const { mutateLog, process } = globalThis;
  if (mutateLog) mutateLog(line);
  else process?.getBuiltinModule?.('node:fs').appendFileSync(process.env.MUTATE_LOG, `${line}\n`);
}
