/** Defines each tag that is not defined yet. Outside a browser, it does nothing. */
export function register(elements: Record<string, CustomElementConstructor>): void {
  if (typeof document === 'undefined') return;
  for (const [tag, element] of Object.entries(elements)) {
    if (customElements.get(tag)) continue;
    // A class can have only one tag. If the author has already given it another, register a subclass.
    customElements.define(tag, customElements.getName?.(element) ? class extends element {} : element);
  }
}
