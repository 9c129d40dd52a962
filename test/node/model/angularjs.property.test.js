import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import * as core from '../../../src/core.ts';
import { FormControl } from '../../../src/core.ts';
import { handleBlur, pressEnter, prepareSubmit } from '../../../src/model/interaction.ts';
import { filesIn } from '../../support/blocks.js';
import { mountInput, window } from './angularjs.js';
import { clock, flush, fuzzOptions, held } from './support.js';

const parsers = [(text) => text.replace(/^#/, ''), (text) => (/^\d+$/.test(text) ? +text : undefined)];
const formatters = [(text) => `#${text}`, String];
const validators = { small: (count) => count < 50, even: (count) => count % 2 === 0 };
const CHECKS = ['slow', 'fast'];
const FLAGS = ['pristine', 'dirty', 'untouched', 'touched', 'valid'];

/** Every way in which the two may differ, and what the comparison does about it. */
const differences = {
  emptyIsNullAndSkipsEachStep: (step, whenEmpty) => (input) =>
    input === '' || input == null ? whenEmpty() : step(input),
  settingAValueAlwaysDropsTheEdit: (ngModel) => ngModel.$rollbackViewValue(),
  anErrorIsInvalidWhileOtherChecksRun: (ngModel) => ngModel.$invalid ?? Object.keys(ngModel.$error).length > 0,
  blurShowsValidTextFormatted: (control) => (pressEnter(control.node), control.setTouched()),
  viewValueIsNotTrimmed: (text) => text.trim(),
};

function angularSide(updateOn, initial) {
  const skip = differences.emptyIsNullAndSkipsEachStep;
  const calls = { slow: [], fast: [] };
  const heard = [];
  const { ngModel, scope, text, ...input } = mountInput(
    `ng-model-options="{ allowInvalid: true, updateOn: '${updateOn === 'input' ? 'default' : updateOn}' }"`,
    {
      value: initial,
      link(ngModel, $q) {
        ngModel.$parsers.push(...parsers.map((parser) => skip(parser, () => null)));
        ngModel.$formatters.push(...formatters.map((formatter) => skip(formatter, () => '')));
        ngModel.$viewChangeListeners.push(() => heard.push(ngModel.$modelValue));
        for (const key in validators) ngModel.$validators[key] = skip(validators[key], () => true);
        for (const key of CHECKS) {
          const check = (value) => $q((resolve, reject) => calls[key].push({ value, resolve, reject }));
          ngModel.$asyncValidators[key] = skip(check, () => $q.resolve());
        }
      },
    },
  );
  return {
    ...input,
    write(value) {
      if (value !== scope.value) differences.settingAValueAlwaysDropsTheEdit(ngModel);
      scope.$apply(() => (scope.value = value));
    },
    call: (method) => scope.$apply(() => ngModel[`$${method}`]()),
    reply: (key, age, how) => scope.$apply(() => calls[key].at(-age)?.[how]()),
    read: () => ({
      value: scope.value,
      text: differences.viewValueIsNotTrimmed(text()),
      errors: Object.keys(ngModel.$error).sort(),
      pending: Object.keys(ngModel.$pending ?? {}).sort(),
      invalid: differences.anErrorIsInvalidWhileOtherChecksRun(ngModel),
      flags: FLAGS.filter((flag) => ngModel[`$${flag}`]),
      checked: CHECKS.map((key) => calls[key].map(({ value }) => value)),
      heard,
    }),
  };
}

function fieldpipeSide(updateOn, value) {
  const asyncValidators = { slow: held(), fast: held() };
  const heard = [];
  const viewChangeListeners = [(changed) => heard.push(changed)];
  const control = new FormControl({
    value,
    updateOn,
    parsers,
    formatters,
    validators,
    asyncValidators,
    viewChangeListeners,
  });
  return {
    type: (text) => control.setViewValue(text),
    blur: () => differences.blurShowsValidTextFormatted(control),
    submit: () => prepareSubmit(control.node),
    write: (written) => (control.value = written),
    call: (method) => control[method](),
    reply: (key, age, how) => asyncValidators[key].calls.at(-age)?.[how](),
    remove: () => (control.disabled = true),
    read: () => ({
      value: control.value,
      text: differences.viewValueIsNotTrimmed(control.viewValue),
      errors: Object.keys(control.errors).sort(),
      pending: [...control.pendingKeys].sort(),
      invalid: control.invalid,
      flags: FLAGS.filter((flag) => control[flag]),
      checked: CHECKS.map((key) => asyncValidators[key].calls.map((call) => call.value)),
      heard,
    }),
  };
}

const values = fc.constantFrom(null, 0, 2, 4, 7, 51);
const step = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const steps = fc.oneof(
  {
    weight: 4,
    arbitrary: step(
      'type',
      fc.constantFrom('', ' ', '#', '2', ' 2 ', '02', '#2', '4', '#4', '7', '51', '60', 'x', 'y'),
    ),
  },
  {
    weight: 4,
    arbitrary: step(
      'reply',
      fc.constantFrom(...CHECKS),
      fc.constantFrom(1, 1, 2, 3),
      fc.constantFrom('resolve', 'reject'),
    ),
  },
  { weight: 2, arbitrary: step('blur') },
  step('submit'),
  step('write', values),
  step(
    'call',
    fc.constantFrom('commitViewValue', 'rollbackViewValue', 'setPristine', 'setDirty', 'setTouched', 'setUntouched'),
  ),
);

describe('beside AngularJS 1.8.3', () => {
  for (const updateOn of ['input', 'blur', 'submit']) {
    it(`a control that updates on ${updateOn} has the same state after every step`, async () => {
      const agree = async (initial, script) => {
        const [theirs, ours] = [angularSide(updateOn, initial), fieldpipeSide(updateOn, initial)];
        try {
          assert.deepEqual(ours.read(), theirs.read());
          for (const [name, ...parts] of script) {
            theirs[name](...parts);
            await ours[name](...parts);
            assert.deepEqual(ours.read(), theirs.read());
          }
        } finally {
          theirs.remove();
          ours.remove();
        }
      };
      await fc.assert(
        fc.asyncProperty(values, fc.array(steps, { maxLength: 40, size: 'max' }), agree),
        fuzzOptions(40),
      );
    });
  }

  it("the manual's directive and the control that replaces it agree", async (t) => {
    clock(t);
    const manual = filesIn('docs/angularjs.md');
    window.eval(manual['directive.js']);
    const taken = (day) => day === '2999-03-27';
    const server = ($provide) =>
      void $provide.factory('$http', ($q) => ({
        post: (_url, { value }) => (taken(value) ? $q.reject() : $q.resolve()),
      }));
    const theirs = mountInput('reservation-date', { modules: ['booking', server] });
    // With no page, an address needs an origin.
    const source = manual['start.ts'].replace('/api/', 'http://127.0.0.1/api/');
    t.mock.method(globalThis, 'fetch', async (_url, { body }) => Response.json(!taken(JSON.parse(body).value)));
    const module = {};
    new Function('module', 'require', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(module, () => core);
    const ours = module.exports.start;
    const expected = {
      '28-03-2999': [],
      '27-03-2999': ['isDateAvailable'],
      '27-03-2001': ['afterToday'],
      '31-02-2999': ['parse'],
      '': [],
    };
    for (const [text, errors] of Object.entries(expected)) {
      theirs.type(text);
      theirs.blur();
      ours.setViewValue(text);
      handleBlur(ours.node);
      await Promise.all([flush(), ours.settled()]);
      assert.deepEqual([Object.keys(theirs.ngModel.$error), Object.keys(ours.errors)], [errors, errors]);
      assert.equal(ours.value?.getTime(), theirs.scope.value?.getTime());
    }
  });
});
