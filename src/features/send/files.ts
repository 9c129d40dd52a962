import type { Member } from '../../dom/bind/member.js';
import { showUnsent } from '../../dom/submit/response.js';
import type { Refusal } from '../../dom/submit/response.js';
import { fieldOf } from '../../dom/tree.js';
import { formProperty } from '../../dom/util.js';

/** A browser will not read a file that has changed on disk, or has gone, since it was chosen. */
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

/** If one of the files cannot be read, gives the refusal that asks for it again. */
export async function checkFiles(member: Member, files: File[]): Promise<Refusal | undefined> {
  const readable = await Promise.all(files.map(isReadable));
  const unreadable = files.filter((_, index) => !readable[index]);
  if (!unreadable.length) return undefined;
  return () => {
    const controls = [...formProperty(member.form!, 'elements')] as HTMLInputElement[];
    const inputs = controls.filter((input) => [...(input.files ?? [])].some((file) => unreadable.includes(file)));
    for (const input of inputs) {
      // Choosing the file that an input already has fires no event.
      input.value = '';
      fieldOf(input)?.binding?.followScript(true);
    }
    // A file that a script added to the entries has no input.
    for (const { node } of inputs.length ? inputs.map((input) => fieldOf(input) ?? member) : [member]) {
      showUnsent(node, 'send.file');
    }
    return true;
  };
}
