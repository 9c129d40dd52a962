import type { Node } from '../model/nodes/node.js';
import type { Member } from './bind/member.js';
import type { SubmitEnding } from './submit/response.js';

/**
 * One job that a member does. The member's main behaviour makes it a field, a group, an array or a form, and each
 * feature may add another behaviour. The member calls these hooks.
 */
export interface Behaviour {
  /** Called when the element is put in the page, and when the behaviour is added to an element that is there already. */
  hostConnected?(): void;
  /** Called when the element has left the page. */
  hostDisconnected?(): void;
  /** Called after the markup has changed, or the member has a new control. Runs in a batch, and may write to the model. */
  apply?(node: Node): void;
  /** Called when the value, errors or flags of the member's control may have changed. */
  changed?(): void;
  /** Called after the member has rendered its states and messages. Must not write to the model. */
  render?(errorShown: boolean): void;
  /**
   * Called when the member stops showing `node`. `ownedByPage` is true if the page's code made the node and may keep
   * it: then clear whatever on the node points back to this element.
   */
  release?(node: Node, ownedByPage: boolean): void;
  /** Called before a submit or `validate()`, to give the model a row for each row in the page. */
  syncRows?(): void;
  /** Called after `syncRows`, to give the model any text that reached an input without an event. */
  syncText?(): void;
  /** Called after the surrounding `<form>` has been reset, and the member's control with it. */
  afterReset?(): void;
  /** Called at `pageshow`, after the fields have read any text that the browser restored. */
  afterPageShow?(): void;
  /**
   * Forms only: called at `formdata`. `validated` is false after a `formnovalidate` button. Returns true if the
   * behaviour has written the fields' entries into `data`, so the guard should leave them alone.
   */
  post?(data: FormData, validated: boolean): boolean;
  /**
   * Forms only: called when a valid submit is about to reach the page's listeners. To send the form in place of the
   * browser, call `respond`. If it is called at once, the page's listeners never get the event.
   */
  send?(submit: Event, submitter: HTMLButtonElement | null, respond: (ending: Promise<SubmitEnding>) => void): void;
  /** Forms only: called when the server's reply to `respondWith` or `send` was a success. */
  saved?(): void;
  /** Forms only: called when a row has been made from a `<template>` and put in the page, just before it is bound. */
  rowAdded?(row: Member): void;
  /** Forms only: called when `send` follows a redirect. A redirect does not say whether the form was saved. */
  redirected?(): void;
}
