import { html, LitElement, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ControlElement } from '../elements/control-element.js';
import type { AbstractControl } from '../model/abstract-control.js';
import { CheckLog, type Run } from './check-log.js';
import { membersView, pathOf } from './members-view.js';
import { pipelineView } from './pipeline-view.js';
import { Preview } from './preview.js';
import { MASK, Secrets } from './secrets.js';
import { StageReader, type Stage } from './stages.js';
import { flagsOf, stateView } from './state-view.js';
import { styles } from './styles.js';
import { Surroundings } from './surroundings.js';
import { candidates, isControlElement } from './target.js';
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
  #control?: AbstractControl;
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
    this.#log.follow(this.#control);
    return false;
  }

  protected override render(): unknown {
    clearTimeout(this.#nextFrame);
    if (!this.isConnected) {
      this.#surroundings.watch([]);
      this.#follow();
      return nothing;
    }
    const picture = (this.#picture ??= this.#look());
    const { runs } = this.#log;
    if (runs.some(({ ended }) => !ended)) {
      const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.#nextFrame = setTimeout(() => this.requestUpdate(), calm ? CALM_FRAME : FRAME);
    }
    return html`<div class="panel" role="group" aria-label="Inspector" aria-live="off" lang="en" dir="ltr">
      ${picture} ${this.#control ? timelineView(runs, (run) => this.#label(run)) : nothing}
    </div>`;
  }

  #look(): TemplateResult {
    const line = candidates(this, this.for);
    const elements = line.filter(isControlElement);
    const [element] = elements;
    this.#surroundings.watch([this, ...line]);
    const control = element?.bound();
    this.#follow(control);
    if (control) return this.#draw(element, control, new Preview(new Secrets(elements.at(-1)!, control)));

    const advice = !this.for
      ? 'Put the inspector inside a field or a form, or give the id of one as "for".'
      : line.length
        ? `"${this.for}" is not a field, a group or a form, nor inside one. Is fieldpipe loaded?`
        : `No element has the id "${this.for}" yet.`;
    return html`<div class="part note">Nothing to inspect. ${advice}</div>`;
  }

  #draw(element: ControlElement, control: AbstractControl, preview: Preview): TemplateResult {
    for (const run of this.#log.runs) {
      if (run.value !== undefined && run.shown !== MASK) run.shown = preview.of(run.control, run.value);
    }
    const read = (each: AbstractControl): Stage[] => new StageReader(each, preview).read();
    const name = element.key ?? element.id;
    const flags = flagsOf(control, element as object);
    if (!control.isContainer()) return html`${stateView('Field', name, control, flags)} ${pipelineView(read(control))}`;

    const kind = element.isForm ? 'Form' : control.isArray ? 'Array' : 'Group';
    const stages = read(control).filter(({ steps }) => steps.length);
    return html`${stateView(kind, name, control, flags)} ${membersView(control, read)} ${pipelineView(stages)}`;
  }

  #label({ control, key, shown }: Run): TemplateResult {
    const path = pathOf(control, this.#control!);
    return html`<bdi class="name">${path && `${path}: `}${key}</bdi> ${shown ? html`<code>${shown}</code>` : nothing}`;
  }

  #follow(control?: AbstractControl): void {
    if (control !== this.#control) {
      this.#unwatch?.();
      this.#log.clear();
      this.#control = control;
      this.#unwatch = control?.watch(this.#refresh);
    }
    this.#log.follow(control);
  }
}
