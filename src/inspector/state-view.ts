import { html, nothing, type TemplateResult } from 'lit';
import { SUBMITTED, SUBMITTING } from '../model/flags.js';
import type { Node } from '../model/nodes/node.js';
import type { Status } from '../model/types.js';
import { badge } from './badge.js';
import type { Outcome } from './outcome.js';

/** Each status borrows the icon and the colour of an outcome. */
const OUTCOME_OF_STATUS: Record<Status, Outcome> = {
  valid: 'passed',
  invalid: 'failed',
  pending: 'running',
  disabled: 'skipped',
};

export const statusView = ({ control: { status } }: Node): TemplateResult => badge(OUTCOME_OF_STATUS[status], status);

const ERROR_NOT_SHOWN_LABEL = 'error not shown yet';
/** These flags say that nothing has happened yet, so they are drawn without emphasis. */
const UNEMPHASIZED_FLAGS = ['pristine', 'untouched', ERROR_NOT_SHOWN_LABEL];

/** The names of a control's flags that are on, such as `dirty` and `touched`. */
export function flagsOf({ control, flags }: Node, errorNotShown: boolean): string[] {
  return [
    control.dirty ? 'dirty' : 'pristine',
    control.touched ? 'touched' : 'untouched',
    control.changed && 'changed',
    control.pending && control.invalid && 'pending',
    flags & SUBMITTED && 'submitted',
    flags & SUBMITTING && 'submitting',
    errorNotShown && ERROR_NOT_SHOWN_LABEL,
  ].filter((flag) => typeof flag === 'string');
}

/** The inspector's head: what is inspected, its status and its flags. */
export function stateView(kind: string, name: string, node: Node, errorNotShown: boolean): TemplateResult {
  const flags = flagsOf(node, errorNotShown);
  return html`<div class="head">
    <div class="title">
      <span class="caption">${kind}</span> ${name ? html`<bdi class="name">${name}</bdi>` : nothing} ${statusView(node)}
    </div>
    <ul class="flags" aria-label="State">
      ${flags.map((flag) => html`<li class=${UNEMPHASIZED_FLAGS.includes(flag) ? '' : 'raised'}>${flag}</li>`)}
      <li class="setting">updates on ${node.control.updateOn}</li>
    </ul>
  </div>`;
}
