import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** A module's syntax tree, and its scopes: the global one, the module's, and then the rest from the outside in. */
export function readModule(code) {
  const options = { ecmaVersion: 2022, sourceType: 'module' };
  const program = parse(code, { ...options, ranges: true });
  return { program, scopes: analyze(program, options).scopes };
}

/** Calls `visit(node, parent)` for each node of a syntax tree, from the top down. */
export function walk(node, visit, parent) {
  visit(node, parent);
  for (const key in node) {
    const value = node[key];
    if (value?.type) walk(value, visit, node);
    else if (Array.isArray(value)) for (const child of value) if (child?.type) walk(child, visit, node);
  }
}
