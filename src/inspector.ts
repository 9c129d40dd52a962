import { InspectorElement } from './inspector/inspector-element.js';

export { InspectorElement };

declare global {
  interface HTMLElementTagNameMap {
    'fp-inspector': InspectorElement;
  }
}

if (typeof document !== 'undefined' && !customElements.get('fp-inspector')) {
  customElements.define('fp-inspector', InspectorElement);
}
