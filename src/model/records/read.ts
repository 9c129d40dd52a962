import { copy } from '../../shared/values.js';
import { isArrayNode } from '../nodes/array.js';
import { isField } from '../nodes/field.js';
import { isContainer, type Node } from '../nodes/node.js';
import type { ContainerNode } from '../nodes/container.js';
import { mapChildren } from '../nodes/tree.js';

/** A deep copy of the value, not frozen, which the caller may change. */
export function copyValue(node: Node): unknown {
  return isContainer(node) ? mapChildren(node, copyValue) : copy(node.value);
}

/** The value, with the disabled controls too. */
export function rawValue(node: Node): unknown {
  if (!isContainer(node)) return copy(node.value);
  const named = [...node.children()].filter(({ name }) => typeof name !== 'symbol');
  return mapChildren(
    node,
    rawValue,
    named.map((child) => [child.name as string | number, child]),
  );
}

/** The value that a reset would give. */
export function initialValue(node: Node): unknown {
  if (isField(node)) return node.initial.value;
  if (isArrayNode(node)) return node.initialRows.flatMap(([row, value]) => (row.disabled ? [] : [value]));
  return mapChildren(node as ContainerNode, initialValue);
}

/**
 * The part of the value that differs from the initial value. An array is returned whole if it differs, else
 * `undefined`.
 */
export function changes(node: Node): unknown {
  if (node.kind !== 'group') return node.differs ? copyValue(node) : undefined;
  const group = node as ContainerNode;
  const differs = (child: Node): boolean =>
    child.kind === 'group' ? (child as ContainerNode).entries().some(([, each]) => differs(each)) : child.differs;
  return mapChildren(
    group,
    changes,
    group.entries().filter(([, child]) => differs(child)),
  );
}
