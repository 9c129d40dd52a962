/** Lists `element` and its ancestors, through shadow roots. */
function withAncestors(element: Element | null): Element[] {
  if (!element) return [];
  // `<input name="parentNode">` would hide its form's `parentNode` property, so use the prototype's getter.
  const parent: Node | null = Reflect.get(Node.prototype, 'parentNode', element);
  const above = parent instanceof ShadowRoot ? parent.host : parent;
  return [element, ...withAncestors(above instanceof Element ? above : null)];
}

/** Lists the element with this `id`, or else the inspector, and then its ancestors. The first field or group is inspected. */
export function targetAndAncestors(inspector: Element, id?: string): Element[] {
  return withAncestors(id ? (inspector.getRootNode() as Document | ShadowRoot).getElementById(id) : inspector);
}
