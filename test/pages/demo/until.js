import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats an assertion about a page until it holds. Puppeteer's own waiting builds functions, which a strict policy forbids. */
export async function until(assertion) {
  for (const deadline = Date.now() + 20_000; ; await sleep(25)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
