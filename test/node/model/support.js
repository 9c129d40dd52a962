/** An async validator whose every call waits until the test settles it. */
export function held() {
  const validator = (value, _text, context) =>
    new Promise((resolve, reject) => {
      const settle = (how) => (result) => (how(result), flush());
      validator.calls.push({
        value,
        context,
        signal: context.signal,
        resolve: settle(resolve),
        reject: settle(reject),
      });
    });
  validator.calls = [];
  return validator;
}

/** Waits until no microtask is left. */
export const flush = () => new Promise((resolve) => setImmediate(resolve));

/** Everything that a stream emits from now on. */
export function record(stream) {
  const seen = [];
  stream.subscribe((item) => seen.push(item));
  return seen;
}

/** Silences the console for one test, and gives a function that lists what fieldpipe told it. */
export function faults(t) {
  const { mock } = t.mock.method(console, 'error', () => {});
  return () => mock.calls.map((call) => call.arguments.join(' ')).filter((text) => text.startsWith('fieldpipe:'));
}

/** Stops the clock for one test, and gives a function that moves it on. */
export function clock(t) {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  return (ms) => t.mock.timers.tick(ms);
}

/** A control's errors, as `{ key: kind }`. */
export const kinds = (errors) => Object.fromEntries(Object.entries(errors).map(([key, { kind }]) => [key, kind]));

export function fuzzOptions(numRuns) {
  return { numRuns: Number(process.env.FUZZ_RUNS ?? numRuns), seed: Number(process.env.FUZZ_SEED ?? 1) };
}
