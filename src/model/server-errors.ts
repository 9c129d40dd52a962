import type { ErrorKind, Path } from '../shared/types.js';
import type { Node } from './nodes/node.js';

/** One error from a server: an `Issue`, or an RFC 9457 `{ pointer, detail }`. */
export interface ServerError {
  readonly path?: Path | string;
  readonly pointer?: string;
  readonly key?: string;
  readonly kind?: ErrorKind;
  readonly message?: string;
  readonly detail?: string;
}

export interface ErrorsByName {
  readonly [name: string]: string | readonly (string | ErrorsByName)[] | ErrorsByName | null | undefined;
}

export type ServerErrors = readonly (ServerError | string)[] | ErrorsByName | string | null | undefined;

/**
 * Notes where each control is and what it holds, and gives a function that sets errors about that data. So an error
 * follows a row that has moved meanwhile, and one about text that has been replaced never lands.
 */
export type ErrorSetter = (root: Node) => (errors: ServerErrors) => unknown;
