import type { Member } from '../../dom/bind/member.js';
import { showSubmitFailure } from '../../dom/submit/response.js';
import type { ShowRefusalReason } from '../../dom/submit/response.js';
import { fieldOf } from '../../dom/tree.js';
import { formProperty } from '../../dom/util.js';

/**
 * Whether a chosen file can still be read. The browser refuses if the file has since been changed or deleted on disk.
 */
async function isReadable(file: File): Promise<boolean> {
  const reader = file.stream().getReader();
  try {
    await reader.read();
    await reader.cancel();
    return true;
  } catch {
    return false;
  }
}

/** If any of the files cannot be read, returns a refusal that asks the person to choose that file again. */
export async function refuseUnreadableFiles(member: Member, files: File[]): Promise<ShowRefusalReason | undefined> {
  const readable = await Promise.all(files.map(isReadable));
  const unreadable = files.filter((_, index) => !readable[index]);
  if (!unreadable.length) return undefined;
  return () => {
    const controls = [...formProperty(member.form!, 'elements')] as HTMLInputElement[];
    const inputs = controls.filter((input) => [...(input.files ?? [])].some((file) => unreadable.includes(file)));
    for (const input of inputs) {
      // Clear the input, since choosing the same file again would otherwise fire no `change` event.
      input.value = '';
      fieldOf(input)?.binding?.checkForEdit(true);
    }
    // A file that a script added to the `FormData` has no input, so its message goes on the form.
    for (const { node } of inputs.length ? inputs.map((input) => fieldOf(input) ?? member) : [member]) {
      showSubmitFailure(node, 'send.file');
    }
    return true;
  };
}
