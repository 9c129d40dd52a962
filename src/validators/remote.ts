import { ASPNET_TOKEN, INVARIANT } from '../http/aspnet.js';
import { tokenHeaders } from '../http/csrf.js';
import { awaitTurn, noteRetryAfter } from '../http/retry-after.js';
import type { FieldNode } from '../model/nodes/field.js';
import { nodeOf, type Node } from '../model/nodes/node.js';
import { pageOf } from '../model/page.js';
import type { AsyncValidatorObject, AsyncValidatorOptions, ValidatorContext } from '../model/types.js';
import { report } from '../shared/faults.js';
import { unavailable } from '../shared/results.js';
import type { Untyped } from '../shared/types.js';
import { membersOf, toJSON } from '../shared/values.js';
import { findNear } from './reach.js';
import { judgeCheck } from './remote-reply.js';

export interface RemoteOptions<T = Untyped> extends AsyncValidatorOptions {
  /** Default: `POST`. `GET` and `HEAD` use the query string. */
  method?: string;
  headers?: RequestInit['headers'];
  credentials?: RequestInit['credentials'];
  /**
   * `'form'` sends the value as a form would, under its input's name. A function gives what to send in place of
   * `{ name, value }`: a string, `FormData` and `URLSearchParams` go as they are.
   */
  body?: 'json' | 'form' | ((value: T, context: ValidatorContext) => unknown);
  /** The names of other controls whose values go too. A change to one asks again. */
  with?: readonly string[];
  /** Reads the reply, and gives what an async validator would. If it throws, the check could not run. */
  interpret?: (response: Response) => unknown;
}

/** A row has no name of its own, so it goes by its array's. */
function nameOf(node?: Node): string {
  return !node ? '' : typeof node.name === 'string' ? node.name : nameOf(node.parent);
}

/** Only files need the multipart encoding. */
function toForm(entries: [string, unknown][]): FormData | URLSearchParams {
  const form = new FormData();
  for (const [name, value] of entries) {
    for (const item of [value ?? ''].flat()) {
      form.append(name, typeof item === 'string' || item instanceof Blob ? item : JSON.stringify(item));
    }
  }
  return [...form.values()].some((item) => item instanceof Blob) ? form : toQuery(form);
}

const toQuery = (data: unknown): URLSearchParams => new URLSearchParams(data as string);

/** The value and those of `others`, by their names. */
function dataOf(node: Node, others: [string, Node][], asForm: boolean): unknown {
  const sent = others.filter(([, other]) => !other.disabled);
  if (asForm) {
    const all: [string, Node][] = [[nameOf(node), node], ...sent];
    const isAspNet = pageOf(node)
      ?.inputs()
      .some(({ name }) => name === ASPNET_TOKEN);
    const entries: [string, unknown][] = [];
    for (const [key, each] of all) {
      const name = pageOf(each)?.inputName(each) ?? key;
      entries.push([name, each.toJSON()]);
      if (isAspNet && (each as FieldNode).pipeline?.codec) entries.push([INVARIANT, name]);
    }
    return toForm(entries);
  }
  // `name` and `value` are taken.
  const entries = sent.map(([name, other]) => [name.replace(/^(name|value)$/, 'with.$1'), other.toJSON()]);
  return { name: nameOf(node), value: node.toJSON(), ...Object.fromEntries(entries) };
}

/** Asks a server about the value. A reply that gives no clear answer means that the check could not run. */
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

  async function ask(value: T, context: ValidatorContext): Promise<unknown> {
    const { control, signal } = context;
    const node = nodeOf(control);
    // An initial value is checked before its control is in the group that names it.
    if (control.pristine && (!nameOf(node) || names.length)) await undefined;
    const others = names.map((name): [string, Node] => {
      context.get(name);
      const other = findNear(node, name);
      if (other) return [name, other];
      const mistake = `A remote check is to go with "${name}", but no field has that name.`;
      report(node, mistake);
      throw new RangeError(mistake);
    });
    const data =
      typeof body === 'function' ? toJSON(await body(value, context)) : dataOf(node, others, body === 'form');
    const isForm = data instanceof FormData || data instanceof URLSearchParams;
    const isEncoded = isForm || typeof data === 'string';
    const inQuery = /^(get|head)$/i.test(method);
    if (!globalThis.location && !/^[a-z]+:/i.test(`${url}`)) {
      report(given, `remote('${url}') needs a page. On a server, give the model your own lookup in its place.`);
    }
    // A request resolves its address as `fetch` will, against the page's `<base>`.
    const target = new URL(new Request(url).url);
    if (inQuery) {
      target.search += `${target.search && '&'}${toQuery(isEncoded ? data : toForm(Object.entries(membersOf(data))))}`;
    }
    await awaitTurn(target, options.timeout ?? 10_000, signal);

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
    return (await judgeCheck(response, node, nodes, signal)) ?? true;
  }
  // A rejection with a plain `Error` would read as a refusal.
  return {
    name: 'remote',
    debounce,
    validate: (value, _view, context) => ask(value, context).catch(unavailable),
    ...options,
  };
}
