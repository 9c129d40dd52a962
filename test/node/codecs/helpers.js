import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { isFailure } from '../../../src/shared/results.ts';

/** The serialized value that the text gives, or `null` for a parse error. */
export function read(codec, text, locale) {
  const result = codec.parse(text, locale);
  return isFailure(result) ? null : codec.serialize(result);
}

export function assertReads(codec, texts, expected) {
  for (const text of texts) assert.deepEqual(read(codec, text), expected, inspect(text));
}

export function assertRefuses(codec, texts) {
  assertReads(codec, texts, null);
}

export function fuzzing(runs) {
  return { numRuns: Number(process.env.FUZZ_RUNS ?? runs), seed: Number(process.env.FUZZ_SEED ?? 20310327) };
}
