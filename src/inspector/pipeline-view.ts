import { html, nothing, type TemplateResult } from 'lit';
import type { Stage, Step } from './stages.js';
import { badge } from './badge.js';

function stepView({ name, outcome, value, note }: Step): TemplateResult {
  return html`<li class="step ${outcome ?? ''}">
    ${name ? html`<span class="name">${name}</span>` : nothing} ${outcome ? badge(outcome) : nothing}
    ${value ? html`<code>${value}</code>` : nothing} ${note ? html`<bdi class="note">${note}</bdi>` : nothing}
  </li>`;
}

/** Draws the stages from top to bottom. The line that joins them is dotted below the stage that stopped the pipeline. */
export function pipelineView(stages: Stage[]): TemplateResult {
  const stop = stages.findIndex(({ stopped }) => stopped);
  return html`<ol class="pipeline">
    ${stages.map(
      ({ title, steps }, index) =>
        html`<li class="stage ${stop < 0 || index < stop ? '' : index === stop ? 'stop' : 'beyond'}">
          <div class="caption">${title} ${index === stop ? html`<strong>stopped here</strong>` : nothing}</div>
          ${
            steps.length
              ? html`<ul>
                  ${steps.map(stepView)}
                </ul>`
              : html`<div class="note">none</div>`
          }
        </li>`,
    )}
  </ol>`;
}
