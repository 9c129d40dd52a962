import { countPathSteps } from '../shared/names.js';
import { isContainer, type Node } from './nodes/node.js';
import { pageOf } from './page.js';

/** A control that a server's error may be about: its value when the request was sent, and the names that it goes by. */
export interface ErrorTarget {
  /** Unset for an input that has no control, such as a hidden input. */
  node?: Node;
  isField: boolean;
  value?: unknown;
  /** The control's path in the form's value, such as `['lines', '0', 'qty']`. */
  path?: string[];
  /** The names that a server may use for the control. The first name spells out the whole path. */
  names: string[];
}

/** Lists the enabled controls below `root`, and the other inputs of its `<form>`, as targets for a server's errors. */
export function errorTargetsOf(root: Node): ErrorTarget[] {
  const page = pageOf(root);
  const targets: ErrorTarget[] = [];
  const listedNames = new Set<string | undefined>();
  function visit(node: Node, path?: string[]): void {
    const isField = !isContainer(node);
    const name = isField ? page?.inputName(node) : undefined;
    // Whether a name spells out the whole path. An input named `city` in the group `address` does not.
    const spellsWholePath = (text = ''): boolean => !!text && countPathSteps(text) >= path!.length;
    // Write the item's index into `lines[7][tags][]`. The 7 stays, because the rest of the row is posted under it.
    const nameWithIndex = node.parent?.kind === 'array' ? name?.replace(/\[\]$/, `.${path?.at(-1)}`) : name;
    const names = name ? [name] : [];
    if (path && !spellsWholePath(name))
      names.unshift(spellsWholePath(nameWithIndex) ? nameWithIndex! : path.join('.').replace('[].', '.'));
    listedNames.add(name);
    if (node !== root && names.length)
      targets.push({ node, isField, path, names, value: isField ? node.value : undefined });
    if (!isContainer(node)) return;
    for (const [key, child] of node.entries()) visit(child, path && [...path, String(key)]);
    // When two fields share a name, the second is not in the value. It is still posted, so an error may be about it.
    for (const child of node.children()) if (typeof child.name === 'symbol' && !child.disabled) visit(child);
  }
  visit(root, []);
  // List the hidden and disabled inputs too, so that an error about one of them does not land on a similarly named
  // field.
  for (const { name } of page?.inputs() ?? []) {
    if (name && !listedNames.has(name)) targets.push({ isField: true, names: [name] });
    listedNames.add(name);
  }
  return targets;
}
