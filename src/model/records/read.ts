import { copy } from '../../shared/values.js';
import { isArray } from '../nodes/array.js';
import { isField } from '../nodes/field.js';
import { isScope, type Node } from '../nodes/node.js';
import type { ScopeNode } from '../nodes/scope.js';
import { mapChildren } from '../nodes/tree.js';

/** A deep copy of the value, not frozen, which the caller may change. */
export function copyValue(node: Node): unknown {
  return isScope(node) ? mapChildren(node, copyValue) : copy(node.value);
}

/** The value, with the disabled controls too. */
export function rawValue(node: Node): unknown {
  if (!isScope(node)) return copy(node.value);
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
  if (isArray(node)) return node.initialRows.flatMap(([row, value]) => (row.disabled ? [] : [value]));
  return mapChildren(node as ScopeNode, initialValue);
}

/**
 * The part of the value that differs from the initial value. An array is returned whole if it differs, else
 * `undefined`.
 */
export function changes(node: Node): unknown {
  if (node.kind !== 'group') return node.differs ? copyValue(node) : undefined;
  const group = node as ScopeNode;
  const differs = (child: Node): boolean =>
    child.kind === 'group' ? (child as ScopeNode).entries().some(([, each]) => differs(each)) : child.differs;
  return mapChildren(
    group,
    changes,
    group.entries().filter(([, child]) => differs(child)),
  );
}
