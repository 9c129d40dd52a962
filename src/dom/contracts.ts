import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Node } from '../model/nodes/node.js';
import type { Attributes } from './attributes.js';
import type { Input } from './input/adapters/adapter.js';
import type { InputBinding } from './input/binding.js';
import type { StandIn } from './input/stand-in.js';
import type { Note } from './show/notes.js';

/** How the parts of the DOM layer see one another. */

export type Kind = 'field' | 'group' | 'array' | 'form';

/** A field, a group, an array or a form: an element that stands for one control. */
export interface Member {
  readonly element: ReactiveElement;
  readonly kind: Kind;
  readonly attributes: Readonly<Attributes>;
  readonly role: Role;
  /** The node of the control that the element made, or that the author assigned to it. */
  readonly own: Node;
  /** The author assigned its own control. */
  readonly assigned: boolean;
  /** The author made its control: they assigned it, or its parent found it in their model. */
  readonly modelFirst: boolean;
  readonly display: Display;
  /** Its control's node, which may not have caught up with the DOM. `bind()` brings it up to date. */
  readonly node: Node;
  /** The node that it shows, while it is in the page. */
  readonly shownNode?: Node;
  /** Whether it has ever shown a control. */
  readonly everBound: boolean;
  /** The group, array or form that it belongs to. */
  readonly parent?: Member;
  /** The name that its parent knows it by. */
  readonly key?: string;
  /** The controls whose value is posted. Only a field has any. */
  readonly inputs: readonly Input[];
  readonly form: HTMLFormElement | null;
  readonly root?: Root;
  readonly observer?: Observer;
  /** Its role first, and then what features have added. */
  readonly behaviours: readonly Behaviour[];
  /** Schedules another reading of its markup. */
  rescan(): void;
  /** Binds it to a control of the author's model. With none, it uses its own. */
  useModelControl(node?: Node): void;
  /** Runs `task` once it and the members below it are bound. */
  whenBound(task: () => void): void;
}

/** A lit reactive controller of a member's element, which also hears of the steps of binding and of the submit. */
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

/** Shows why a form does not count as saved, such as a server's errors. Returns whether it has shown anything. */
export type Refusal = () => unknown;

/** How `send` or `respondWith` ended. A success is `undefined`. */
export type Ending = Refusal | 'redirected' | undefined;

/** What makes a member a field, a group, an array or a form. */
export interface Role extends Behaviour {
  readonly kind: Kind;
  /** The node of a new control of its kind. */
  createNode(): Node;
  /** Looks at its part of the DOM. */
  scan?(): void;

  /** A field's. */
  readonly inputs?: readonly Input[];
  readonly binding?: InputBinding;
  /** It holds a password, or did before a "show password" button changed or replaced its input. */
  readonly wasPassword?: boolean;
  /** The person has typed in it since the last verdict. */
  readonly typing?: boolean;
  /** Given by the feature `widgets`. */
  widget?: StandIn;
  onInputEvent?(event: Event): void;
  /** Binds these inputs, wherever they stand. With `typedInto`, a person may have typed into them already. */
  useInputs?(inputs: Input[], typedInto: boolean): void;

  /** A group's, an array's or a form's: `member` came, went, moved or was renamed. */
  memberChanged?(member: Member): void;
  /** Something in a member's markup changed. */
  memberMutated?(): void;
  /** Gives each member its control. */
  arrange?(): void;
  /** An array's, if it has a template. */
  readonly rows?: RowMaker;
  /** An array's: the browser has restored the inputs' text, and the fields have taken that in. */
  afterPageShow?(): void;

  /** A form's. */
  readonly form?: HTMLFormElement | null;
  readonly guard?: Guard;
  /** It was in the page before it was defined, so someone may have typed into it. */
  readonly wasInPage?: boolean;
}

/** Makes an array's rows from its template, in place of the role's own binding. */
export interface RowMaker {
  /** It is binding a row that it has made, and need not hear of that. */
  readonly busy: boolean;
  pageChanged(): void;
  arrange(): void;
}

/** The listeners and the mutation observer that serve all the members in one part of the DOM. */
export interface Observer {
  /** Catches up now with what has happened in the DOM. */
  sync(): void;
  /** Changes the DOM without hearing back about it. */
  unobserved(change: () => void): void;
  /** Hears from a field's inputs, wherever they stand. */
  follow(inputs: readonly Input[]): void;
}

/** What an outermost member has: a form, or a field or group that stands alone. */
export interface Root {
  readonly guard: Guard;
  /** The form has been reset and the model not yet, so a change in an input's text is no edit. */
  readonly resetting: boolean;
  /** Resets the model now, if the form has just been reset. */
  finishReset(): void;
}

/** Decides what becomes of a form's submit. */
export interface Guard {
  readonly setsCustomValidity?: boolean;
  onSubmit(event: SubmitEvent): void;
  onFormData(data: FormData): void;
  /** Forgets the last submit, as the root has left the page or has another control, or the page was shown again. */
  forgetSubmit(): void;
  /** The root's control or its markup changed. */
  apply?(): void;
  /** The person changed something in the form, bound or not. */
  onInput?(): void;
  /** A submit button was clicked, or Enter pressed, and the browser is about to validate. */
  beforeSubmit?(): void;
  /** The state of a member's control may have changed. */
  changed?(member: Member): void;
  /** Shows the errors that a server has set, through code or a field's `error` attribute. */
  render?(): void;
}

/** An error, for showing away from its field. */
export interface NamedProblem {
  readonly node?: Node;
  /** Where the person can mend it. */
  readonly controls?: readonly HTMLElement[];
  /** Its present messages, each with the name of its field. */
  texts(): string[];
  /** Moves focus to it. Returns whether that worked. */
  focus?(): boolean;
}

/** Shows one member's state. */
export interface Display {
  readonly messages: readonly Messages[];
  summary?: Summary;
  /** The ids of a group's messages while they show an error, which describes the inputs inside. */
  readonly sharedIds: readonly string[];
  /** Made once it has shown a message. */
  readonly speech?: Voice;
  /** Renders soon. */
  update(): void;
  /** Has the members inside render again, if its `show-errors` has changed. */
  followShowErrors(): void;
  /** The author's text for a slot. */
  slotted(slot: string): string | undefined;
  setMessages(messages: Messages, present: boolean): void;
  /** Shows among its own messages the problems inside that have no visible place. */
  setHiddenProblems(problems?: readonly NamedProblem[]): void;
  /** Focus has left a field inside, and is or is not in another. */
  setFocusInside(inside: boolean): void;
  /** A member inside has begun or ceased to show an error. */
  countShownBelow(change: 1 | -1): void;
}

/** What a screen reader is told of one member's messages. */
export interface Voice {
  /** Focus has come to its input. */
  startVisit(): void;
  /** Says its messages again, for a refusal that moves no focus. */
  repeat(): void;
}

/** An `<fp-messages>`. */
export interface Messages {
  readonly element: HTMLElement;
  scan(): void;
  slotted(slot: string): string | undefined;
  /** Shows the first of `notes`, or all of them, and returns those that it shows. */
  show(notes: readonly Note[], showAll?: boolean, typing?: boolean): readonly Note[];
  isReadable(): boolean;
  /** Overrides CSS that hides what it shows. Returns whether that can be read now. */
  reveal(): boolean;
  /** Gives it an id if it has none. */
  ensureId(): string;
}

/** An `<fp-summary>`. */
export interface Summary {
  list(problems: readonly NamedProblem[]): void;
  lists(node: Node): boolean;
  /** The language or the markup may have changed. */
  refresh(): void;
  /** Returns whether it could. */
  takeFocus(): boolean;
}
