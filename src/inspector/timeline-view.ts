import { html, nothing, type TemplateResult } from 'lit';
import { badge } from './badge.js';
import type { Run } from './check-log.js';

/** After this many idle milliseconds a new axis begins, so that a pause does not squeeze the bars. */
const NEW_AXIS_AFTER_MS = 400;
/** A wait of fewer milliseconds is not drawn: it is only the gap between two microtasks, and no debounce. */
const MIN_DRAWN_WAIT_MS = 5;

/** Checks that ran close together in time, and so share an axis. */
interface RunCluster {
  from: number;
  to: number;
  runs: Run[];
}

function clusterRunsByTime(runs: readonly Run[], now: number): RunCluster[] {
  const bursts: RunCluster[] = [];
  for (const run of runs) {
    if (!(run.queued - (bursts[0]?.to ?? -Infinity) < NEW_AXIS_AFTER_MS))
      bursts.unshift({ from: run.queued, to: 0, runs: [] });
    bursts[0].runs.push(run);
    bursts[0].to = Math.max(bursts[0].to, run.ended ?? now);
  }
  return bursts;
}

function maxConcurrentRuns(runs: Run[]): number {
  const runsAt = (time: number) => (run: Run) => run.started! <= time && time < (run.ended ?? Infinity);
  return Math.max(...runs.map(({ started }) => (started ? runs.filter(runsAt(started)).length : 0)));
}

/** Rounds 730 ms up to 800, and 1,100 to 2,000, so that the axis seldom changes while a bar grows. */
function roundUpAxisLength(time: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(time, 100)));
  return unit * [1, 2, 4, 6, 8, 10].find((factor) => factor * unit >= time)!;
}

const formatDuration = (time: number): string =>
  time < 999.5 ? `${Math.round(time)} ms` : `${+(time / 1000).toFixed(1)} s`;

function runClusterView(
  { from, to, runs }: RunCluster,
  now: number,
  label: (run: Run) => TemplateResult,
): TemplateResult {
  const span = roundUpAxisLength(to - from);
  const percent = (time: number): string => `${((100 * time) / span).toFixed(2)}%`;
  // Set the `style` property, since a Content Security Policy may forbid the `style` attribute.
  const bar = (className: string, start: number, end: number): TemplateResult =>
    html`<span class=${className} .style=${`left: ${percent(start - from)}; width: ${percent(end - start)}`}></span>`;

  const runView = (run: Run): TemplateResult => {
    const { outcome, queued, started, ended = now, partial } = run;
    const waited = (started ?? ended) - queued;
    const waits = !started || waited >= MIN_DRAWN_WAIT_MS;
    const time = started ? ended - started : waited;
    return html`<li class="run ${outcome}">
      <div class="title">
        <div class="label">${label(run)}</div>
        ${badge(outcome)}
      </div>
      <div class="lane" aria-hidden=${run.ended ? nothing : 'true'}>
        <div class="track">
          ${waits ? bar('wait', queued, started ?? ended) : nothing} ${started ? bar('bar', started, ended) : nothing}
        </div>
        <span class="note time">${partial ? '≥ ' : ''}${formatDuration(time)}</span>
      </div>
    </li>`;
  };
  const together = maxConcurrentRuns(runs);
  return html`<div class="burst">
    <ul>
      ${runs.map(runView)}
    </ul>
    <div class="axis note">
      <span>0</span> ${together > 1 ? html`<span>${together} ran at once</span>` : nothing}
      <span>${formatDuration(span)}</span>
    </div>
  </div>`;
}

/** Draws the checks as bars, with the latest burst at the top. */
export function timelineView(runs: readonly Run[], label: (run: Run) => TemplateResult): TemplateResult {
  const now = performance.now();
  return html`<div class="part timeline">
    <div class="caption">Timeline</div>
    ${
      runs.length
        ? clusterRunsByTime(runs, now).map((burst) => runClusterView(burst, now, label))
        : html`<div class="note">Async checks appear here as they run.</div>`
    }
  </div>`;
}
