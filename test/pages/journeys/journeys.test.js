// Whole journeys through a form, drawn at random and taken in a real browser. rules.js says what must hold.
//
//   FUZZ_SEED, FUZZ_RUNS   which journeys, and how many
//   JOURNEY                one journey as JSON, as a failure prints it
//   JOURNEY_SOURCE         the src/ of another checkout, to test in place of this one
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { launchBrowser } from '../../support/browser.js';
import { drawJourneys, FORMS, shrink } from './draw.js';
import { FOUND } from './found.js';
import { Journey } from './journey.js';
import { serveScripts } from './server.js';

const { FUZZ_SEED = 2, FUZZ_RUNS = 10, JOURNEY, JOURNEY_SOURCE = 'src' } = process.env;

let browser;
let site;
before(async () => {
  site = await serveScripts(JOURNEY_SOURCE);
  browser = await launchBrowser();
});
after(async () => {
  site?.close();
  await browser?.close();
});

const run = ({ form, steps }) => new Journey(browser, site, form).take(steps);

it('keeps typed text, on its own row and record, and stores no secret, on any journey', async () => {
  const journeys = JOURNEY ? [JSON.parse(JOURNEY)] : drawJourneys(Number(FUZZ_SEED), Number(FUZZ_RUNS));
  for (const [index, journey] of journeys.entries()) {
    const found = await run(journey);
    if (!found) continue;
    // A failure that breaks no rule, such as a page that never came, would take too long to shrink.
    const { form, steps, failure } = found.rule ? await shrink(journey, found, run) : { ...journey, failure: found };
    const report = [
      failure.rule ? failure.error.message : failure.error.stack,
      JOURNEY ? 'In the given journey' : `In journey ${index + 1} of FUZZ_SEED=${FUZZ_SEED}`,
      `The form: ${JSON.stringify(form)}`,
      ...failure.log.map((line) => `  ${line}`),
      `To repeat it: JOURNEY='${JSON.stringify({ form, steps })}' node scripts/test.js pages journeys`,
    ];
    assert.fail(report.join('\n'));
  }
});

const SIMPLEST = Object.fromEntries(Object.entries(FORMS).map(([name, [simplest]]) => [name, simplest]));

for (const [name, { form, steps, skip }] of JOURNEY ? [] : Object.entries(FOUND)) {
  it(name, { skip }, async () => {
    const failure = await run({ form: { ...SIMPLEST, ...form }, steps });
    if (failure) assert.fail([failure.error.stack, ...failure.log].join('\n'));
  });
}
