// Finds which names of a minified module may be changed, and which of them must stay apart.
import { readModule, walk } from './syntax.js';

/**
 * The variables and `#private` members that have a name of one letter, in order of first mention. Each has:
 * - `name`, and `places`: the offsets at which the name is written.
 * - `rivals`: those that must have another name, as one would hide the other.
 * - `isFixed`: it is a global, or its name has a second meaning, as in `{ a }` or `export { a }`.
 */
export function variablesOf(code) {
  const { program, scopes } = readModule(code);
  const all = [...scopedVariables(scopes), ...privateMembers(program)];
  const shorthands = new Set();
  walk(program, ({ shorthand, key, type, local, exported }) => {
    if (shorthand) shorthands.add(key.start);
    if (type === 'ExportSpecifier' && local.start === exported.start) shorthands.add(local.start);
  });
  for (const variable of all) {
    variable.places = [...new Set(variable.places)].sort((a, b) => a - b);
    variable.rivals = [...variable.rivals];
    variable.isFixed ||= variable.places.some((place) => shorthands.has(place));
  }
  return all.sort((a, b) => a.places[0] - b.places[0]);
}

const isShort = ({ name }) => name.length === 1;
const isVar = ({ defs }) => defs.some(({ parent }) => parent?.kind === 'var');
const create = (name, isFixed = false) => ({ name, isFixed, places: [], rivals: new Set() });

function makeRivals(these, those) {
  for (const one of these) {
    for (const other of those) {
      if (one === other) continue;
      one.rivals.add(other);
      other.rivals.add(one);
    }
  }
}

function scopedVariables([globalScope, ...scopes]) {
  const found = new Map();
  function entry({ name, identifiers }) {
    // A class's name is declared both outside and inside the class, so a variable is known by where it is declared.
    const key = identifiers?.[0].start ?? name;
    if (!found.has(key)) found.set(key, create(name, !identifiers));
    return found.get(key);
  }
  const usedFromOutside = (scope) => scope.through.map(({ resolved, identifier }) => resolved ?? identifier);

  for (const global of usedFromOutside(globalScope).filter(isShort)) entry(global).places.push(global.start);
  for (const scope of scopes) {
    const own = scope.variables.filter(isShort);
    if (!own.length) continue;
    for (const variable of own) {
      const mentions = [...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)];
      entry(variable).places.push(...mentions.map(({ start }) => start));
    }
    const others = [
      ...usedFromOutside(scope),
      // A block may not hide a `var` that it holds, nor the parameter of its `catch`.
      ...scope.variableScope.variables.filter(isVar),
      ...(scope.upper.type === 'catch' ? scope.upper.variables : []),
    ];
    makeRivals(own.map(entry), [...new Set([...own, ...others])].filter(isShort).map(entry));
  }
  return found.values();
}

function privateMembers(program) {
  const found = [];
  /** The members that each node can see, the innermost class's first. */
  const visible = new Map();
  walk(program, (node, parent) => {
    let members = visible.get(parent);
    if (node.type === 'ClassBody') {
      const keys = node.body.flatMap(({ key }) => (key?.type === 'PrivateIdentifier' && isShort(key) ? key.name : []));
      const own = [...new Set(keys)].map((name) => create(name));
      members = [...own, ...(members ?? [])];
      makeRivals(own, members);
      found.push(...own);
    }
    if (members?.length) visible.set(node, members);
    if (node.type === 'PrivateIdentifier' && isShort(node))
      members.find(({ name }) => name === node.name).places.push(node.start + '#'.length);
  });
  return found;
}
