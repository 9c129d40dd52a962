import { translate } from '../../messages/wording.js';
import { forEachWithOwnErrors } from '../../model/issues.js';
import type { Node } from '../../model/nodes/node.js';
import type { Path } from '../../shared/types.js';
import type { Member } from '../bind/member.js';
import { isInvalid, type Input } from '../input/adapters/adapter.js';
import { isControl, isCustomControl } from '../input/adapters/choose.js';
import { browserWouldValidate } from '../novalidate.js';
import { renderNow } from '../scheduler.js';
import { visibleControlsOf, fieldOf, membersBelow, memberAndDescendants } from '../tree.js';
import { closest, closestInFlatTree, formProperty, hasFocus, isVisible } from '../util.js';
import { dropAnnouncements, screenReaderSpeaksDescriptions } from './announcer.js';
import { labelOf, displayNameOf, rowName, labelText } from './labels.js';
import { displayMessagesOf } from './display-message.js';

/** A control's errors, as they are shown away from its field: in the summary, or in the form's own messages. */
export interface NamedProblem {
  readonly node?: Node;
  /** The elements in which the person can correct the error. */
  readonly controls?: readonly HTMLElement[];
  /** The current error messages, each after the field's name, as in "Email: Enter an address". */
  texts(): string[];
  /** Moves focus to one of `controls`. Returns whether that worked. */
  focus?(): boolean;
}

function openDetails(element: Element): void {
  for (let details; (details = closestInFlatTree<HTMLDetailsElement>(element, 'details:not([open])'));)
    details.open = true;
}

/** A control that has errors of its own, or may soon have, with the member that shows it, if any. */
class Problem implements NamedProblem {
  constructor(
    readonly node: Node,
    readonly path: Path,
    readonly member?: Member,
  ) {}

  /** The field's visible controls, or for a group, those of all the fields inside. */
  get controls(): readonly HTMLElement[] {
    const { member } = this;
    if (!member || member.kind === 'form') return [];
    return member.inputs.length ? visibleControlsOf(member) : membersBelow(member).flatMap(visibleControlsOf);
  }

  texts(): string[] {
    const { node, member, path } = this;
    if (!(member ? member.element.isConnected : node.parent)) return [];
    const steps = path.map((step) => (typeof step === 'number' ? rowName(step, node) : step));
    const name = (member && displayNameOf(member)) || steps.join(' ') || member?.key;
    return (node.errorsShown ? displayMessagesOf(node, 'error') : []).map(({ slot, text }) => {
      const message = member?.feedback.slotted(slot) || text;
      return name ? `${name}: ${message}` : message;
    });
  }

  /** Focuses the checked radio, or else the first control that takes focus, and scrolls its label into view. */
  focus(): boolean {
    const { member, controls } = this;
    if (member) openDetails(controls[0] ?? member.element);
    const before = controls.find(hasFocus);
    const checked = (controls as Input[]).filter(({ type, checked }) => type === 'radio' && checked);
    const control = [...checked, ...controls].find(
      (candidate) => (candidate.focus({ preventScroll: true }), hasFocus(candidate)),
    );
    if (!control) return false;
    // An editor in an `<iframe>` has no caret until the frame's body has focus.
    (control as HTMLIFrameElement).contentDocument?.body.focus();
    // If the control had focus already, a screen reader says nothing. So announce the error again.
    if (control === before) member!.feedback.speech?.repeat();
    labelOf(member!)?.scrollIntoView({ block: 'center' });
    control.scrollIntoView({ block: 'nearest' });
    return true;
  }
}

const hasErrors = ({ node }: Problem): boolean => node.errorStore.hasErrors;

/**
 * Makes each invalid control in and below `root` show its errors, and opens any `<details>` around it. Returns the
 * problems in DOM order, and then those of controls that have no element. A member whose check is still running is
 * included, so that the summary can list it if the check fails.
 */
function revealProblems(root: Member): Problem[] {
  const paths = new Map<Node, Path>();
  forEachWithOwnErrors(root.node, (node, path) => paths.set(node, path));
  const problems: Problem[] = [];
  for (const member of memberAndDescendants(root)) {
    const { node } = member;
    if (paths.has(node) || node.errorStore.pendingKeys.length)
      problems.push(new Problem(node, paths.get(node) ?? [], member));
    paths.delete(node);
  }
  for (const [node, path] of paths) problems.push(new Problem(node, path));
  // Go backwards, so that the first error stays visible: opening one section of an accordion closes the others.
  for (const { node, member, controls } of problems.filter(hasErrors).reverse()) {
    node.showErrors();
    member?.feedback.update();
    if (controls[0]) openDetails(controls[0]);
  }
  return problems;
}

/**
 * Renders now. If `focus` is about to move to an error, announces nothing, as a screen reader will read the error then.
 */
function renderBeforeFocus(focus: boolean): void {
  if (focus) dropAnnouncements();
  renderNow(focus);
}

/** Overrides any CSS that hides a member's messages. Returns whether they can be read now. */
function revealMessages({ feedback: { messages } }: Member): boolean {
  return !messages.length || messages.some((each) => each.isReadable()) || messages[0].reveal();
}

/**
 * Shows the errors inside `root`. Errors of fields that cannot be seen are listed in the root's own messages. With
 * `focus`, focuses the first invalid field, or failing that the messages.
 */
export function showAndFocusErrors(root: Member, focus = true): void {
  const problems = revealProblems(root).filter(hasErrors);
  const { feedback } = root;
  const isOutOfSight = ({ member, controls }: Problem): boolean =>
    !(controls.length ? controls : (member?.feedback.messages.map(({ element }) => element) ?? [])).some(isVisible);
  renderBeforeFocus(focus);
  feedback.setHiddenProblems(
    problems.flatMap((problem) => {
      if (problem.member === root) return [];
      if (isOutOfSight(problem)) return { texts: () => (isOutOfSight(problem) ? problem.texts() : []) };
      return revealMessages(problem.member!) ? [] : problem;
    }),
  );
  renderBeforeFocus(focus);
  revealMessages(root);
  if (!focus || problems.some((problem) => problem.focus())) return;
  const feedbackToFocus = feedback.messages.length ? feedback : problems[0]?.member?.feedback;
  const messages = feedbackToFocus?.messages[0]?.element;
  if (!messages) return;
  // Announce the messages if focusing them will not read them out: in Firefox, Orca is silent when plain text gets
  // focus.
  if (hasFocus(messages) || !screenReaderSpeaksDescriptions()) feedbackToFocus.speech?.repeat();
  messages.tabIndex = -1;
  messages.focus();
}

/**
 * Lists a form's errors in its `<fp-summary>`, and focuses that. Without a visible summary, shows the errors at the
 * fields, and with `focusField` focuses the first.
 */
export function showFormErrors(form: Member, focusField: boolean): void {
  const { feedback } = form;
  const { summary } = feedback;
  feedback.setHiddenProblems();
  if (summary) {
    const fields = focusField ? [] : membersBelow(form);
    // An error that code sets outside a submit may arrive while the person is typing. Then focus must not move.
    const isTyping = fields.some(({ asField }) => asField?.typing) && fields.some(({ binding }) => binding?.hasFocus);
    summary.list(revealProblems(form));
    renderBeforeFocus(!isTyping);
    if (!isTyping && summary.takeFocus()) return;
    if (!isTyping) summary.list([]);
  }
  showAndFocusErrors(form, focusField);
}

/**
 * Runs the browser's own validation on the controls that no field binds. On a bound control, only an error from
 * `setCustomValidity` counts. Reports the first invalid control, and returns true if there is none. The author's
 * `novalidate` skips this at a submit, but not when code has `asked` for validation.
 */
export function validateUnboundInputs(root: Member, controls: Iterable<Element>, asked = false): boolean {
  if (!asked && !browserWouldValidate(root.form!)) return true;
  // `form.elements` lacks another library's control if that is not form-associated, so search for those too.
  const unlisted = [...root.element.querySelectorAll('[name],[required]')].filter(
    (element) => isCustomControl(element) && isControl(element) && closest(element, 'form') === root.form,
  );
  const input = ([...controls, ...unlisted] as Input[]).find(
    (control) =>
      (control.willValidate ?? !control.matches('[disabled],[readonly],fieldset:disabled *')) &&
      ((fieldOf(control) && control.validity?.customError) ?? isInvalid(control)),
  );
  if (!input) return true;
  openDetails(input);
  // A custom element may have no `reportValidity`. Then only its form can show the browser's message.
  if (isVisible(input)) return input.reportValidity?.() ?? (!!root.form && formProperty(root.form, 'reportValidity')());
  // The browser shows no message for an invisible input, so show one in the form's own messages.
  const name = labelText(input.labels?.[0] ?? closest(input, 'label')) || (input.name ?? input.getAttribute('name'));
  const message = (): string => input.validationMessage ?? translate(['invalid'], {}, root.node.setting('lang'));
  const isStillInvalid = (): boolean => input.isConnected && input.willValidate !== false && isInvalid(input);
  root.feedback.setHiddenProblems([{ texts: () => (isStillInvalid() ? [`${name}: ${message()}`] : []) }]);
  renderNow();
  revealMessages(root);
  return false;
}
