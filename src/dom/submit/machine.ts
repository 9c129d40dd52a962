import { equal } from '../../shared/values.js';

/**
 * The life of a submit, as a pure state machine. guard.ts turns the page's events into a `MachineEvent`, and carries
 * out the `Effect` that comes back.
 */

/** A second submit within this many milliseconds may be an accidental repeat, such as a double click. */
const REPEAT_WINDOW = 1000;

/** The facts about one `submit` event. The machine only compares them with those of an earlier submit. */
export interface Attempt<Submitter> {
  submitter: Submitter;
  time: number;
  /** Identifies the person's last click or Enter. Two presses are different objects, even on the same button. */
  press?: unknown;
  /** The element on which that click or Enter happened. */
  pressed?: unknown;
  /**
   * True if the page called `preventDefault()` on the last submit that was let through, as a script does to send the
   * form itself.
   */
  lastWasCancelled?: boolean;
}

/** A submit that was let through, and what the form held then. */
export interface SentSubmit<Submitter> extends Attempt<Submitter> {
  content: unknown;
}

export type State<Submitter> =
  | { name: 'idle' }
  | { name: 'waiting' | 'resubmitting'; submitter: Submitter }
  | { name: 'sent' | 'responding'; sent: SentSubmit<Submitter> };

export type MachineEvent<Submitter> =
  /** `wasReset` is true if the form has been neither submitted nor changed since its last reset. */
  | { type: 'submit'; attempt: Attempt<Submitter>; wasReset: boolean }
  | { type: 'validated'; attempt: Attempt<Submitter>; status: 'invalid' | 'pending' | 'valid'; content?: unknown }
  /**
   * The async checks that a submit waited for have `passed` or `failed`, or the wait was `dropped`, as after an edit.
   */
  | { type: 'passed' | 'failed' | 'dropped' }
  /**
   * `respondWith` or `send` took over. The event carries `sent`, as a listener's `setErrors` may have made the machine
   * forget it.
   */
  | { type: 'respond'; sent: SentSubmit<Submitter> }
  | { type: 'succeeded' | 'rejected' }
  /**
   * `edit`: the person edited the form. `forget`: go back to idle from any state, as when the form has left the page.
   */
  | { type: 'edit' | 'forget' };

export type Effect = 'ignore' | 'validate' | 'refuse' | 'wait' | 'resubmit' | 'send';

export type StateAndEffect<Submitter> = [state: State<Submitter>, effect?: Effect];

export const IDLE = { name: 'idle' } as const;

/**
 * Whether `attempt` may repeat the last submit: the same button, within `REPEAT_WINDOW`. If the page cancelled the last
 * submit, only a second press by the person counts. A script that cancels, fetches a token and submits again is not
 * repeating itself.
 */
function mayBeRepeat<Submitter>(sent: SentSubmit<Submitter>, attempt: Attempt<Submitter>): boolean {
  const pressedAgain = attempt.press !== sent.press && attempt.pressed === sent.pressed;
  return (
    attempt.submitter === sent.submitter &&
    attempt.time - sent.time < REPEAT_WINDOW &&
    (pressedAgain || !attempt.lastWasCancelled)
  );
}

/**
 * Ignores a repeated submit. Its `press` is stored, so that a script's later submit does not look like yet another
 * press.
 */
function ignoreRepeatedSubmit<Submitter>(
  name: 'sent' | 'responding',
  sent: SentSubmit<Submitter>,
  { press }: Attempt<Submitter>,
): StateAndEffect<Submitter> {
  return [{ name, sent: { ...sent, press } }, 'ignore'];
}

export function nextStateAndEffect<Submitter>(
  state: State<Submitter>,
  event: MachineEvent<Submitter>,
): StateAndEffect<Submitter> {
  const { name } = state;
  switch (event.type) {
    case 'submit':
      if (name === 'responding') return ignoreRepeatedSubmit(name, state.sent, event.attempt);
      // Ignore the second click of a double click, even if the page reset the form after the first.
      if (name === 'sent' && event.wasReset && mayBeRepeat(state.sent, event.attempt)) {
        return ignoreRepeatedSubmit(name, state.sent, event.attempt);
      }
      return [name === 'waiting' ? IDLE : state, 'validate'];
    case 'validated': {
      const { attempt, status, content } = event;
      if (status === 'invalid') return [IDLE, 'refuse'];
      if (status === 'pending') return [{ name: 'waiting', submitter: attempt.submitter }, 'wait'];
      if (name === 'sent' && mayBeRepeat(state.sent, attempt) && equal(state.sent.content, content)) {
        return ignoreRepeatedSubmit(name, state.sent, attempt);
      }
      return [{ name: 'sent', sent: { ...attempt, content } }, 'send'];
    }
    case 'passed':
      return name === 'waiting' ? [{ ...state, name: 'resubmitting' }, 'resubmit'] : [state];
    case 'failed':
      return name === 'waiting' ? [IDLE, 'refuse'] : [state];
    case 'dropped':
      return [name === 'waiting' || name === 'resubmitting' ? IDLE : state];
    case 'respond':
      return [{ name: 'responding', sent: event.sent }];
    case 'succeeded':
      return [name === 'responding' ? { ...state, name: 'sent' } : state];
    case 'rejected':
      return [name === 'responding' ? IDLE : state];
    case 'edit':
      return [name === 'responding' ? state : IDLE];
    case 'forget':
      return [IDLE];
  }
}
