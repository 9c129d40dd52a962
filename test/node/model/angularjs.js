import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('', { runScripts: 'outside-only' });
window.eval(readFileSync(createRequire(import.meta.url).resolve('angular/angular.js'), 'utf8'));

export { window };

/** A real AngularJS input in a form, bound to `scope.value`. `link` sets up its ngModel before the first digest. */
export function mountInput(attributes, { value = null, modules = [], link } = {}) {
  const { angular } = window;
  const form = angular.element(`<form><input ng-model="value" ${attributes}></form>`);
  const root = ($provide) => {
    $provide.value('$rootElement', form);
    // AngularJS would only log a fault, and the comparison would go on.
    $provide.value('$exceptionHandler', (error) => {
      throw error;
    });
  };
  const injector = angular.injector(['ng', root, ...modules]);
  const scope = Object.assign(injector.get('$rootScope'), { value });
  injector.get('$compile')(form)(scope);
  const input = form.find('input');
  const ngModel = input.controller('ngModel');
  link?.(ngModel, injector.get('$q'));
  scope.$digest();
  return {
    scope,
    ngModel,
    text: () => input.val(),
    type: (text) => input.val(text)[0].dispatchEvent(new window.Event('input')),
    blur: () => input[0].dispatchEvent(new window.Event('blur')),
    submit: () => form[0].dispatchEvent(new window.Event('submit', { cancelable: true })),
    remove: () => (form.remove(), scope.$destroy()),
  };
}
