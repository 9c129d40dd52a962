import { html, type TemplateResult } from 'lit';
import type { Outcome } from './outcome.js';

const ICONS: Record<Outcome, string> = {
  passed: 'M2.5 6.5l2.5 2.5 4.5-6',
  failed: 'M3 3l6 6M9 3l-6 6',
  warning: 'M6 2v5M6 9.9v.1',
  skipped: 'M3 6h6',
  waiting: 'M4 3v6M8 3v6',
  running: 'M3.5 2.5v7l6-3.5z',
  aborted: 'M6 1.5a4.5 4.5 0 1 0 .01 0M3 9l6-6',
  'timed-out': 'M6 1.5a4.5 4.5 0 1 0 .01 0M6 4v2.3h1.7',
  unavailable: 'M4 4a2 2 0 1 1 2 2v1M6 9.9v.1',
  'not-seen': 'M2 6h.1M6 6h.1M10 6h.1',
};

export const labelOfOutcome = (outcome: Outcome): string => outcome.replace('-', ' ');

export function icon(outcome: Outcome): TemplateResult {
  return html`<svg viewBox="0 0 12 12" aria-hidden="true"><path d=${ICONS[outcome]} /></svg>`;
}

export function badge(outcome: Outcome, word = labelOfOutcome(outcome)): TemplateResult {
  return html`<span class="badge ${outcome}">${icon(outcome)}${word}</span>`;
}
