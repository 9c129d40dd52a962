import type { AbstractControl, ControlState } from '../model/types.js';
import type { Issue, Untyped } from '../shared/types.js';

const BUBBLING_EVENT_INIT = { bubbles: true, composed: true };

/**
 * `fp-change`: a person's edit changed a field's value.
 *
 * It fires on `<fp-field>` once the edit is committed, and not when code sets the field's `value`. It bubbles, also out
 * of a shadow root.
 */
export class FieldChangeEvent<Value = Untyped> extends Event {
  constructor(
    /** The new value. It is `null` for an empty field, and `undefined` for text that does not parse. */
    readonly value: Value,
  ) {
    super('fp-change', BUBBLING_EVENT_INIT);
  }
}

/**
 * `fp-state`: an element was bound, or its state changed.
 *
 * It fires on a field, a group, an array and a form. It does not bubble.
 */
export class StateEvent extends Event {
  readonly #control: AbstractControl;

  constructor(control: AbstractControl) {
    super('fp-state');
    this.#control = control;
  }

  /** The control's present state. */
  get state(): ControlState<Untyped> {
    return this.#control.state;
  }
}

/**
 * `fp-submit`: a valid form is about to be sent.
 *
 * It fires on `<fp-form>` once every check has passed, and bubbles, also out of a shadow root. The browser then submits
 * as usual, unless a listener cancels this event or calls `respondWith`. In both cases, the page's `submit` listeners
 * do not run.
 */
export class FormSubmitEvent<Value = Untyped, Json = Untyped> extends Event {
  /** @internal What `respondWith` was given. */
  response?: Promise<unknown>;

  constructor(
    /** The form's value, with parsed values such as a `Date`. */
    readonly value: Value,
    /** The serialized value, to send as JSON. A day is `'2031-03-27'` in any time zone. */
    readonly json: Json,
    /** The button that was pressed, if any. */
    readonly submitter: HTMLElement | null,
  ) {
    super('fp-submit', { ...BUBBLING_EVENT_INIT, cancelable: true });
  }

  /**
   * Sends the form your own way, in place of the browser's submit.
   *
   * Call it once, in the listener, before any `await`. Otherwise it throws. The form is `submitting` until the promise
   * ends. The promise may give a `Response`, an axios reply, or a body.
   *
   * - A rejection, a failed status, or `errors` or `issues` in the body is a refusal. Its errors show, as with
   *   `setErrors`. A Next action that calls `redirect` rejects, so navigate in the page instead.
   * - Anything else is a success. That includes a redirect and an HTML page, of which the console warns.
   * - A reply's JSON is read for at most 4 MB and 10 seconds.
   *
   * You add the CSRF token, and you call `markSaved()`.
   *
   * @example
   * ```ts
   * document.addEventListener('fp-submit', (event) => {
   *   const headers = { 'Content-Type': 'application/json', Accept: 'application/json' };
   *   const body = JSON.stringify(event.json);
   *   event.respondWith(fetch('/api/orders', { method: 'POST', headers, body, redirect: 'error' }));
   * });
   * ```
   */
  respondWith(response: unknown): void {
    if (!this.eventPhase || this.response) {
      throw new DOMException(
        'Call respondWith() once, in the fp-submit listener, before any await.',
        'InvalidStateError',
      );
    }
    this.response = Promise.resolve(response);
  }
}

/**
 * `fp-invalid`: a submit was refused, because the form is invalid.
 *
 * It fires on `<fp-form>`, and bubbles, also out of a shadow root.
 */
export class FormInvalidEvent extends Event {
  constructor(
    /** Every error in the form, in order, as `{ path, key, kind, message }`. */
    readonly issues: Issue[],
  ) {
    super('fp-invalid', BUBBLING_EVENT_INIT);
  }
}

/**
 * `fp-sent`: the server has saved what `send` sent.
 *
 * It fires on `<fp-form>`, and bubbles, also out of a shadow root. It does not fire after a redirect, nor for
 * `respondWith`.
 *
 * @example
 * ```ts
 * document.addEventListener('fp-sent', ({ body }) => location.assign((body as { next: string }).next));
 * ```
 */
export class FormSentEvent<Body = unknown> extends Event {
  constructor(
    /** The server's reply. */
    readonly response: Response,
    /** The reply's JSON, or else its text, if it has any. */
    readonly body: Body,
  ) {
    super('fp-sent', BUBBLING_EVENT_INIT);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'fp-change': FieldChangeEvent;
    'fp-state': StateEvent;
    'fp-submit': FormSubmitEvent;
    'fp-invalid': FormInvalidEvent;
    'fp-sent': FormSentEvent;
  }
}
