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

/** A server's errors, in any shape that `setErrors` understands. */
export type ServerErrors = readonly (ServerError | string)[] | ErrorsByName | string | null | undefined;

/**
 * Call this when a request is sent. It records each control's path and value, and returns the function that shows the
 * reply's errors. An error then follows a row that has moved meanwhile, and is dropped if its field has been edited.
 */
export type ErrorSetter = (root: Node) => (errors: ServerErrors) => unknown;
