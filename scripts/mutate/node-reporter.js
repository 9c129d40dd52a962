import { log } from './log.js';

/** A reporter for node:test that logs each failure. */
export default async function* report(events) {
  for await (const { type, data } of events) {
    if (type === 'test:fail' && !data.todo && data.details.error.failureType !== 'subtestsFailed') {
      log({ failed: data.name, why: data.details.error.message });
    }
  }
  yield '';
}
