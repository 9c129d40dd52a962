// Splits a module into its top-level statements, and finds how far each may be moved.
import { readModule } from './syntax.js';

/**
 * The statements in order, with `var a, b` as two. Each has:
 * - `text`.
 * - `canMove`: it only defines something, such as a function or a constant. The others must keep their order.
 * - `after` and `before`: the statements that it must stay behind, and ahead of.
 */
export function statementsOf(code) {
  const { program, scopes } = readModule(code);
  const statements = program.body.flatMap((node) =>
    node.type === 'VariableDeclaration'
      ? node.declarations.map((part) => create(part, `${node.kind} ${code.slice(part.start, part.end)};`))
      : create(node, `${code.slice(node.start, node.end)};`),
  );
  const holderOf = ({ start }) => statements.find(({ node }) => start < node.end);

  /** The statement that gives each variable its only value. */
  const constants = new Map();
  for (const { name, identifiers, references } of scopes[1].variables) {
    const holders = identifiers.map(holderOf);
    for (const { identifier } of references) holderOf(identifier).uses.push(...holders);
    const isReassigned = references.some((use) => use.isWrite() && use.identifier !== identifiers[0]);
    if (holders.length === 1 && !isReassigned) constants.set(name, holders[0]);
  }

  for (const statement of statements) {
    const { type, id, init } = statement.node;
    if (constants.get(id?.name) !== statement) continue;
    const reads = type === 'FunctionDeclaration' ? [] : namesRead(init).map((name) => constants.get(name));
    if (type === 'ClassDeclaration' || !reads.every((read) => read?.node.start < statement.node.start)) continue;
    statement.canMove = true;
    for (const read of reads) keepInOrder(read, statement);
  }
  keepAheadOfUse(statements);
  return statements;
}

const create = (node, text) => ({ node, text, canMove: false, uses: [], after: [], before: [] });

function keepInOrder(first, second) {
  if (first.node.type === 'FunctionDeclaration') return;
  first.before.push(second);
  second.after.push(first);
}

/** Stands among the names that an expression reads for anything else that it may do. No constant has this name. */
const UNKNOWN = '?';
const COLLECTIONS = ['Map', 'Set', 'WeakMap', 'WeakSet'];

/** The variables that are read when an expression is evaluated. */
function namesRead(node) {
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [];
    case 'Identifier':
      return [node.name];
    case 'TemplateLiteral':
      return node.expressions.length ? [UNKNOWN] : [];
    case 'UnaryExpression':
      return node.argument.type === 'Literal' ? [] : [UNKNOWN];
    case 'ArrayExpression':
      return node.elements.flatMap(namesRead);
    case 'ObjectExpression':
      return node.properties.flatMap(namesRead);
    case 'Property':
      return node.computed ? [UNKNOWN] : namesRead(node.value);
    case 'NewExpression':
      return COLLECTIONS.includes(node.callee.name) && !node.arguments.length ? [] : [UNKNOWN];
    case 'ClassExpression':
      return node.body.body.some(runsWithClass) ? [UNKNOWN] : namesRead(node.superClass);
    default:
      return [UNKNOWN];
  }
}

const runsWithClass = (member) => member.computed || member.static || member.type === 'StaticBlock';

/**
 * Keeps each definition ahead of the code that may need it. A statement that runs may call all that it mentions, at any
 * depth, or store it for a later statement to call. So once a definition is in reach, it may not pass any that runs.
 */
function keepAheadOfUse(statements) {
  const reached = new Set();
  let waiting = [];
  for (const statement of statements) {
    if (statement.canMove) {
      waiting.push(statement);
      continue;
    }
    const found = new Set([statement]);
    for (const each of found) {
      if (!reached.has(each)) for (const used of each.uses) found.add(used);
      reached.add(each);
    }
    for (const definition of waiting) if (reached.has(definition)) keepInOrder(definition, statement);
    waiting = waiting.filter((definition) => !reached.has(definition));
  }
}
