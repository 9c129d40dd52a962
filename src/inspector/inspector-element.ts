import { html, LitElement, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { memberOf } from '../dom/tree.js';
import { isScope, type Node } from '../model/nodes/node.js';
import { CheckLog, type Run } from './check-log.js';
import { membersView, pathOf } from './members-view.js';
import { pipelineView } from './pipeline-view.js';
import { Preview } from './preview.js';
import { MASK, Secrets } from './secrets.js';
import { StageReader, type Stage } from './stages.js';
import { flagsOf, stateView } from './state-view.js';
import { styles } from './styles.js';
import { Surroundings } from './surroundings.js';
import { candidates } from './target.js';
import { timelineView } from './timeline-view.js';

const FRAME = 33;
const CALM_FRAME = 1000;

/**
 * For developers: a live picture of a field's or a form's pipeline and state, with async checks on a timeline.
 * Passwords are masked.
 *
 * @tag fp-inspector
 * @attr {string} for - The id of a field, its input, a group or a form. Default: the nearest of those around it.
 */
export class InspectorElement extends LitElement {
  static override properties: PropertyDeclarations = { for: {} };
  static override styles: CSSResultGroup = styles;

  declare for?: string;

  readonly #refresh = (): void => {
    this.#picture = undefined;
    this.requestUpdate();
  };
  readonly #log = new CheckLog(this.#refresh);
  readonly #surroundings = new Surroundings(this.#refresh);
  #node?: Node;
  /** The form around what is inspected. */
  #outermost?: Element;
  #unwatch?: () => void;
  /** All but the timeline, which alone is drawn again as time passes. */
  #picture?: TemplateResult;
  #nextFrame?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#refresh();
  }

  protected override shouldUpdate(changes: Map<PropertyKey, unknown>): boolean {
    if (changes.has('for')) this.#picture = undefined;
    if (!this.#surroundings.pressed || !this.isConnected) return true;
    this.#log.follow(this.#node);
    return false;
  }

  protected override render(): unknown {
    clearTimeout(this.#nextFrame);
    if (!this.isConnected) {
      this.#surroundings.watch([]);
      this.#follow();
      this.#outermost = undefined;
      return nothing;
    }
    const picture = (this.#picture ??= this.#look());
    const { runs } = this.#log;
    if (runs.some(({ ended }) => !ended)) {
      const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.#nextFrame = setTimeout(() => this.requestUpdate(), calm ? CALM_FRAME : FRAME);
    }
    // Each redraw is many events for a screen reader, and in a flood of them it drops the form's own messages.
    const isBusy = this.#outermost?.matches(':focus-within');
    return html`<div
      class="panel"
      role="group"
      aria-label="Inspector"
      aria-hidden=${isBusy ? 'true' : nothing}
      aria-live="off"
      lang="en"
      dir="ltr"
    >
      ${picture} ${this.#node ? timelineView(runs, (run) => this.#label(run)) : nothing}
    </div>`;
  }

  #look(): TemplateResult {
    const line = candidates(this, this.for);
    const members = line.flatMap((element) => memberOf(element) ?? []);
    const [member] = members;
    this.#outermost = members.at(-1)?.element;
    this.#surroundings.watch([this, ...line]);
    catchUp(member);
    const node = member?.node;
    this.#follow(node);
    if (node) return this.#draw(member, node, new Preview(new Secrets(members.at(-1)!.element, node)));

    const advice = !this.for
      ? 'Put the inspector inside a field or a form, or give the id of one as "for".'
      : line.length
        ? `"${this.for}" is not a field, a group or a form, nor inside one. Is fieldpipe loaded?`
        : `No element has the id "${this.for}" yet.`;
    return html`<div class="part note">Nothing to inspect. ${advice}</div>`;
  }

  #draw(member: Member, node: Node, preview: Preview): TemplateResult {
    for (const run of this.#log.runs) {
      if (run.value !== undefined && run.shown !== MASK) run.shown = preview.of(run.node, run.value);
    }
    const read = (each: Node): Stage[] => new StageReader(each, preview).read();
    const name = member.key ?? member.element.id;
    const flags = flagsOf(node);
    if (!isScope(node)) return html`${stateView('Field', name, node, flags)} ${pipelineView(read(node))}`;

    const kind = member.kind === 'form' ? 'Form' : node.kind === 'array' ? 'Array' : 'Group';
    const stages = read(node).filter(({ steps }) => steps.length);
    return html`${stateView(kind, name, node, flags)} ${membersView(node, read)} ${pipelineView(stages)}`;
  }

  #label({ node, key, shown }: Run): TemplateResult {
    const path = pathOf(node, this.#node!);
    return html`<bdi class="name">${path && `${path}: `}${key}</bdi> ${shown ? html`<code>${shown}</code>` : nothing}`;
  }

  #follow(node?: Node): void {
    if (node !== this.#node) {
      this.#unwatch?.();
      this.#log.clear();
      this.#node = node;
      this.#unwatch = node?.watch(this.#refresh);
    }
    this.#log.follow(node);
  }
}
