import { html, nothing, type TemplateResult } from 'lit';
import { isContainer, type Node } from '../model/nodes/node.js';
import { icon, labelOfOutcome } from './badge.js';
import type { Stage, Step } from './stages.js';
import { flagsOf, statusView } from './state-view.js';

const MAX_CONTROLS = 50;

/** A control's flat name below `root`, such as `guests[0].name`. */
export function pathOf(node: Node, root: Node): string {
  const { parent, name } = node;
  if (!parent || node === root) return '';
  const above = pathOf(parent, root);
  if (typeof name === 'number') return `${above}[${name}]`;
  return `${above && `${above}.`}${typeof name === 'string' ? name : '(no name)'}`;
}

function stepChipView({ name, outcome }: Step): TemplateResult {
  return html`<li class="chip ${outcome}">
    ${icon(outcome!)}${name}
    <span class=${/passed|failed|skipped/.test(outcome!) ? 'visually-hidden' : ''}>${labelOfOutcome(outcome!)}</span>
  </li>`;
}

function controlView(node: Node, path: string, stages: Stage[], errorNotShown: boolean): TemplateResult {
  const steps = stages.flatMap((stage) => stage.steps);
  const verdicts = stages.flatMap(({ title, steps }) =>
    title === 'Text' ? [] : steps.filter(({ outcome }) => outcome),
  );
  const problems = verdicts.filter(
    ({ outcome, note }) => note && /failed|warning|unavailable|timed-out/.test(outcome!),
  );
  const [text, value] = [steps[0].value, steps.at(-1)!.value];
  const uncommitted = stages[0].steps.find(({ outcome }) => outcome === 'waiting')?.value;
  const showsText = text !== value && text !== '""';
  return html`<li class="control ${errorNotShown ? 'calm' : ''}">
    <div class="title">
      <bdi class="name">${path}</bdi>
      <span class="note">${flagsOf(node, errorNotShown).join(' · ')}</span> ${statusView(node)}
    </div>
    ${
      isContainer(node)
        ? nothing
        : html`<div class="values">
            ${showsText ? html`<code>${text}</code> <span class="note">gives</span>` : nothing} <code>${value}</code>
            ${uncommitted ? html`<span class="note">typing</span> <code>${uncommitted}</code>` : nothing}
          </div>`
    }
    ${
      verdicts.length
        ? html`<ul class="chips">
            ${verdicts.map(stepChipView)}
          </ul>`
        : nothing
    }
    ${problems.map(({ outcome, note }) => html`<div class="problem ${outcome}"><bdi>${note}</bdi></div>`)}
  </li>`;
}

/**
 * Lists the controls below `root`, in a few lines each. A list that is cut short keeps the invalid and pending ones.
 */
export function controlsView(root: Node, read: (node: Node) => Stage[], errorsNotShown: Set<Node>): TemplateResult {
  const controls: Node[] = [];
  root.walk((node) => {
    const { runner, errorStore } = node;
    const isGroupWithoutRules =
      isContainer(node) && !errorStore.hasErrors && !runner.rules('validators') && !runner.rules('asyncValidators');
    if (node !== root && !isGroupWithoutRules) controls.push(node);
  });
  const urgency = ({ control: { invalid, pending, changed } }: Node): number => +(invalid || pending) * 2 + +changed;
  const listed = new Set([...controls].sort((a, b) => urgency(b) - urgency(a)).slice(0, MAX_CONTROLS));
  const unlisted = controls.length - listed.size;
  return html`<div class="part">
    <div class="caption">Fields</div>
    <ul>
      ${controls.filter((node) => listed.has(node)).map((node) => controlView(node, pathOf(node, root), read(node), errorsNotShown.has(node)))}
    </ul>
    ${unlisted || !listed.size ? html`<div class="note">${unlisted ? `and ${unlisted} more` : 'none'}</div>` : nothing}
  </div>`;
}
