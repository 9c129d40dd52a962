import { dateInputCodec, numberInputCodec } from '../../../codecs/wire.js';
import type { Codec } from '../../../shared/codec.js';
import { fails, type Invalid } from '../../../shared/results.js';
import type { Adapter, Constraints } from './adapter.js';
import { unconstrainedTextAdapter, inputOrCloneWithText } from './text.js';

/**
 * Makes the adapter for an input with `min`, `max` and `step`. The browser is asked to check those, since a time range
 * may wrap midnight and a step may count seconds, weeks or months. `unreadable` is the error for half-typed text.
 */
function steppedAdapter(unreadable: Invalid, messageSuffix: '' | '.date', codec?: Codec<unknown>): Adapter {
  return {
    codec,
    read: (inputs, initial) =>
      !initial && inputs[0].validity.badInput ? unreadable : unconstrainedTextAdapter.read(inputs, initial),
    write(inputs, view) {
      // In WebKit a half-typed date has the value '', so setting '' would not clear it. Set another value first.
      if (inputs[0].validity.badInput) inputs[0].valueAsNumber = 0;
      unconstrainedTextAdapter.write(inputs, view);
    },
    constraints(input) {
      const rules: Constraints = {};
      const addValidityRule = (key: string, flag: keyof ValidityState, failure: () => Invalid): void => {
        rules[key] = { validate: (_, text) => !inputOrCloneWithText(input, text).validity[flag] || failure() };
      };
      const bound = (text: string): unknown => codec?.deserialize(text) ?? (text.includes('T') ? new Date(text) : text);
      if (input.min)
        addValidityRule('min', 'rangeUnderflow', () => fails(`min${messageSuffix}`, { min: bound(input.min) }));
      if (input.max)
        addValidityRule('max', 'rangeOverflow', () => fails(`max${messageSuffix}`, { max: bound(input.max) }));
      addValidityRule('step', 'stepMismatch', () =>
        fails('step', { step: +input.step > 0 ? +input.step : input.type.includes('time') ? 60 : 1 }),
      );
      return rules;
    },
  };
}

/** The adapter for number and range inputs. */
export const numberAdapter = steppedAdapter(fails('parse.number', { example: '123' }), '', numberInputCodec);

export const dateAdapter = steppedAdapter(fails('parse.incomplete'), '.date', dateInputCodec);

/** The adapter for time, week, month and datetime-local inputs, whose values stay strings. */
export const timeTextAdapter = steppedAdapter(fails('parse.incomplete'), '.date');
