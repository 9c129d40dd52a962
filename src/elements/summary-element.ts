import { Summary } from '../dom/show/summary.js';
import { LightElement } from './light-element.js';

/**
 * After a refused submit, takes focus and lists every error as a link to its field. An error leaves the list once it
 * is mended.
 *
 * @tag fp-summary
 * @slot title - The heading's text.
 * @csspart summary - The box.
 * @csspart title - The heading.
 * @csspart list
 * @csspart item
 * @csspart link
 */
export class SummaryElement extends LightElement {
  constructor() {
    super();
    new Summary(this);
  }
}
