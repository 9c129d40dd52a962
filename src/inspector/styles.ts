import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  ol,
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .panel {
    --paper: light-dark(#fff, #171f22);
    --shade: light-dark(#f2f5f4, #212b2f);
    --line: light-dark(#dde2e1, #2f3c41);
    --ink: light-dark(#172124, #e7edee);
    --muted: light-dark(#536166, #a3b2b7);
    --good: light-dark(#0d6b41, #6bd6a0);
    --bad: light-dark(#b3231c, #ff9d94);
    --busy: light-dark(#1757b8, #8fbcff);
    --doubt: light-dark(#855000, #f0c062);
    --tone: var(--muted);
    --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
    container-type: inline-size;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--paper);
    color: var(--ink);
    font:
      0.875rem/1.5 system-ui,
      sans-serif;
    text-align: start;
    overflow-wrap: anywhere;
  }
  /* A failure whose error the form does not show yet is grey. */
  .calm {
    --bad: var(--muted);
  }
  .passed {
    --tone: var(--good);
  }
  .failed {
    --tone: var(--bad);
  }
  .waiting,
  .running {
    --tone: var(--busy);
  }
  .warning,
  .unavailable,
  .timed-out {
    --tone: var(--doubt);
  }
  .skipped,
  .aborted,
  .not-seen {
    --tone: var(--muted);
  }

  .head,
  .part,
  .pipeline {
    padding: 0.875rem 1rem;
  }
  .panel > * + * {
    border-top: 1px solid var(--line);
  }
  .caption {
    color: var(--muted);
    font-size: 0.6875rem;
    font-weight: 600;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  .note {
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .name,
  code,
  .chip {
    font-family: var(--mono);
    font-size: 0.8125rem;
  }
  code {
    padding: 0.0625rem 0.375rem;
    border-radius: 4px;
    background: var(--shade);
    white-space: pre-wrap;
  }
  svg {
    flex: none;
    width: 0.75rem;
    height: 0.75rem;
    fill: none;
    stroke: var(--tone);
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .title,
  .step,
  .flags,
  .chips,
  .values {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.125rem 0.5rem;
  }
  .badge {
    display: inline-flex;
    align-items: center;
    align-self: center;
    gap: 0.3125rem;
    margin-left: auto;
    color: var(--tone);
    font-size: 0.75rem;
    font-weight: 600;
    white-space: nowrap;
  }

  .head .name {
    font-size: 0.9375rem;
    font-weight: 600;
  }
  .head .badge {
    padding: 0.125rem 0.625rem;
    border: 1px solid;
    border-radius: 1rem;
    background: color-mix(in srgb, var(--tone) 8%, var(--paper));
    font-size: 0.8125rem;
  }
  .flags {
    gap: 0.375rem;
    margin-top: 0.5rem;
    color: var(--muted);
    font-size: 0.75rem;
  }
  .flags li:not(.setting) {
    padding: 0 0.5rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
  }
  .flags li.raised {
    border-color: var(--muted);
    background: var(--shade);
    color: var(--ink);
    font-weight: 600;
  }
  .setting {
    margin-left: auto;
  }

  .stage {
    --rail: var(--good);
    position: relative;
    padding: 0 0 0.875rem 1.375rem;
  }
  .stage:last-child {
    padding-bottom: 0;
  }
  .stage > .caption {
    line-height: 1.3125rem;
  }
  .stage::before {
    content: '';
    position: absolute;
    top: 0.3125rem;
    left: 0;
    box-sizing: border-box;
    width: 10px;
    height: 10px;
    border: 5px solid var(--rail);
    border-radius: 50%;
  }
  .stage:not(:last-child)::after {
    content: '';
    position: absolute;
    top: calc(0.3125rem + 13px);
    bottom: -2px;
    left: 4px;
    border-left: 2px solid var(--rail);
  }
  .stage:has(.step.running, .step.waiting) {
    --rail: var(--busy);
  }
  .stage.beyond,
  .stage:has(.step.running) ~ .stage {
    --rail: var(--muted);
  }
  .stage.stop,
  .stage:has(.step.failed) {
    --rail: var(--bad);
  }
  .stage.stop::before {
    border-radius: 1px;
  }
  .stage.beyond::before {
    border-width: 2px;
  }
  .stage:is(.stop, .beyond)::after {
    border-left: 2px dotted var(--muted);
  }
  .stage strong {
    margin-left: 0.5rem;
    color: var(--bad);
    font-weight: 700;
    white-space: nowrap;
  }
  .step + .step {
    margin-top: 0.25rem;
  }
  .step .badge {
    order: 1;
  }
  .step.skipped .name {
    color: var(--muted);
  }
  .step:is(.failed, .warning, .unavailable, .timed-out) .note {
    order: 2;
    flex-basis: 100%;
    color: var(--tone);
  }

  .control {
    padding: 0.625rem 0;
  }
  .control:last-child {
    padding-bottom: 0;
  }
  .control + .control {
    border-top: 1px solid var(--line);
  }
  .control .name {
    font-weight: 600;
  }
  .control .title .note,
  .time,
  .axis {
    font-size: 0.75rem;
  }
  .values,
  .chips,
  .problem {
    margin-top: 0.25rem;
  }
  .chips {
    column-gap: 0.75rem;
  }
  .chip {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.25rem;
    color: var(--tone);
    font-size: 0.75rem;
  }
  .chip.failed {
    font-weight: 700;
  }
  .problem {
    color: var(--tone);
    font-size: 0.8125rem;
  }

  .burst + .burst {
    margin-top: 0.5rem;
    border-top: 1px dashed var(--line);
  }
  .run {
    margin-top: 0.5rem;
  }
  .run code {
    max-width: 11rem;
    overflow: hidden;
    font-size: 0.75rem;
    text-overflow: ellipsis;
    white-space: pre;
  }
  .run .title {
    flex-wrap: nowrap;
  }
  .run .badge {
    align-self: end;
    line-height: 1.25rem;
  }
  .label {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.5rem;
    min-width: 0;
  }
  .lane {
    display: grid;
    grid-template-columns: 1fr 4rem;
    align-items: center;
    margin-top: 0.125rem;
  }
  .time {
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }
  .track {
    position: relative;
    height: 12px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--shade);
  }
  .track > * {
    position: absolute;
    min-width: 4px;
  }
  .wait {
    top: 5px;
    border-top: 2px dotted var(--tone);
  }
  .bar {
    --stripes: var(--tone) 0 2px, transparent 2px 6px;
    height: 100%;
    border: 1px solid var(--tone);
    border-radius: 3px;
  }
  .passed .bar {
    background: var(--tone);
  }
  .running .bar {
    border-right: 0;
    border-radius: 3px 0 0 3px;
    background: repeating-linear-gradient(120deg, var(--stripes));
  }
  :is(.failed, .warning) .bar {
    background: repeating-linear-gradient(45deg, var(--stripes)), repeating-linear-gradient(135deg, var(--stripes));
  }
  :is(.timed-out, .unavailable) .bar {
    background: repeating-linear-gradient(90deg, var(--stripes));
  }
  .timed-out .bar {
    border-right-width: 6px;
  }
  .aborted .bar {
    border-style: dashed;
  }
  .axis {
    display: flex;
    justify-content: space-between;
    margin-right: 4rem;
  }

  @container (min-width: 30rem) {
    .stage {
      display: grid;
      grid-template-columns: 8.75rem minmax(0, 1fr);
      column-gap: 0.75rem;
    }
    .stage strong {
      display: block;
      margin: 0;
      line-height: 1;
    }
  }
  @container (max-width: 34rem) {
    .control .title .note {
      order: 1;
      flex-basis: 100%;
    }
  }

  @media (forced-colors: active) {
    .panel {
      --paper: Canvas;
      --shade: Canvas;
      --line: CanvasText;
      --ink: CanvasText;
      --muted: CanvasText;
      --good: CanvasText;
      --bad: CanvasText;
      --busy: CanvasText;
      --doubt: CanvasText;
    }
    /* Forced colours would drop the gradients that draw the bars' patterns. */
    .track {
      forced-color-adjust: none;
    }
  }
`;
