import { equal } from '../../shared/values.js';

/** The submit as a pure state machine. The guard turns the page's events into these, and carries out the effects. */

/** Milliseconds within which a second submit may be a repeat of the first. */
const REPEAT_WINDOW = 1000;

/** One `submit` event. Its members are only ever compared. */
export interface Attempt<Submitter> {
  submitter: Submitter;
  time: number;
  /** The person's last click or Enter. Each is a new object. */
  press?: unknown;
  /** The element that was pressed. */
  pressed?: unknown;
  /** The page cancelled the last submit that went, as a script does that takes a submit over. */
  lastWasCancelled?: boolean;
}

export interface Sent<Submitter> extends Attempt<Submitter> {
  content: unknown;
}

export type State<Submitter> =
  | { name: 'idle' }
  | { name: 'waiting' | 'resubmitting'; submitter: Submitter }
  | { name: 'sent' | 'responding'; sent: Sent<Submitter> };

export type MachineEvent<Submitter> =
  /** `wasReset`: the form has been neither submitted nor changed since its last reset. */
  | { type: 'submit'; attempt: Attempt<Submitter>; wasReset: boolean }
  | { type: 'validated'; attempt: Attempt<Submitter>; status: 'invalid' | 'pending' | 'valid'; content?: unknown }
  /** The checks that a submit waited for have passed or failed, or there is no longer a reason to wait. */
  | { type: 'passed' | 'failed' | 'dropped' }
  /** `respondWith` was called. The listener that called it may have set errors first, and so left the state `sent`. */
  | { type: 'respond'; sent: Sent<Submitter> }
  | { type: 'succeeded' | 'rejected' }
  /** The person edited the form; or all is to be forgotten, as when the form has left the page. */
  | { type: 'edit' | 'forget' };

export type Effect = 'ignore' | 'validate' | 'refuse' | 'wait' | 'resubmit' | 'send';

export type Step<Submitter> = [state: State<Submitter>, effect?: Effect];

export const IDLE = { name: 'idle' } as const;

/**
 * Whether an attempt comes on the heels of the last. After a cancelled submit, only a person's second press does: a
 * script that submits again, as after fetching a token, means to.
 */
function followsClosely<Submitter>(sent: Sent<Submitter>, attempt: Attempt<Submitter>): boolean {
  const pressedAgain = attempt.press !== sent.press && attempt.pressed === sent.pressed;
  return (
    attempt.submitter === sent.submitter &&
    attempt.time - sent.time < REPEAT_WINDOW &&
    (pressedAgain || !attempt.lastWasCancelled)
  );
}

/** Ignores a repeat. Its press is remembered, so that a script's later submit is not taken for one more press. */
function ignore<Submitter>(
  name: 'sent' | 'responding',
  sent: Sent<Submitter>,
  { press }: Attempt<Submitter>,
): Step<Submitter> {
  return [{ name, sent: { ...sent, press } }, 'ignore'];
}

export function next<Submitter>(state: State<Submitter>, event: MachineEvent<Submitter>): Step<Submitter> {
  const { name } = state;
  switch (event.type) {
    case 'submit':
      if (name === 'responding') return ignore(name, state.sent, event.attempt);
      // The page may have reset the form between the two clicks of a double click.
      if (name === 'sent' && event.wasReset && followsClosely(state.sent, event.attempt)) {
        return ignore(name, state.sent, event.attempt);
      }
      return [name === 'waiting' ? IDLE : state, 'validate'];
    case 'validated': {
      const { attempt, status, content } = event;
      if (status === 'invalid') return [IDLE, 'refuse'];
      if (status === 'pending') return [{ name: 'waiting', submitter: attempt.submitter }, 'wait'];
      if (name === 'sent' && followsClosely(state.sent, attempt) && equal(state.sent.content, content)) {
        return ignore(name, state.sent, attempt);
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
