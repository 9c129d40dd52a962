import { html, LitElement, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { memberOf } from '../dom/tree.js';
import { isContainer, type Node } from '../model/nodes/node.js';
import { CheckLog, type Run } from './check-log.js';
import { controlsView, pathOf } from './controls-view.js';
import { pipelineView } from './pipeline-view.js';
import { Preview } from './preview.js';
import { MASK, Secrets } from './secrets.js';
import { nodesWithUnshownErrors } from './shown-errors.js';
import { StageReader, type Stage } from './stages.js';
import { stateView } from './state-view.js';
import { styles } from './styles.js';
import { PageWatcher } from './page-watcher.js';
import { targetAndAncestors } from './target.js';
import { timelineView } from './timeline-view.js';

/** Milliseconds between two drawings of the timeline while a check runs. */
const REDRAW_INTERVAL = 33;
const REDUCED_MOTION_REDRAW_INTERVAL = 1000;

/**
 * Shows a developer why a field is invalid.
 *
 * It draws the pipeline and the state of a field or a form as you type. Import `fieldpipe/inspector`, or load
 * `dist/inspector.js`. A page that does neither carries none of it.
 *
 * | Part | Contents |
 * | --- | --- |
 * | State | The status, the flags that are on, and `updateOn` |
 * | Text | What the parsers were given, and an edit that is not yet committed |
 * | Parsers | Each parser's result, under the function's name |
 * | Validators, Async validators | Each key as passed, failed, a warning or skipped, with the message or the reason |
 * | Other errors | Those from a server, from `setValidity`, and from a group's schema |
 * | Value | The value, valid or not |
 * | Timeline | The latest 12 async checks, each with the value that it checked |
 *
 * The stage that ended the pipeline is marked "stopped here". A failure is red once the form shows its error. Until
 * then it is grey, and the control is marked "error not shown yet".
 *
 * A form, a group or an array lists its fields in a few lines each, and then its own validators and value. Of more
 * than 50 fields, it lists the invalid, pending and changed ones in preference to the rest.
 *
 * **The timeline.** Checks that overlap in time share an axis. After a pause, a new axis starts above the last.
 *
 * | Bar | Meaning |
 * | --- | --- |
 * | Dotted line | Waiting out its `debounce` |
 * | Slanted stripes | Running |
 * | Solid | Passed |
 * | Cross-hatched | Failed, or gave a warning |
 * | Dashed outline | Aborted by a newer value, a reset, disabling or removal |
 * | Upright stripes | Could not check; with a thick end, timed out |
 *
 * **Passwords.** They appear as `••••••••`, whatever their length.
 *
 * - The text, the parsers' results and the value are masked for an input that is or was a password, also inside a
 *   group's value and on the timeline. So are those of a control that has `trim: false` and no input.
 * - Any other value or message in the form is masked whole when it repeats the password, in any letter case, or
 *   escaped for JSON or a URL.
 * - A message of the password's own field is masked when it shares four characters in a row with the password.
 * - A password that your code has transformed in another way, such as Base64, is not recognised in a message.
 *
 * **Limits.**
 *
 * - The inspector never calls a parser, a validator or a `when`. For text that was read before the inspector was
 *   attached, a step whose result the model did not keep is marked "not seen" until the next edit.
 * - It reads the whole form at each change, so take it out before you measure a large one.
 * - It is hidden from screen readers while focus is in its form, since its redrawing would flood them.
 * - It is in English, and follows the page's `color-scheme`, which needs a browser with `light-dark()`.
 *
 * @example
 * ```html
 * <fp-field as="date"><label>Start date <input id="start" name="start" required></label></fp-field>
 * <fp-inspector for="start"></fp-inspector>
 * ```
 *
 * @tag fp-inspector
 * @attr {string} for - The id of the element to inspect. That is a field, its input, a group, an array or a form, in
 *   the same document or shadow root. It may come later or be replaced. Default: the nearest such element around the
 *   inspector.
 */
export class InspectorElement extends LitElement {
  static override properties: PropertyDeclarations = { for: {} };
  static override styles: CSSResultGroup = styles;

  /**
   * The id of the element to inspect. That is a field, its input, a group, an array or a form, in the same document or
   * shadow root. It may come later or be replaced. Without `for`, the inspector takes the nearest such element around
   * it.
   */
  declare for?: string;

  readonly #requestRedraw = (): void => {
    this.#cachedDrawing = undefined;
    this.requestUpdate();
  };
  readonly #checkLog = new CheckLog(this.#requestRedraw);
  readonly #pageWatcher = new PageWatcher(this.#requestRedraw);
  #inspectedNode?: Node;
  /** The form around the inspected element, or else the outermost group or field. */
  #outermostElement?: Element;
  #unwatch?: () => void;
  /** The drawing without its timeline. It is kept, since only the timeline changes while a check runs. */
  #cachedDrawing?: TemplateResult;
  /** The inspected control is invalid, but the page does not show that yet. */
  #hasUnshownError = false;
  #redrawTimer?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#requestRedraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#requestRedraw();
  }

  protected override shouldUpdate(changes: Map<PropertyKey, unknown>): boolean {
    if (changes.has('for')) this.#cachedDrawing = undefined;
    if (!this.#pageWatcher.mouseIsDown || !this.isConnected) return true;
    this.#checkLog.listen(this.#inspectedNode);
    return false;
  }

  protected override render(): unknown {
    clearTimeout(this.#redrawTimer);
    if (!this.isConnected) {
      this.#pageWatcher.watch([]);
      this.#watchNode();
      this.#outermostElement = undefined;
      return nothing;
    }
    const picture = (this.#cachedDrawing ??= this.#findTargetAndDraw());
    const { runs } = this.#checkLog;
    if (runs.some(({ ended }) => !ended)) {
      const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.#redrawTimer = setTimeout(
        () => this.requestUpdate(),
        reducedMotion ? REDUCED_MOTION_REDRAW_INTERVAL : REDRAW_INTERVAL,
      );
    }
    // Hide from screen readers while the form is in use: the redraws would flood them, and drown the form's messages.
    const formHasFocus = this.#outermostElement?.matches(':focus-within');
    return html`<div
      class="panel ${this.#hasUnshownError ? 'calm' : ''}"
      role="group"
      aria-label="Inspector"
      aria-hidden=${formHasFocus ? 'true' : nothing}
      aria-live="off"
      lang="en"
      dir="ltr"
    >
      ${picture} ${this.#inspectedNode ? timelineView(runs, (run) => this.#labelOfRun(run)) : nothing}
    </div>`;
  }

  #findTargetAndDraw(): TemplateResult {
    const elements = targetAndAncestors(this, this.for);
    const members = elements.flatMap((element) => memberOf(element) ?? []);
    const [member] = members;
    this.#outermostElement = members.at(-1)?.element;
    this.#pageWatcher.watch([this, ...elements]);
    catchUp(member);
    const node = member?.node;
    this.#watchNode(node);
    this.#hasUnshownError = false;
    if (node) return this.#draw(member, node, this.#outermostElement!);

    const advice = !this.for
      ? 'Put the inspector inside a field or a form, or give the id of one as "for".'
      : elements.length
        ? `"${this.for}" is not a field, a group or a form, nor inside one. Is fieldpipe loaded?`
        : `No element has the id "${this.for}" yet.`;
    return html`<div class="part note">Nothing to inspect. ${advice}</div>`;
  }

  #draw(member: Member, node: Node, outermost: Element): TemplateResult {
    const members = [outermost, ...outermost.querySelectorAll('*')].flatMap((element) => memberOf(element) ?? []);
    const notShown = nodesWithUnshownErrors(node, members);
    this.#hasUnshownError = notShown.has(node);
    const preview = new Preview(new Secrets(outermost, node));
    for (const run of this.#checkLog.runs) {
      if (run.value !== undefined && run.valueText !== MASK) run.valueText = preview.of(run.node, run.value);
    }
    const stagesOf = (each: Node): Stage[] => new StageReader(each, preview).read();
    const name = member.key ?? member.element.id;
    const state = (kind: string): TemplateResult => stateView(kind, name, node, notShown.has(node));
    if (!isContainer(node)) return html`${state('Field')} ${pipelineView(stagesOf(node))}`;

    const kind = member.kind === 'form' ? 'Form' : node.kind === 'array' ? 'Array' : 'Group';
    const stages = stagesOf(node).filter(({ steps }) => steps.length);
    return html`${state(kind)} ${controlsView(node, stagesOf, notShown)} ${pipelineView(stages)}`;
  }

  #labelOfRun({ node, key, valueText }: Run): TemplateResult {
    const path = pathOf(node, this.#inspectedNode!);
    return html`<bdi class="name">${path && `${path}: `}${key}</bdi>
      ${valueText ? html`<code>${valueText}</code>` : nothing}`;
  }

  #watchNode(node?: Node): void {
    if (node !== this.#inspectedNode) {
      this.#unwatch?.();
      this.#checkLog.clear();
      this.#inspectedNode = node;
      this.#unwatch = node?.watch(this.#requestRedraw);
    }
    this.#checkLog.listen(node);
  }
}
