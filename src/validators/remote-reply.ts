import { locateErrors } from '../http/locate.js';
import { readResponse } from '../http/reply.js';
import { verdictOf } from '../http/verdict.js';
import type { Node } from '../model/nodes/node.js';
import { isWithin, rootOf } from '../model/nodes/tree.js';
import { errorTargetsOf } from '../model/targets.js';
import { yesOrNoOf, messageOf } from '../shared/answers.js';
import { logErrorOnce } from '../shared/faults.js';
import { invalid, unavailable, type Verdict } from '../shared/results.js';
import { asPropertyBag } from '../shared/values.js';

/**
 * Turns the reply to a `remote` check into a verdict on `node`. `others` are the controls whose values were sent too. A
 * server that validates the whole form may also report on other fields, and those errors are not this field's.
 */
export async function verdictOfRemoteReply(
  response: Response,
  node: Node,
  others: Node[],
  signal: AbortSignal,
): Promise<Verdict> {
  const reply = await readResponse(response, signal);
  const answer = yesOrNoOf(reply.body);
  const isRefusal = reply.status === 400 || reply.status === 422;
  // For a body such as `{ email: ['Taken'] }`, `verdictOf` would show the first list that it finds, whichever field
  // that is about. Start from "unavailable", and let `locateErrors` below find this field's list.
  const hasOnlyLists = isRefusal && (answer ?? messageOf(reply.body)) === undefined;
  const verdict = hasOnlyLists ? unavailable(response) : verdictOf(reply, response);
  if (answer || !(verdict?.kind === 'invalid' || isRefusal)) return verdict;

  // In `{ valid: false, suggestion: 'ada2' }`, only `errors` can hold errors. The other properties are data.
  const errors = answer === false ? { errors: asPropertyBag(reply.body).errors } : reply.body;
  const problems = locateErrors(errors, errorTargetsOf(rootOf(node)), { isBody: true });
  const ownError =
    problems.find(({ target }) => isWithin(target?.node, node)) ??
    problems.find(({ target, path }) => others.includes(target?.node as Node) || path.join() === 'value');
  if (ownError) return invalid(ownError.message);
  const errorWithoutField = problems.find(({ target }) => !target?.node);
  const otherFieldError = problems.find(({ target }) => target?.node);
  if (errorWithoutField && (otherFieldError || verdict?.kind !== 'invalid')) return invalid(errorWithoutField.message);
  if (!otherFieldError) return verdict;
  if (answer === false) return invalid();
  const hint = 'Send that field too, with remote-with, or have the server check one field.';
  logErrorOnce(node, `A remote check was refused for another field, "${otherFieldError.path.join('.')}". ${hint}`);
  return unavailable(response);
}
