import fc from 'fast-check';

/** What a form can be. The first of each is the simplest, which a failure shrinks to. */
export const FORMS = {
  /** `django` is plain markup too, with the names and hidden inputs of a formset. */
  view: ['plain', 'django', 'react', 'vue'],
  draft: ['none', 'draft', 'draft-keep'],
  postedBy: ['browser', 'send'],
  /** An edit form shows the stored record. A reply form is always blank, so that two records look alike. */
  purpose: ['edit', 'reply'],
  /** What tells two records apart: the action's path or query, or a hidden input of this name. */
  recordIn: ['path', 'query', 'id', 'ticketId', 'UserID', 'request_id'],
  secret: ['password', 'one-time-code', 'no-draft', 'nameless cvc', 'newpassword', 'securitycode', 'mfa_code', 'pin'],
  backForwardCache: [false, true],
};

const form = fc.record({
  ...Object.fromEntries(Object.entries(FORMS).map(([name, kinds]) => [name, fc.constantFrom(...kinds)])),
  // Without a draft there is less to check.
  draft: fc.constantFrom(...FORMS.draft, 'draft', 'draft-keep'),
});

const row = fc.nat(3);
const step = (weight, name, details) => ({ weight, arbitrary: fc.record({ do: fc.constant(name), ...details }) });

const typing = [
  step(4, 'type', { field: fc.constantFrom('title', 'title', 'phone', 'secret') }),
  step(4, 'typeInRow', { row, field: fc.constantFrom('name', 'note') }),
  step(2, 'addRow'),
];

const steps = fc.oneof(
  ...typing,
  step(3, 'moveRow', { row }),
  step(2, 'removeRow', { row }),
  step(1, 'toggleSection'),
  step(1, 'pause'),
  step(3, 'reload'),
  step(3, 'leaveAndGoBack'),
  step(3, 'back'),
  step(2, 'switchTab'),
  step(1, 'closeTab'),
  step(3, 'open', { record: fc.constantFrom(1, 2) }),
  step(1, 'preview'),
  step(2, 'takeOffer'),
  step(1, 'discard'),
  step(5, 'submit', { answer: fc.constantFrom('saved', 'refused', 'sign in', '502') }),
);

const journey = fc
  .tuple(form, fc.oneof(...typing), fc.array(steps, { minLength: 6, maxLength: 14 }))
  .map(([form, first, rest]) => ({ form, steps: [first, ...rest] }));

export const drawJourneys = (seed, numRuns) => fc.sample(journey, { seed, numRuns, unbiased: true });

/**
 * The least of a journey that still fails. `run` gives `{ stepsTaken }` for a failure. Each try takes seconds, so this
 * tries far fewer journeys than fast-check's own shrinking would.
 */
export async function shrink({ form, steps }, failure, run) {
  let least = { form, steps: steps.slice(0, failure.stepsTaken), failure };
  async function attempt(change) {
    const next = { ...least, ...change };
    const failure = await run(next);
    if (failure?.rule === least.failure.rule)
      least = { ...next, steps: next.steps.slice(0, failure.stepsTaken), failure };
  }
  async function dropSteps() {
    for (let index = least.steps.length - 1; index >= 0; index--) {
      if (index < least.steps.length) await attempt({ steps: least.steps.toSpliced(index, 1) });
    }
  }
  await dropSteps();
  for (const [name, [simplest]] of Object.entries(FORMS)) {
    if (least.form[name] !== simplest) await attempt({ form: { ...least.form, [name]: simplest } });
  }
  await dropSteps();
  return least;
}
