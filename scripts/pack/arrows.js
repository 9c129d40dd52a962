import { readModule, walk } from './syntax.js';

/**
 * Writes a minified module's functions as arrows where that changes nothing. `function a(e){return e}` becomes
 * `var a=e=>{return e}`, which a minifier shortens, and one way of writing a function repeats more than two.
 */
export function withArrows(code) {
  const { program, scopes } = readModule(code);
  const mayBeClass = new Set();
  const calledAtOnce = [];
  walk(program, (node) => {
    if (node.type === 'NewExpression') mayBeClass.add(node.callee.name);
    if (node.operator === 'instanceof') mayBeClass.add(node.right.name);
    if (node.property?.name === 'prototype') mayBeClass.add(node.object?.name);
    if (node.superClass) mayBeClass.add(node.superClass.name);
    if (node.type === 'CallExpression' && node.callee.type === 'FunctionExpression') calledAtOnce.push(node.callee);
  });
  const scopeOf = new Map(scopes.map((scope) => [scope.block, scope]));
  function canBeArrow(node) {
    let usesOwn = node.generator || scopeOf.get(node).set.get('arguments').references.length > 0;
    walk(node, ({ type }) => (usesOwn ||= type === 'ThisExpression' || type === 'MetaProperty'));
    return !usesOwn;
  }

  const declared = program.body.filter(
    (node) => node.type === 'FunctionDeclaration' && !mayBeClass.has(node.id.name) && canBeArrow(node),
  );
  const asArrow = (node, open = '', close = '') => [
    [node.start, code.indexOf('(', node.start), `${open}${node.async ? 'async' : ''}`],
    [node.body.start, node.body.start, '=>'],
    [node.end - 1, node.end, `}${close}`],
  ];
  // Only an arrow that is called at once gets brackets. Oxc keeps needless ones, as a hint to compile the function
  // early.
  const edits = [
    ...declared.flatMap((node) => asArrow(node)),
    ...calledAtOnce.filter((node) => !node.id && canBeArrow(node)).flatMap((node) => asArrow(node, '(', ')')),
  ];
  edits.sort(([a], [b]) => a - b);
  function edited(start, end) {
    let text = '';
    for (const [from, to, replacement] of edits.filter(([from]) => from >= start && from < end)) {
      text += code.slice(start, from) + replacement;
      start = to;
    }
    return text + code.slice(start, end);
  }

  // A declaration holds from the start of the module, so its variable goes there.
  return [
    ...declared.map(({ id, start, end }) => `var ${id.name}=${edited(start, end)};`),
    ...program.body.filter((node) => !declared.includes(node)).map(({ start, end }) => `${edited(start, end)};`),
  ].join('');
}
