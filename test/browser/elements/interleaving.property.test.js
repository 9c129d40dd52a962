import { expect } from 'chai';
import fc from 'fast-check';
import { FormArray, FormControl, FormGroup } from '../../../src/index.ts';
import { heldCheck, messageIn, mountForm, nextTask } from '../../support/page.js';

const { FUZZ_RUNS = 40, FUZZ_SEED = 20310305 } = globalThis.fuzzSettings ?? {};

const ROW = '<fp-field><input name="rows" required minlength="2"></fp-field>';
const index = fc.nat(5);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constant('edit'), index, fc.constantFrom('', 'a', 'free', 'free ', 'open', 'taken')),
  },
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constant('reply'), index, fc.constantFrom('answer', 'answer', 'answer', 'fail')),
  },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('submit', 'wait', 'answerAll')) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('blur', 'toggle', 'move', 'remove', 'add', 'reset'), index) },
);

/** A list of names, each checked by a server that the steps answer for. 'taken' is the one name that it refuses. */
async function guestList(updateOn, modelFirst) {
  const page = await mountForm(`<fp-array name="rows">${ROW}${ROW}</fp-array>`, `update-on="${updateOn}"`);
  const { element, form, button } = page;
  const list = page.$('fp-array');
  const check = heldCheck();
  const array = new FormArray(() => new FormControl({ asyncValidators: { check } }), { value: [null, null] });
  if (modelFirst) element.group = new FormGroup({ rows: array });
  else for (const field of list.children) field.asyncValidators = { check };

  const inputs = () => [...list.querySelectorAll('input')];
  const at = (i) => inputs()[i % inputs().length];
  const approved = new Set();
  const answer = (run) => {
    if (!run.signal.aborted && run.value !== 'taken') approved.add(run.value);
    run.resolve(run.value !== 'taken');
  };
  /** What each input should hold. */
  let texts = ['', ''];
  let unspentPresses = 0;
  const faults = [];

  element.addEventListener('submit', () => {
    if (!unspentPresses) faults.push('sent with no press of Submit to account for it');
    unspentPresses = 0;
    for (const name of new FormData(form).getAll('rows')) if (!approved.has(name.trim())) faults.push(`sent "${name}"`);
  });

  const steps = {
    edit(i, text) {
      const input = at(i);
      if (input.disabled) return;
      input.focus();
      texts[inputs().indexOf(input)] = input.value = text;
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    },
    blur: (i) => at(i).blur(),
    toggle: (i) => (at(i).disabled = !at(i).disabled),
    async move(i) {
      const from = i % texts.length;
      texts.push(...texts.splice(from, 1));
      if (modelFirst) array.move(from, texts.length - 1);
      list.append(list.children[from]);
    },
    remove(i) {
      if (texts.length === 1) return;
      const from = i % texts.length;
      texts.splice(from, 1);
      list.children[from].remove();
      if (modelFirst) array.removeAt(from);
    },
    add() {
      texts.push('');
      list.insertAdjacentHTML('beforeend', ROW);
      if (modelFirst) array.push();
      else list.lastChild.asyncValidators = { check };
    },
    async reset() {
      // The author's array goes back to its two rows, and the page follows it.
      while (modelFirst && texts.length !== 2) steps[texts.length < 2 ? 'add' : 'remove'](0);
      await element.updateComplete;
      texts = texts.map(() => '');
      form.reset();
    },
    submit() {
      unspentPresses++;
      button.click();
    },
    reply(i, how) {
      const [run] = check.runs.splice(i % check.runs.length, 1);
      if (run && how === 'answer') answer(run);
      else run?.reject(new TypeError('offline'));
    },
    answerAll: () => check.runs.splice(0).forEach(answer),
    wait: nextTask,
  };

  function verify() {
    const fields = [...list.children];
    const enabled = fields.filter((field) => !field.firstChild.disabled);
    expect(faults).to.eql([]);
    expect(
      inputs().map(({ value }) => value),
      'typed text',
    ).to.eql(texts);
    expect(element.value.rows ?? [], 'value').to.eql(enabled.map(({ value }) => value));
    for (const flag of ['invalid', 'pending', 'dirty', 'touched']) {
      expect(element[flag], flag).to.equal(fields.some((field) => field[flag]));
    }
    for (const field of enabled) {
      if (field.valid) expect(approved.has(field.value), `${field.value} is valid`).to.equal(true);
      if (field.errors.check?.kind === 'invalid') expect(field.value, 'a stale refusal').to.equal('taken');
      const waiting = check.runs.some(({ value, signal }) => value === field.value && !signal.aborted);
      if (field.pending) expect(waiting, 'pending with no check').to.equal(true);
      expect(messageIn(field) === 'Checking…', 'the message').to.equal(field.pending);
    }
  }
  await element.updateComplete;
  return { ...page, steps, verify };
}

describe('any interleaving of edits, blurs, resets, disabling, row moves, submits and replies', () => {
  for (const modelFirst of [false, true]) {
    it(`keeps the three promises, ${modelFirst ? 'model' : 'markup'} first`, async function () {
      this.timeout(0);
      const scripts = fc.array(step, { minLength: 8, maxLength: 40, size: 'max' });
      const property = fc.asyncProperty(
        fc.constantFrom('input', 'blur', 'submit'),
        scripts,
        async (updateOn, script) => {
          const { element, posts, steps, verify } = await guestList(updateOn, modelFirst);
          try {
            for (const [name, ...args] of script) {
              await steps[name](...args);
              await element.updateComplete;
              await element.updateComplete;
              verify();
            }
            // Whatever came before, a user who then fills in every row gets exactly one submit for one press.
            for (const [i, input] of [...element.querySelectorAll('input')].entries()) {
              input.disabled = false;
              await element.updateComplete;
              steps.edit(i, 'last');
            }
            const before = posts.length;
            steps.submit();
            steps.answerAll();
            for (let i = 0; i < 3; i++) await nextTask();
            verify();
            expect([posts.length - before, element.status]).to.eql([1, 'valid']);
          } finally {
            element.remove();
          }
        },
      );
      await fc.assert(property, { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED), includeErrorInReport: true });
    });
  }
});
