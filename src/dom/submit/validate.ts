import { batch } from '../../model/batch.js';
import { prepareSubmit } from '../../model/interaction.js';
import type { Node } from '../../model/nodes/node.js';
import type { Member } from '../bind/member.js';
import { recheckIdReferences } from '../bind/references.js';
import { catchUp } from '../scheduler.js';
import { validateUnboundInputs, showAndFocusErrors } from '../show/problems.js';
import { memberAndDescendants } from '../tree.js';

/**
 * Updates the model from the rows and inputs in and below `member`, including changes that fired no event. Then calls
 * `validate` on the member's node, in the same batch.
 */
export function syncAndValidate<Result>(member: Member, validate: (node: Node) => Result): Result {
  recheckIdReferences();
  catchUp(member);
  const behaviours = memberAndDescendants(member).flatMap((each) => each.behaviours);
  for (const behaviour of behaviours) behaviour.syncRows?.();
  catchUp(member);
  return batch(() => {
    for (const behaviour of behaviours) behaviour.syncText?.();
    return validate(member.node);
  });
}

/**
 * Validates a member and waits for its async checks. Then shows the errors inside, and focuses the first. Resolves to
 * true if there are none.
 */
export async function validateAndShowErrors(member: Member): Promise<boolean> {
  syncAndValidate(member, prepareSubmit);
  const valid = await member.node.settled();
  if (!valid) showAndFocusErrors(member);
  return valid && validateUnboundInputs(member, member.element.querySelectorAll(':invalid:not(form)'), true);
}
