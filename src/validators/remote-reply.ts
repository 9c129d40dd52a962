import { locate } from '../http/locate.js';
import { readResponse } from '../http/reply.js';
import { verdictOf } from '../http/verdict.js';
import type { Node } from '../model/nodes/node.js';
import { isWithin, topOf } from '../model/nodes/tree.js';
import { targetsOf } from '../model/targets.js';
import { answerOf, messageOf } from '../shared/answers.js';
import { report } from '../shared/faults.js';
import { invalid, unavailable, type Verdict } from '../shared/results.js';
import { membersOf } from '../shared/values.js';

/** What a reply says about `node`, which was sent with `others`. A server may judge more fields than it was asked to. */
export async function judgeCheck(
  response: Response,
  node: Node,
  others: Node[],
  signal: AbortSignal,
): Promise<Verdict> {
  const reply = await readResponse(response, signal);
  const answer = answerOf(reply.body);
  const isRefusal = reply.status === 400 || reply.status === 422;
  // `verdictOf` would take any list in the body for messages, where `locate` knows which lists are.
  const hasOnlyLists = isRefusal && (answer ?? messageOf(reply.body)) === undefined;
  const verdict = hasOnlyLists ? unavailable(response) : verdictOf(reply, response);
  if (answer || !(verdict?.kind === 'invalid' || isRefusal)) return verdict;

  // Beside a plain "no", other members are facts, such as a suggestion.
  const errors = answer === false ? { errors: membersOf(reply.body).errors } : reply.body;
  const problems = locate(errors, targetsOf(topOf(node)), { isBody: true });
  const own =
    problems.find(({ target }) => isWithin(target?.node, node)) ??
    problems.find(({ target, path }) => others.includes(target?.node as Node) || path.join() === 'value');
  if (own) return invalid(own.message);
  const loose = problems.find(({ target }) => !target?.node);
  const foreign = problems.find(({ target }) => target?.node);
  if (loose && (foreign || verdict?.kind !== 'invalid')) return invalid(loose.message);
  if (!foreign) return verdict;
  if (answer === false) return invalid();
  const mend = 'Send that field too, with remote-with, or have the server check one field.';
  report(node, `A remote check was refused for another field, "${foreign.path.join('.')}". ${mend}`);
  return unavailable(response);
}
