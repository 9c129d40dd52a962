import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { FormControl, FormGroup } from '../../../src/core.ts';
import { pressEnter } from '../../../src/model/interaction.ts';

/** The message that a user gets for an edit, or `undefined` if it is valid. */
export function messageFor(validator, view, options) {
  const field = new FormControl({ ...options, validators: { rule: validator } });
  const group = new FormGroup({ field });
  field.setViewValue(view);
  return group.issues[0]?.message;
}

/** Those of `views` that pass. */
export function passing(validator, views, options) {
  return views.filter((view) => !messageFor(validator, view, options));
}

/** `pass`, `unavailable`, `fail` or `fail: message`. */
export function outcomeOf({ errors }) {
  const [error] = Object.values(errors);
  if (!error) return 'pass';
  return error.kind === 'invalid' ? ['fail', error.message].filter(Boolean).join(': ') : error.kind;
}

export async function check(validator, options) {
  const field = new FormControl({ asyncValidators: { validator }, ...options });
  field.setViewValue('ann');
  pressEnter(field.node);
  await field.settled();
  return outcomeOf(field);
}

/** An HTTP server that lives as long as the test `t`. */
export async function serve(t, respond) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const closed = once(response, 'close');
    requests.push({ method, url, headers, body: await text(request), closed });
    respond(response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  t.after(close);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export function fuzzOptions(runs) {
  return { numRuns: Number(process.env.FUZZ_RUNS ?? runs), seed: Number(process.env.FUZZ_SEED ?? 20310327) };
}
