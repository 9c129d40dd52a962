import { invariantEntries } from '../http/aspnet.js';
import { tokenHeaders } from '../http/csrf.js';
import { waitForRetryAfter, noteRetryAfter } from '../http/retry-after.js';
import { findReferencedNode } from '../model/nodes/dependencies.js';
import type { FieldNode } from '../model/nodes/field.js';
import { nodeOf, type Node } from '../model/nodes/node.js';
import { pageOf } from '../model/page.js';
import type { AsyncValidatorObject, AsyncValidatorOptions, ValidatorContext } from '../model/types.js';
import { logErrorOnce } from '../shared/faults.js';
import { unavailable } from '../shared/results.js';
import type { Untyped } from '../shared/types.js';
import { asPropertyBag, toJSON } from '../shared/values.js';
import { verdictOfRemoteReply } from './remote-reply.js';

/** The options of `remote()`, beside those of every async validator. */
export interface RemoteOptions<T = Untyped> extends AsyncValidatorOptions {
  /** The request's method. Default: `POST`. `GET` and `HEAD` use the query string. */
  method?: string;
  /** More headers, as for `fetch`. They replace the default headers of the same name. */
  headers?: RequestInit['headers'];
  /** Whether cookies are sent, as for `fetch`. */
  credentials?: RequestInit['credentials'];
  /**
   * What is sent. The default, `'json'`, is `{ name, value }`. `'form'` sends the value as a form would, under its
   * input's name.
   *
   * A function gives the body itself. A string, `FormData` or `URLSearchParams` goes as it is, and anything else as
   * JSON. If the function throws, the check could not run.
   */
  body?: 'json' | 'form' | ((value: T, context: ValidatorContext) => unknown);
  /**
   * The names of other controls whose values are sent too. A change to one of them asks again. In JSON, a control
   * called `name` or `value` goes as `with.name` or `with.value`. A disabled control is left out.
   */
  with?: readonly string[];
  /**
   * Reads the reply, in place of the built-in rules and size limit. It gives what an async validator would. If it
   * throws, the check could not run.
   */
  interpret?: (response: Response) => unknown;
}

/** The name that a value is sent under. A row of an array has only an index, so it uses the array's name. */
function sentNameOf(node?: Node): string {
  return !node ? '' : typeof node.name === 'string' ? node.name : sentNameOf(node.parent);
}

/**
 * Encodes entries as a form would: as `FormData` (multipart) if there is a file, and otherwise as `URLSearchParams`.
 */
function toFormBody(entries: [string, unknown][]): FormData | URLSearchParams {
  const form = new FormData();
  for (const [name, value] of entries) {
    for (const item of [value ?? ''].flat()) {
      form.append(name, typeof item === 'string' || item instanceof Blob ? item : JSON.stringify(item));
    }
  }
  return [...form.values()].some((item) => item instanceof Blob) ? form : toQuery(form);
}

const toQuery = (data: unknown): URLSearchParams => new URLSearchParams(data as string);

/** The body of a check: the control's serialized value, and the values of the enabled controls in `others`. */
function requestBodyOf(node: Node, others: [string, Node][], asForm: boolean): unknown {
  const sent = others.filter(([, other]) => !other.disabled);
  if (asForm) {
    const all: [string, Node][] = [[sentNameOf(node), node], ...sent];
    const inputNames = new Set(
      pageOf(node)
        ?.inputs()
        .map(({ name }) => name),
    );
    const entries = all.flatMap(([key, each]): [string, unknown][] => {
      const name = pageOf(each)?.inputName(each) ?? key;
      return [[name, each.toJSON()], ...invariantEntries(inputNames, [[name, (each as FieldNode).pipeline?.codec]])];
    });
    return toFormBody(entries);
  }
  // The body already has the keys `name` and `value`, so a field with such a name is sent as `with.name` or
  // `with.value`.
  const entries = sent.map(([name, other]) => [name.replace(/^(name|value)$/, 'with.$1'), other.toJSON()]);
  return { name: sentNameOf(node), value: node.toJSON(), ...Object.fromEntries(entries) };
}

/**
 * Asks a server whether the value is acceptable. It waits 300 ms, and then posts `{ name, value }` as JSON, with the
 * serialized value and `Accept: application/json`. It follows no redirect, and a newer edit aborts it. The error key is
 * `remote`.
 *
 * - Passes: a 2xx with no body, `true`, `"true"`, `{ "valid": true }` or `{ "available": true }`.
 * - Fails: a 2xx with `false`, `{ "valid": false }`, `{ "available": false }` or another JSON string, which is the
 *   message. Also any 409, and a 400 or 422 with one of those refusals or with a message.
 * - Could not check: no network, a timeout, a redirect, an empty 202, any other status, an HTML page, a 400 or 422 that
 *   says nothing, unknown JSON, or a body over 64 kB.
 *
 * Errors are read as `setErrors` reads them. The message is the first about this field, or about a field in `with`, or
 * else about no field. A refusal that is only about other fields means that the check could not run, and the console
 * names the field. After a 429 or a 503 with `Retry-After`, the next check waits that long.
 *
 * In a page, a request to the page's own origin carries the CSRF token:
 * - `X-CSRFToken`, from the field `csrfmiddlewaretoken` or `csrf_token`, or the cookie `csrftoken`.
 * - `X-CSRF-Token`, from the field `authenticity_token`, `_token`, `_csrf`, `_csrf_token` or `_csrfToken`, or from
 *   `<meta name="csrf-token">` or `<meta name="_csrf">`. For the last, `<meta name="_csrf_header">` may name the
 *   header.
 * - `RequestVerificationToken`, from the field `__RequestVerificationToken`.
 * - `X-XSRF-TOKEN`, from the cookie `XSRF-TOKEN`.
 *
 * For another scheme, or a model with no elements, pass `headers`. A relative address needs a page, so on a server give
 * the model your own lookup instead.
 *
 * @example
 * ```ts
 * const name = new FormControl({
 *   validators: [minLength(3)],
 *   asyncValidators: [remote('/names/free', { updateOn: 'blur', skipUnchanged: true })],
 * });
 * // The server is not asked until the other rules pass.
 * name.setViewValue('al');
 * name.pending; // => false
 * ```
 */
export function remote<T = Untyped>(url: string | URL, given: RemoteOptions<T> = {}): AsyncValidatorObject<T> {
  const {
    method = 'POST',
    headers,
    credentials,
    body,
    with: names = [],
    interpret,
    debounce = 300,
    ...options
  } = given;
  if (typeof body === 'string' && body !== 'json' && body !== 'form') {
    throw new RangeError(`A check has no body "${body}". Use "json" or "form".`);
  }

  async function askServer(value: T, context: ValidatorContext): Promise<unknown> {
    const { control, signal } = context;
    const node = nodeOf(control);
    // The constructor checks an initial value before the control is in its group. Wait a microtask for its name and
    // siblings.
    if (control.pristine && (!sentNameOf(node) || names.length)) await undefined;
    const others = names.map((name): [string, Node] => {
      context.get(name);
      const other = findReferencedNode(node, [name]);
      if (other) return [name, other];
      const mistake = `A remote check is to go with "${name}", but no field has that name.`;
      logErrorOnce(node, mistake);
      throw new RangeError(mistake);
    });
    const data =
      typeof body === 'function' ? toJSON(await body(value, context)) : requestBodyOf(node, others, body === 'form');
    const isForm = data instanceof FormData || data instanceof URLSearchParams;
    const isEncoded = isForm || typeof data === 'string';
    const inQuery = /^(get|head)$/i.test(method);
    if (!globalThis.location && !/^[a-z]+:/i.test(`${url}`)) {
      logErrorOnce(given, `remote('${url}') needs a page. On a server, give the model your own lookup in its place.`);
    }
    // `new Request` resolves a relative address as `fetch` does, against the page's `<base>`.
    const target = new URL(new Request(url).url);
    if (inQuery) {
      target.search += `${target.search && '&'}${toQuery(isEncoded ? data : toFormBody(Object.entries(asPropertyBag(data))))}`;
    }
    await waitForRetryAfter(target, options.timeout ?? 10_000, signal);

    const page = target.origin === globalThis.location?.origin && pageOf(node);
    const sent = new Headers(page ? tokenHeaders(document, page.inputs()) : {});
    sent.set('Accept', 'application/json');
    if (!inQuery && !isForm) sent.set('Content-Type', 'application/json');
    new Headers(headers).forEach((text, name) => sent.set(name, text));

    const response = await fetch(target, {
      method: method.toUpperCase(),
      headers: sent,
      body: inQuery ? undefined : isEncoded ? data : JSON.stringify(data),
      credentials,
      signal,
      redirect: 'manual',
      cache: 'no-store',
    });
    noteRetryAfter(target, response);
    if (interpret) return interpret(response);
    const nodes = others.map(([, other]) => other);
    return (await verdictOfRemoteReply(response, node, nodes, signal)) ?? true;
  }
  // Catch every exception as `unavailable`. A rejection with a plain `Error` would mean that the value is invalid.
  return {
    name: 'remote',
    debounce,
    validate: (value, _view, context) => askServer(value, context).catch(unavailable),
    ...options,
  };
}
