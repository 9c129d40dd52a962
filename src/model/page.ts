import { shared } from '../shared/global.js';
import type { Node } from './nodes/node.js';

/** What the model may ask about the page that shows a form. */
export interface Page {
  /** Whether a person has somewhere to edit the control. */
  hasInput(node: Node): boolean;
  /** All the form's native controls, bound or not. */
  inputs(): readonly { name: string; value: string; type: string; checked: boolean }[];
  /** The name under which the control's input is posted. */
  inputName(node: Node): string | undefined;
}

/** By the node of each outermost element, while that is in the page. */
export const pages = /* @__PURE__ */ shared('pages', () => new WeakMap<Node, Page>());

export const pageOf = (node: Node | undefined): Page | undefined => node && (pages.get(node) ?? pageOf(node.parent));
