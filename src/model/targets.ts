import { isScope, type Node } from './nodes/node.js';
import { pageOf } from './page.js';

/** A control as it stood when its data left, with the names that a server may know it by. */
export interface Target {
  /** An input that no control stands for has none. */
  node?: Node;
  isField: boolean;
  value?: unknown;
  /** Its place in the value. */
  path?: string[];
  /** First the name that says all of that place. */
  names: string[];
}

/** The controls in the value of `root`, and the other inputs of its form. */
export function targetsOf(root: Node): Target[] {
  const page = pageOf(root);
  const targets: Target[] = [];
  const posted = new Set<string | undefined>();
  function visit(node: Node, path?: string[]): void {
    const isField = !isScope(node);
    const name = isField ? page?.inputName(node) : undefined;
    // An input named `city`, in the group `address`, says only a part of its place.
    const isWhole = (text = ''): boolean => !!text && text.split(/[.[-](?!\])/).length >= path!.length;
    // `lines[7][tags][]` keeps the 7 that the rest of its row is posted under.
    const numbered = node.parent?.kind === 'array' ? name?.replace(/\[\]$/, `.${path?.at(-1)}`) : name;
    const names = name ? [name] : [];
    if (path && !isWhole(name)) names.unshift(isWhole(numbered) ? numbered! : path.join('.').replace('[].', '.'));
    posted.add(name);
    if (node !== root && names.length)
      targets.push({ node, isField, path, names, value: isField ? node.value : undefined });
    if (!isScope(node)) return;
    for (const [key, child] of node.entries()) visit(child, path && [...path, String(key)]);
    // The second field with a name has no place in the value, but it is posted.
    for (const child of node.children()) if (typeof child.name === 'symbol' && !child.disabled) visit(child);
  }
  visit(root, []);
  // An error about a hidden or a disabled input must not land on a field with a similar name.
  for (const { name } of page?.inputs() ?? []) {
    if (name && !posted.has(name)) targets.push({ isField: true, names: [name] });
    posted.add(name);
  }
  return targets;
}
