// With the settings of its guide to production, and one-time bindings for what never changes.
import angular from 'angular';
import ngMessages from 'angular-messages';
import { INITIAL, MESSAGES } from '../page/form.js';

const TEMPLATE = `<form name="form" novalidate>
  <div ng-repeat="field in ::fields">
    <label for="{{::field.name}}">{{::field.label}}</label>
    <input id="{{::field.name}}" name="{{::field.name}}" ng-model="values[field.name]" required ng-minlength="3">
    <div ng-if="form[field.name].$dirty" ng-messages="form[field.name].$error">
      <div ng-message="required">${MESSAGES.required}</div>
      <div ng-message="minlength">${MESSAGES.minlength}</div>
    </div>
  </div>
  <button>Send</button>
</form>`;

angular.module('bench', [ngMessages]).config([
  '$compileProvider',
  (compiler) => {
    compiler.debugInfoEnabled(false);
    compiler.commentDirectivesEnabled(false);
    compiler.cssClassDirectivesEnabled(false);
  },
]);
const injector = angular.bootstrap(document.createElement('div'), ['bench'], { strictDi: true });

export function mount(host, fields) {
  const scope = injector.get('$rootScope').$new();
  Object.assign(scope, { fields, values: Object.fromEntries(fields.map(({ name }) => [name, INITIAL])) });
  host.innerHTML = TEMPLATE;
  scope.$apply(() => injector.get('$compile')(host)(scope));
  return {
    // Its input listener runs a digest.
    caughtUp() {},
    valid: () => scope.form.$valid,
    unmount() {
      scope.$destroy();
      angular.element(host).remove();
    },
  };
}
