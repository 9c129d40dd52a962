import type { AsyncRun } from '../model/validation/async-run.js';
import type { ValidationError } from '../shared/types.js';
import { asPropertyBag } from '../shared/values.js';

/** The result of a parser or a validator. Each has its own word and icon, so colour is never the only sign. */
export type Outcome =
  | 'passed'
  | 'failed'
  | 'warning'
  | 'skipped'
  | 'waiting'
  | 'running'
  | 'aborted'
  | 'timed-out'
  | 'unavailable'
  | 'not-seen';

export function outcomeOfError({ kind, cause }: ValidationError, warning?: boolean): Outcome {
  if (kind !== 'unavailable') return warning ? 'warning' : 'failed';
  return asPropertyBag(cause).name === 'TimeoutError' ? 'timed-out' : 'unavailable';
}

export function outcomeOfCheck(check: AsyncRun): Outcome {
  if (!check.findings) return check.started ? 'running' : 'waiting';
  const [finding] = check.findings;
  return finding ? outcomeOfError(finding.error, finding.warning) : 'passed';
}
