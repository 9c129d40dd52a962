import { shared } from '../shared/global.js';
import type { Node } from './nodes/node.js';

/** What the model may ask about the page that shows a form. */
export interface Page {
  /** Whether the page has an input for the control. */
  hasInput(node: Node): boolean;
  /** Every input in the `<form>`, including inputs that no field is bound to. */
  inputs(): readonly { name: string; value: string; type: string; checked: boolean }[];
  /** The name under which the control's input is posted. */
  inputName(node: Node): string | undefined;
}

/** The page of each form that is in a document, keyed by the node of the outermost fieldpipe element. */
export const pages = /* @__PURE__ */ shared('pages', () => new WeakMap<Node, Page>());

export const pageOf = (node: Node | undefined): Page | undefined => node && (pages.get(node) ?? pageOf(node.parent));
