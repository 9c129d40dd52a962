// Finds every small fault that could be put into src/, and draws some of them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const { SyntaxKind: Kind } = ts;

/** Language catalogues and CSS text. */
const NOT_CODE = /^src\/messages\/(locales\/|english\.ts)|\/styles\.ts$|\.d\.ts$/;
const OFF_BY_ONE = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };

export const hash = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);

/**
 * Gives the text of each file, and all the `faults`. A fault puts `text` in place of `start` to `end`. Its `probe` is
 * the expression that a test must reach to meet it. `when` is the value there with which the fault takes another path:
 * dropping `b` from `a && b` matters when `b` is false.
 */
export function readSource() {
  const files = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && !NOT_CODE.test(file))
    .sort();
  const texts = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));
  const faults = files.flatMap((file) => faultsIn(file, texts.get(file))).map((fault, id) => ({ ...fault, id }));
  return { texts, faults };
}

/** Every fault is as likely as any other. A larger count gives the same faults first. */
export function draw(faults, seed, count) {
  return faults
    .map((fault) => [hash(`${seed} ${fault.id}`), fault])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, count)
    .map(([, fault]) => fault);
}

export const withFault = (text, fault) => text.slice(0, fault.start) + fault.text + text.slice(fault.end);

export const describe = ({ file, line, kind, code }) => `${file}:${line} ${kind}: ${code}`;

function faultsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const faults = [];
  const rangeOf = (node) => ({ start: node.getStart(), end: node.end });

  function add(kind, node, text, probed, more) {
    const line = source.getLineAndCharacterOfPosition(probed.getStart()).line + 1;
    const code = (kind === 'dropped clause' ? probed : node).getText().replace(/\s+/g, ' ').slice(0, 110);
    const owner = ts.findAncestor(node.parent, ts.isFunctionLike)?.pos;
    faults.push({ file, line, kind, code, owner, ...rangeOf(node), text, probe: rangeOf(probed), ...more });
  }

  function visit(node) {
    if (ts.isExpressionStatement(node) && node.expression.expression?.kind !== Kind.SuperKeyword) {
      add('dropped statement', node, ';', node.expression);
    }
    if (ts.isIfStatement(node) && !node.elseStatement && leaves(node.thenStatement)) {
      add('dropped guard', node, ';', node.expression, { when: true, onlyThen: isPure(node.expression) });
    }
    if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
      const condition = node.condition ?? node.expression;
      add('flipped condition', condition, `!(${condition.getText()})`, condition);
    }
    if (ts.isBinaryExpression(node)) {
      const { left, right } = node;
      const operator = node.operatorToken.getText();
      if (operator in OFF_BY_ONE) {
        add(
          `${OFF_BY_ONE[operator]} for ${operator}`,
          node,
          [left.getText(), OFF_BY_ONE[operator], right.getText()].join(' '),
          node,
        );
      }
      if (operator === '&&' || operator === '||') {
        for (const [clause, other] of [
          [left, right],
          [right, left],
        ]) {
          // In `a && b && c`, the clauses are `a`, `b` and `c`, and `a && b` is not one more.
          if (clause.operatorToken?.kind === node.operatorToken.kind) continue;
          const onlyThen = isPure(clause) && (clause === left || isCondition(node));
          add('dropped clause', node, other.getText(), clause, { when: operator === '||', onlyThen });
        }
      }
    }
    ts.forEachChild(node, visit);
  }

  visit(source);
  return faults;
}

function leaves(statement) {
  if (ts.isBlock(statement)) return statement.statements.length > 0 && leaves(statement.statements.at(-1));
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || ts.isBreakOrContinueStatement(statement);
}

/** Whether an expression only reads, so that leaving it out can change nothing but its value. */
function isPure(node) {
  const operator = node.operatorToken?.kind ?? node.operator;
  const assigns = operator >= Kind.FirstAssignment && operator <= Kind.LastAssignment;
  const counts = operator === Kind.PlusPlusToken || operator === Kind.MinusMinusToken;
  const calls = ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node);
  if (assigns || counts || calls || ts.isAwaitExpression(node) || ts.isDeleteExpression(node)) return false;
  return !ts.forEachChild(node, (child) => !isPure(child));
}

/** Whether only the truth of an expression is used, and not its value. */
function isCondition(node) {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || /^(&&|\|\|)$/.test(parent.operatorToken?.getText())) {
    return isCondition(parent);
  }
  return ts.isIfStatement(parent) || parent.condition === node || parent.operator === Kind.ExclamationToken;
}
