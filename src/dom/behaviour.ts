import type { ReactiveController } from '@lit/reactive-element';
import type { Node } from '../model/nodes/node.js';
import type { Member } from './bind/member.js';
import type { Ending } from './submit/response.js';

/**
 * One job that a member does. Its first behaviour makes it a field, a group, an array or a form, and each feature may add
 * another. A behaviour is a lit reactive controller of the element, with these further hooks.
 */
export interface Behaviour extends ReactiveController {
  /** The markup or the control changed. This runs in a batch, and may write to the model. */
  apply?(node: Node): void;
  /** The control's state may have changed. */
  changed?(): void;
  /** The member has rendered. This may not write to the model. */
  render?(errorShown: boolean): void;
  /** The member no longer shows `node`. With `authors`, the page's code holds the node: clear what points back here. */
  release?(node: Node, authors: boolean): void;
  /** A verdict is coming, so the model must hold all that the page does: first its rows, and then its text. */
  takeInRows?(): void;
  takeInText?(): void;
  /** The form around it was reset, and so was its control. */
  afterReset?(): void;
  /** The page has been shown, and the fields have taken in the text that the browser restored. */
  afterPageShow?(): void;
  /** On a form: the entries are about to be posted. Returns true if it has written the fields' own. */
  post?(data: FormData, validated: boolean): boolean;
  /**
   * On a form: a valid submit is about to reach the page's listeners. To send the form in place of the browser, call
   * `respond`: at once, which keeps the event from the listeners, or after them.
   */
  send?(submit: Event, submitter: HTMLButtonElement | null, respond: (ending: Promise<Ending>) => void): void;
  /** On a form: the server's reply to `respondWith` or `send` was a success. */
  saved?(): void;
  /** On a form: a row has been put in the page, and is about to be bound ahead of all else. */
  rowAdded?(row: Member): void;
  /** On a form: `send` is following a redirect, which does not say whether the form was saved. */
  redirected?(): void;
}
