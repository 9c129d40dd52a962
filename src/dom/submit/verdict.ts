import { batch } from '../../model/batch.js';
import { trySubmit } from '../../model/interaction.js';
import type { Node } from '../../model/nodes/node.js';
import type { Member } from '../bind/member.js';
import { checkReferences } from '../bind/references.js';
import { catchUp } from '../scheduler.js';
import { checkUnbound, showAndFocusErrors } from '../show/problems.js';
import { membersFrom } from '../tree.js';

/** Takes in what the inputs in and below a member really hold, and in the same batch has its control judged. */
export function takeInAndJudge<Result>(member: Member, judge: (node: Node) => Result): Result {
  checkReferences();
  catchUp(member);
  const behaviours = membersFrom(member).flatMap((each) => each.behaviours);
  for (const behaviour of behaviours) behaviour.takeInRows?.();
  catchUp(member);
  return batch(() => {
    for (const behaviour of behaviours) behaviour.takeInText?.();
    return judge(member.node);
  });
}

/** Waits for checks, shows the errors inside, focuses the first, and resolves to whether all is well. */
export async function reportErrors(member: Member): Promise<boolean> {
  takeInAndJudge(member, trySubmit);
  const valid = await member.node.settled();
  if (!valid) showAndFocusErrors(member);
  return valid && checkUnbound(member, member.element.querySelectorAll(':invalid:not(form)'), true);
}
