import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { IDLE, nextStateAndEffect } from '../../../src/dom/submit/machine.ts';

const FIRST = { submitter: 'save', time: 0, press: 1, pressed: 'save' };

/** The two events of one submit. The second comes only if the machine asks for a verdict. */
const submit = (status, attempt, { content = 'same', wasReset = false } = {}) => [
  { type: 'submit', attempt: { ...FIRST, ...attempt }, wasReset },
  { type: 'validated', attempt: { ...FIRST, ...attempt }, status, content },
];
const RESPOND = { type: 'respond', sent: { ...FIRST, content: 'same' } };

/** Gives the effects other than `validate`, and the last state's name. */
function run(...steps) {
  let state = IDLE;
  const effects = [];
  for (const step of steps) {
    for (const event of [typeof step === 'string' ? { type: step } : step].flat()) {
      let effect;
      [state, effect] = nextStateAndEffect(Object.freeze(state), event);
      if (effect === 'validate') continue;
      if (effect) effects.push(effect);
      break;
    }
  }
  return `${effects.join(' ')} > ${state.name}`;
}

const again = (attempt, facts) => [submit('valid'), submit('valid', { time: 300, ...attempt }, facts)];

describe('the submit machine', () => {
  const stories = {
    'refuses an invalid form': [[submit('invalid')], 'refuse > idle'],
    'sends a valid one': [[submit('valid')], 'send > sent'],
    'waits for checks, and then sends once': [
      [submit('pending'), 'passed', 'passed', submit('valid')],
      'wait resubmit send > sent',
    ],
    'sends once for three presses during a check': [
      [submit('pending'), submit('pending'), submit('pending'), 'passed', submit('valid')],
      'wait wait wait resubmit send > sent',
    ],
    'refuses when a check fails': [[submit('pending'), 'failed'], 'wait refuse > idle'],
    'drops a waiting submit at an edit': [[submit('pending'), 'edit', 'passed'], 'wait > idle'],
    'drops one that has lost its reason': [[submit('pending'), 'dropped', 'failed'], 'wait > idle'],
    'ignores a double press': [again({ press: 2, lastWasCancelled: true }), 'send ignore > sent'],
    'ignores one that a reset came between': [
      again({ press: 2 }, { content: 'empty', wasReset: true }),
      'send ignore > sent',
    ],
    "ignores a script's repeat while the browser is posting": [again({}), 'send ignore > sent'],
    "sends a script's submit after a cancelled one": [again({ lastWasCancelled: true }), 'send send > sent'],
    'sends it when the person has confirmed elsewhere': [
      again({ press: 2, pressed: 'ok', lastWasCancelled: true }),
      'send send > sent',
    ],
    'sends it after a double press, too': [
      [
        ...again({ press: 2, lastWasCancelled: true }),
        submit('valid', { time: 600, press: 2, lastWasCancelled: true }),
      ],
      'send ignore send > sent',
    ],
    'sends again a second later': [again({ press: 2, time: 1000 }), 'send send > sent'],
    'sends for another button': [again({ press: 2, submitter: 'delete' }), 'send send > sent'],
    'sends other content': [again({ press: 2 }, { content: 'other' }), 'send send > sent'],
    'ignores all submits until the response has come': [
      [submit('valid'), RESPOND, 'edit', submit('valid', { time: 9000 }), 'succeeded'],
      'send ignore > sent',
    ],
    'lets the next press through at once after a failure': [
      [submit('valid'), RESPOND, 'rejected', submit('valid', { press: 2 })],
      'send send > sent',
    ],
    'forgets a response once it is unlocked': [[submit('valid'), RESPOND, 'forget', 'rejected'], 'send > idle'],
  };
  for (const [story, [steps, expected]] of Object.entries(stories))
    it(story, () => assert.equal(run(...steps), expected));

  it('keeps the first submitter for the resubmit', () => {
    const [waiting] = nextStateAndEffect(IDLE, submit('pending')[1]);
    assert.deepEqual(nextStateAndEffect(waiting, { type: 'passed' })[0], { name: 'resubmitting', submitter: 'save' });
  });
});
