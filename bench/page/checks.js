export function check(condition, claim) {
  if (!condition) throw new Error(`It is not true that ${claim}.`);
}

/** The text on show in a node, through shadow roots and slots. */
export function visibleText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(visibleText).join('');
}

export function inputsIn(host) {
  return (host.querySelector('input') ? host : host.firstElementChild.shadowRoot).querySelectorAll('input');
}

// React takes text that is set through the input's own `value` for a script's, and ignores the event.
const { set: setText } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');

/** What a key does to an input, short of the browser's own editing, which costs every library the same. */
export function enter(input, text) {
  setText.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

/** Lets the browser lay out, paint and run timers, outside of what is timed. */
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export const newHost = () => document.body.appendChild(document.createElement('div'));
