import { Summary } from '../dom/show/summary.js';
import { LightElement } from './light-element.js';

/**
 * Lists every error as a link, after a refused submit.
 *
 * It may stand anywhere in an `<fp-form>`. It is empty until a submit is refused, and then takes focus.
 *
 * - A link focuses its input, and scrolls the input's label into view.
 * - An error leaves the list once it is mended. A check that was still running joins the list if it fails.
 * - A row with no legend is named by its number, counted from 1.
 * - A server's error that arrives while the person is typing is listed, but takes no focus.
 *
 * @tag fp-summary
 * @slot title - Your text for the heading.
 * @csspart summary - The box.
 * @csspart title - The heading.
 * @csspart list - The list.
 * @csspart item - Each error.
 * @csspart link - Each error's link.
 */
export class SummaryElement extends LightElement {
  constructor() {
    super();
    new Summary(this);
  }
}
