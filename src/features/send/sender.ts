import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import { FormSentEvent } from '../../dom/events.js';
import type { Submitter } from '../../dom/submit/hold.js';
import { showSubmitFailure, UNEXPLAINED_FAILURE } from '../../dom/submit/response.js';
import type { SubmitEnding, ShowRefusalReason } from '../../dom/submit/response.js';
import { syncAndValidate } from '../../dom/submit/validate.js';
import { isAttributeOn } from '../../dom/util.js';
import { locateErrors } from '../../http/locate.js';
import { batch } from '../../model/batch.js';
import { SUBMITTING } from '../../model/flags.js';
import { adoptSaved } from '../../model/records/mark-saved.js';
import { forgetSentValues, lastSentStateByNode, rememberSentValues } from '../../model/records/sent.js';
import { errorTargetsOf } from '../../model/targets.js';
import { logErrorOnce, warn } from '../../shared/faults.js';
import { errorSetter } from '../../model/server-errors/set-errors.js';
import { download, isAttachment } from './download.js';
import { refuseUnreadableFiles } from './files.js';
import { hasDetectableListener, sendAfterListeners } from './listeners.js';
import { readReplyBody, outcomeOf } from './outcome.js';
import { copyCsrfTokens } from './reply-page.js';
import { canSend, requestOf } from './request.js';

const BASE_SEND_TIMEOUT = 30_000;
/** The slowest upload speed that the default timeout allows for. */
const SLOWEST_UPLOAD_BYTES_PER_MS = 10;
/**
 * Milliseconds for which the form stays locked while a redirect loads. It then unlocks, in case the person stopped the
 * load.
 */
const REDIRECT_LOCK_TIME = 5000;

/** Sends a valid form by `fetch`, and reads the reply. */
export class Sender implements Behaviour {
  readonly #member: Member;
  /** The `fp-sent` event of a successful reply, kept until `saved` fires it. */
  #sentEvent?: FormSentEvent;

  constructor(member: Member) {
    this.#member = member;
  }

  /** Called when the markup has changed, to report an unknown value of `send`. */
  apply(): void {
    const { element, attributes } = this.#member;
    const { send } = attributes;
    if (typeof send === 'string' && !/^(|json|true|false|send)$/.test(send)) {
      logErrorOnce(element, `Unknown send="${send}". Use send, or send="json".`, element);
    }
  }

  /** Takes over a submit and posts it with `fetch`, if the form has `send`. */
  send(submit: Event, submitter: Submitter, respond: (ending: Promise<SubmitEnding>) => void): void {
    const member = this.#member;
    const { attributes, element } = member;
    const shouldSend = (): boolean =>
      isAttributeOn(attributes.send) && `${attributes.send}` !== 'false' && canSend(member, submitter);
    if (isAttributeOn(attributes.submitListeners)) {
      return sendAfterListeners(submit, shouldSend, () => {
        // Also send any text that the page's listeners have written into the inputs.
        syncAndValidate(member, ({ control }) => control.commitViewValue());
        rememberSentValues(member.node);
        respond(this.#send(submitter));
      });
    }
    if (!shouldSend()) return;
    if (hasDetectableListener(submit))
      warn(element, '"send" skips a submit listener. To run it, add submit-listeners.');
    respond(this.#send(submitter));
  }

  /** Called when a submit has succeeded. If `send` made it, marks the form as saved and fires `fp-sent`. */
  saved(): void {
    const { element, node } = this.#member;
    const event = this.#sentEvent;
    this.#sentEvent = undefined;
    if (!event) return;
    // After a reset or a `load` during the submit, nothing that the form holds is known to be saved.
    if (lastSentStateByNode.has(node)) batch(() => adoptSaved(node));
    element.dispatchEvent(event);
    // Only now, because a listener's `markSaved(body)` has to know what was sent. A listener may also submit again.
    if (!(node.flags & SUBMITTING)) forgetSentValues(node);
  }

  async #send(submitter: Submitter): Promise<SubmitEnding> {
    const member = this.#member;
    const { element, node, attributes, form } = member;
    const targets = errorTargetsOf(node);
    const setErrors = errorSetter(node, targets);
    const errorOptions = { isBody: true, byName: true };
    const abort = new AbortController();
    const { signal } = abort;
    let timer;
    let mayHaveArrived = false;
    try {
      const [url, init, files] = requestOf(member, submitter, targets);
      const unreadable = files.length && (await refuseUnreadableFiles(member, files));
      if (unreadable) return unreadable;

      const bytes = files.reduce((sum, { size }) => sum + size, 0);
      const timeout = Number(attributes.sendTimeout) || BASE_SEND_TIMEOUT + bytes / SLOWEST_UPLOAD_BYTES_PER_MS;
      timer = setTimeout(() => abort.abort('No reply came within send-timeout.'), Math.min(timeout, 2 ** 31 - 1));
      mayHaveArrived = navigator.onLine;
      const response = await fetch(url, { ...init, signal }).catch(() => {
        throw signal.reason ?? 'The network failed, or the server redirected to another origin.';
      });
      mayHaveArrived = true;

      if (response.ok && isAttachment(response)) {
        // `send-timeout` does not apply to a download.
        clearTimeout(timer);
        const copy = await download(response);
        return this.#prepareSentEvent(copy, (await readReplyBody(copy, signal).catch(() => undefined))?.body);
      }
      const namesField = (errors: unknown): boolean =>
        locateErrors(errors, targets, errorOptions).some((each) => each.target && each.message);
      const { to, errors, doubt, body, page } = await outcomeOf(response, url, signal, namesField);
      if (page && response.type === 'basic') copyCsrfTokens(form!, page);
      if (doubt) return this.#reportUnknownOutcome(doubt);
      if (errors) return () => setErrors(errors, errorOptions);
      if (!to) return this.#prepareSentEvent(response, body);
      abort.abort();
      return this.#followRedirect(to);
    } catch (cause) {
      abort.abort();
      if (mayHaveArrived) return this.#reportUnknownOutcome(cause);
      warn(element, `The form was not sent. ${cause}`);
      return UNEXPLAINED_FAILURE;
    } finally {
      clearTimeout(timer);
    }
  }

  #prepareSentEvent(response: Response, body: unknown): undefined {
    this.#sentEvent = new FormSentEvent(response, body);
    // If the form was replaced meanwhile, `saved` is never called. Drop the event, so that a later submit does not fire
    // it.
    setTimeout(() => (this.#sentEvent = undefined));
  }

  #reportUnknownOutcome(cause: unknown): ShowRefusalReason {
    const { element, node } = this.#member;
    warn(element, `It is not known whether the form was saved. ${cause}`);
    return () => showSubmitFailure(node, 'send.unknown');
  }

  /**
   * Navigates to where the server redirected. The address is safe to assign, as `fetch` follows only http(s) redirects.
   */
  async #followRedirect(to: URL): Promise<SubmitEnding> {
    const { element, behaviours } = this.#member;
    if (!element.isConnected) return 'redirected';
    for (const behaviour of behaviours) behaviour.redirected?.();
    const isSamePage = to.href.split('#')[0] === location.href.split('#')[0];
    location.assign(to);
    // Going to a `#fragment` of this same page loads nothing, so reload. The `true` keeps Firefox from restoring the
    // typed text.
    if (isSamePage && to.hash) (location.reload as (anew: boolean) => void).call(location, true);
    return new Promise((resolve) => setTimeout(resolve, REDIRECT_LOCK_TIME, 'redirected'));
  }
}
