import { accept } from '../../../validators/accept.js';
import type { Adapter, Constraints } from './adapter.js';

export const fileAdapter: Adapter = {
  choice: 'required.file',
  read: ([input], initial) => (initial ? [] : [...input.files!]),
  write([input], view) {
    const transfer = new DataTransfer();
    for (const file of [view].flat()) if (file instanceof File) transfer.items.add(file);
    input.files = transfer.files;
  },
  constraints: (input): Constraints => (input.accept ? { accept: accept(input.accept) } : {}),
};
