import { logErrorOnce } from '../../shared/faults.js';
import { fails, invalid, unavailable, type Invalid } from '../../shared/results.js';
import { setOwnProperty } from '../../shared/values.js';
import { isContainer, nodeOf, type Node } from '../nodes/node.js';
import { emptyContainerValue } from '../nodes/tree.js';
import type { SchemaIssue, StandardSchema } from '../types.js';
import type { Rule } from './rule.js';

/**
 * One issue of a schema, with the control that it is about. `key` is `required` if that control is empty or disabled.
 */
interface LocatedIssue {
  node: Node;
  key?: string;
  failure: Invalid;
}

/** Builds the input for a schema. Empty and disabled controls are left out, except those in `included`. */
function schemaInputOf(node: Node, included: Set<Node>): unknown {
  if (!isContainer(node)) return node.blank && !included.has(node) ? undefined : node.value;
  const input = emptyContainerValue(node);
  for (const [key, child] of node.entries()) {
    const item = schemaInputOf(child, included);
    if (item !== undefined || typeof key === 'number') setOwnProperty(input, key, item);
  }
  for (const child of node.children())
    if (child.disabled && included.has(child)) setOwnProperty(input, child.name as string, child.value);
  return input;
}

/** The control that an issue is about: the deepest control that exists on the issue's path. */
function nodeOfIssue(node: Node, { path = [] }: SchemaIssue): Node {
  for (const segment of path) {
    const key = String(typeof segment === 'object' ? segment.key : segment);
    const child = isContainer(node) && (node.kind === 'array' ? node.enabledChild(key) : node.child(key));
    if (!child) break;
    node = child;
    if (child.disabled) break;
  }
  return node;
}

/**
 * Whether an issue makes the schema fail. An issue on a disabled or read-only control does not, because the person
 * could not correct it. An issue on a field whose text did not parse does.
 */
const failsSchema = ({ node }: LocatedIssue): boolean => node.validates || (!node.disabled && node.value === undefined);

/** Like `promise.then(next)`, but stays synchronous when `result` is no promise. */
function andThen<T, Next>(result: T | Promise<T>, next: (settled: T) => Next | Promise<Next>): Next | Promise<Next> {
  return (result as Partial<Promise<T>>).then ? (result as Promise<T>).then(next) : next(result as T);
}

function validate(schema: StandardSchema, root: Node): unknown {
  const issuesFromSchema = (included: Node[]): LocatedIssue[] | Promise<LocatedIssue[]> =>
    andThen(schema['~standard'].validate(schemaInputOf(root, new Set(included))), ({ issues = [] }) =>
      Array.from(issues, (issue): LocatedIssue => {
        const node = nodeOfIssue(root, issue);
        return node.disabled || node.skipsRules
          ? { node, key: 'required', failure: fails('required') }
          : { node, failure: invalid(issue.message) };
      }),
    );
  const emptyNodesIn = (parts: LocatedIssue[]): Node[] => parts.filter(({ key }) => key).map(({ node }) => node);

  // For an empty field, `.optional()` wants the key left out, and `.nullable()` wants `null`. A schema does not say
  // which it has, so try without the empty fields, then with those that it missed, then with only those that took
  // `null`.
  const found = andThen(issuesFromSchema([]), (first) => {
    const missingNodes = emptyNodesIn(first);
    if (!missingNodes.length) return first;
    return andThen(issuesFromSchema(missingNodes), (second) => {
      const stillMissing = new Set(emptyNodesIn(second));
      const nullable = missingNodes.filter((empty) => !stillMissing.has(empty));
      if (!nullable.length) return first;
      return nullable.length < missingNodes.length ? issuesFromSchema(nullable) : second;
    });
  });
  const toFailurePart = (part: LocatedIssue): object => ({ ...part, on: part.node === root ? undefined : part.node });
  const verdict = andThen(
    found,
    (parts) => !parts.some(failsSchema) || { ...invalid(), parts: parts.map(toFailurePart) },
  );
  if (!(verdict instanceof Promise)) return verdict;
  return verdict.catch((cause: unknown) => {
    logErrorOnce(root, 'A schema threw.', cause);
    return unavailable(cause);
  });
}

export function schemaRule(schema: StandardSchema): Rule {
  return { schema: true, onEmpty: true, validate: (_value, _text, { control }) => validate(schema, nodeOf(control)) };
}
