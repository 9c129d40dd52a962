import { translate } from '../../messages/wording.js';
import { forEachInvalid } from '../../model/issues.js';
import type { Node } from '../../model/nodes/node.js';
import type { Path } from '../../shared/types.js';
import type { Member } from '../bind/member.js';
import { isInvalid, type Input } from '../input/adapters/adapter.js';
import { isControl, isCustom } from '../input/adapters/choose.js';
import { wouldValidate } from '../novalidate.js';
import { renderNow } from '../scheduler.js';
import { controlsOf, fieldOf, membersBelow, membersFrom } from '../tree.js';
import { closest, closestShown, formProperty, hasFocus, isVisible } from '../util.js';
import { dropAnnouncements, speaksDescriptions } from './announcer.js';
import { labelOf, nameOf, rowName, textOf } from './labels.js';
import { notesOf } from './notes.js';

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

function openDetails(element: Element): void {
  for (let details; (details = closestShown<HTMLDetailsElement>(element, 'details:not([open])'));) details.open = true;
}

/** A control with errors of its own, and its place in the page if it has one. */
class Problem implements NamedProblem {
  constructor(
    readonly node: Node,
    readonly path: Path,
    readonly member?: Member,
  ) {}

  /** Its own, or those of its group's fields. */
  get controls(): readonly HTMLElement[] {
    const { member } = this;
    if (!member || member.kind === 'form') return [];
    return member.inputs.length ? controlsOf(member) : membersBelow(member).flatMap(controlsOf);
  }

  texts(): string[] {
    const { node, member, path } = this;
    if (!(member ? member.element.isConnected : node.parent)) return [];
    const steps = path.map((step) => (typeof step === 'number' ? rowName(step, node) : step));
    const name = (member && nameOf(member)) || steps.join(' ') || member?.key;
    return (node.errorsShown ? notesOf(node, 'error') : []).map(({ slot, text }) => {
      const message = member?.feedback.slotted(slot) || text;
      return name ? `${name}: ${message}` : message;
    });
  }

  /** It also brings the label into view. */
  focus(): boolean {
    const { member, controls } = this;
    if (member) openDetails(controls[0] ?? member.element);
    const before = controls.find(hasFocus);
    const checked = (controls as Input[]).filter(({ type, checked }) => type === 'radio' && checked);
    const control = [...checked, ...controls].find(
      (candidate) => (candidate.focus({ preventScroll: true }), hasFocus(candidate)),
    );
    if (!control) return false;
    // An editor in a frame has no caret until its body has focus.
    (control as HTMLIFrameElement).contentDocument?.body.focus();
    // Only focus that moves has a screen reader read the error.
    if (control === before) member!.feedback.speech?.repeat();
    labelOf(member!)?.scrollIntoView({ block: 'center' });
    control.scrollIntoView({ block: 'nearest' });
    return true;
  }
}

/** Uncovers the problems in and below a member, and gives them in the page's order. Those with no element are last. */
function uncoverProblems(root: Member): Problem[] {
  const paths = new Map<Node, Path>();
  forEachInvalid(root.node, (node, path) => paths.set(node, path));
  const problems: Problem[] = [];
  for (const member of membersFrom(root)) {
    const { node } = member;
    if (paths.has(node)) problems.push(new Problem(node, paths.get(node)!, member));
    paths.delete(node);
  }
  for (const [node, path] of paths) problems.push(new Problem(node, path));
  // Last to first, because opening one of an accordion's sections closes the others.
  for (const { node, member, controls } of [...problems].reverse()) {
    node.showErrors();
    member?.feedback.update();
    if (controls[0]) openDetails(controls[0]);
  }
  return problems;
}

/** Renders at once. If focus is about to move, that reads the errors out, and nothing else should. */
function render(focus: boolean): void {
  if (focus) dropAnnouncements();
  renderNow(focus);
}

/** Whether a member's messages can be read, if need be by overriding the CSS that hides them. */
function revealMessages({ feedback: { messages } }: Member): boolean {
  return !messages.length || messages.some((each) => each.isReadable()) || messages[0].reveal();
}

/** Shows the errors inside `root`, names those that cannot be seen, and with `focus` goes to the first. */
export function showAndFocusErrors(root: Member, focus = true): void {
  const problems = uncoverProblems(root);
  const { feedback } = root;
  const isOutOfSight = ({ member, controls }: Problem): boolean =>
    !(controls.length ? controls : (member?.feedback.messages.map(({ element }) => element) ?? [])).some(isVisible);
  render(focus);
  feedback.setHiddenProblems(
    problems.flatMap((problem) => {
      if (problem.member === root) return [];
      if (isOutOfSight(problem)) return { texts: () => (isOutOfSight(problem) ? problem.texts() : []) };
      return revealMessages(problem.member!) ? [] : problem;
    }),
  );
  render(focus);
  revealMessages(root);
  if (!focus || problems.some((problem) => problem.focus())) return;
  const speaker = feedback.messages.length ? feedback : problems[0]?.member?.feedback;
  const messages = speaker?.messages[0]?.element;
  if (!messages) return;
  // In Firefox, Orca says nothing when focus comes to text that is no control.
  if (hasFocus(messages) || !speaksDescriptions()) speaker.speech?.repeat();
  messages.tabIndex = -1;
  messages.focus();
}

/** Lists a form's errors in its summary, which takes focus. With no summary to see, the fields show their own. */
export function showFormErrors(form: Member, focusField: boolean): void {
  const { feedback } = form;
  const { summary } = feedback;
  feedback.setHiddenProblems();
  if (summary) {
    const fields = focusField ? [] : membersBelow(form);
    // An error that answers no submit may come between two keys.
    const isTyping = fields.some(({ asField }) => asField?.typing) && fields.some(({ binding }) => binding?.hasFocus);
    summary.list(uncoverProblems(form));
    render(!isTyping);
    if (!isTyping && summary.takeFocus()) return;
    if (!isTyping) summary.list([]);
  }
  showAndFocusErrors(form, focusField);
}

/**
 * Whether the browser finds nothing wrong with the controls that no field binds, and no script has set an error on
 * one that a field does. If it does find something, it says so in its own way. As in the browser, the author's
 * `novalidate` waives this at a submit, but not when code has `asked`.
 */
export function checkUnbound(root: Member, controls: Iterable<Element>, asked = false): boolean {
  if (!asked && !wouldValidate(root.form!)) return true;
  // A form does not list another library's control unless that is form-associated.
  const unlisted = [...root.element.querySelectorAll('[name],[required]')].filter(
    (element) => isCustom(element) && isControl(element) && closest(element, 'form') === root.form,
  );
  const input = ([...controls, ...unlisted] as Input[]).find(
    (control) =>
      (control.willValidate ?? !control.matches('[disabled],[readonly],fieldset:disabled *')) &&
      ((fieldOf(control) && control.validity?.customError) ?? isInvalid(control)),
  );
  if (!input) return true;
  openDetails(input);
  // Only its form can show the message of an element that keeps its validity to itself.
  if (isVisible(input)) return input.reportValidity?.() ?? (!!root.form && formProperty(root.form, 'reportValidity')());
  // The browser would refuse in silence.
  const name = textOf(input.labels?.[0] ?? closest(input, 'label')) || (input.name ?? input.getAttribute('name'));
  const message = (): string => input.validationMessage ?? translate(['invalid'], {}, root.node.setting('lang'));
  const isStillInvalid = (): boolean => input.isConnected && input.willValidate !== false && isInvalid(input);
  root.feedback.setHiddenProblems([{ texts: () => (isStillInvalid() ? [`${name}: ${message()}`] : []) }]);
  renderNow();
  revealMessages(root);
  return false;
}
