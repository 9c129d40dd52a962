import type { Member } from '../../dom/bind/member.js';
import type { Submitter } from '../../dom/submit/hold.js';
import { submitAttributeOf, targetOf } from '../../dom/submit/target.js';
import { formProperty } from '../../dom/util.js';
import { isTokenField, tokenHeaders } from '../../http/csrf.js';
import { nestEntries } from '../../http/nest.js';
import type { ErrorTarget } from '../../model/targets.js';
import { splitName } from '../../shared/names.js';
import { serializeInto } from '../serialize.js';
import {
  canEncode,
  encoderFor,
  legacyEncodingOf,
  encodeMultipart,
  encodeUrlEncoded,
  withCrlf,
  type TextEntry,
} from './encoding.js';

type Entry = [name: string, value: unknown];

/**
 * Whether `fetch` can make this submit. It cannot close a dialog, load another window, or post in an encoding that
 * `encoderFor` lacks.
 */
export function canSend({ form, attributes }: Member, submitter: Submitter): boolean {
  const isWritable = attributes.send === 'json' || canEncode(legacyEncodingOf(form!));
  return isWritable && targetOf(form!, submitter) === '_self';
}

/** The entries as text. A file becomes its name, as in any post that is not multipart. */
const toTextEntries = (data: FormData): TextEntry[] =>
  [...data].map(([name, item]) => [name, typeof item === 'string' ? withCrlf(item) : item.name]);

/** The entries as the browser would post them under `enctype`. */
function toFormBody(data: FormData, enctype: string, encoding?: string): BodyInit {
  if (enctype === 'multipart/form-data') return encoding ? encodeMultipart(data, encoding) : data;
  const entries = toTextEntries(data);
  if (enctype !== 'text/plain') {
    return encoding ? new Blob([encodeUrlEncoded(entries, encoding)], { type: enctype }) : new URLSearchParams(entries);
  }
  const text = entries.map((entry) => `${entry.join('=')}\r\n`).join('');
  return encoding ? new Blob([new Uint8Array(encoderFor(encoding)(text))], { type: enctype }) : text;
}

/**
 * The JSON body: the controls' serialized values, plus the entries that have no control. Also renames each of `targets`
 * to its path in the JSON, so that the server's errors find their fields.
 */
function buildJsonAndRenameTargets(data: FormData, targets: ErrorTarget[], isSameOrigin: boolean): string {
  const fields = targets.filter(
    ({ node, isField, names }) => node && isField && (isSameOrigin || !names.some(isTokenField)),
  );
  // Treat `customer.vat` and `customer[vat]` as the same path. Only fields with the very same name form a list.
  const fieldPathOf = (name: string): string => splitName(name).join('.');
  const boundPaths = new Set(fields.flatMap(({ names }) => names.map(fieldPathOf))).add('fp-serialized');
  const spellings = new Map(fields.map(({ names }) => [fieldPathOf(names[0]), names[0]]));
  const texts = [...data].filter(([, item]) => typeof item === 'string');
  const fileInputNames = new Set([...data].flatMap(([name, item]) => (typeof item === 'string' ? [] : [name])));
  const toEntry = ({ names, node }: ErrorTarget): Entry => [names[0], node!.toJSON()];
  const { json, rename } = nestEntries([
    ...fields
      .filter(({ names }) => !fileInputNames.has(names.at(-1)!) && spellings.get(fieldPathOf(names[0])) === names[0])
      .map(toEntry),
    ...texts.filter(([name]) => !boundPaths.has(fieldPathOf(name))),
    ...targets.filter(({ node }) => node?.kind === 'array' && node.blank).map(toEntry),
  ]);
  for (const target of targets) target.names = [rename(target.names[0])];
  return JSON.stringify(json);
}

/**
 * Builds the request that the browser would make, but with `Accept: application/json`. Also returns the files that it
 * uploads.
 */
export function requestOf(member: Member, submitter: Submitter, targets: ErrorTarget[]): [URL, RequestInit, File[]] {
  const form = member.form!;
  const url = new URL(submitAttributeOf(form, submitter, 'action'));
  if (!/^https?:$/.test(url.protocol)) throw new TypeError(`The form's action must be an http(s) address, not ${url}.`);
  const isSameOrigin = url.origin === location.origin;
  const tokens = isSameOrigin
    ? tokenHeaders(document, formProperty(form, 'elements') as Iterable<HTMLInputElement>)
    : {};
  const headers: Record<string, string> = { ...tokens, Accept: 'application/json' };
  // The page may have removed or disabled the button while the submit waited for async checks.
  const isUsable = submitter?.form === form && !submitter.matches(':disabled');
  const data = new FormData(form, isUsable ? submitter : null);
  if (!isUsable && submitter?.name) data.append(submitter.name, submitter.value);
  if (!isSameOrigin) for (const name of [...data.keys()].filter(isTokenField)) data.delete(name);

  const files = [...data.values()].filter((item): item is File => typeof item !== 'string' && !!item.name);
  const isJson = member.attributes.send === 'json';
  if (isJson && !data.has('fp-serialized')) serializeInto(data, member);
  let method = submitAttributeOf(form, submitter, 'method');
  const encoding = legacyEncodingOf(form);
  let body: BodyInit | undefined;
  if (isJson && method !== 'get' && !files.length) {
    // Rails reads `_method` only from form data and not from JSON, so use that method for the request itself.
    method = String(data.get('_method') ?? method).toUpperCase();
    headers['Content-Type'] = 'application/json';
    body = buildJsonAndRenameTargets(data, targets, isSameOrigin);
  } else {
    if (encoding && data.get('_charset_') === 'UTF-8') data.set('_charset_', encoding);
    if (method === 'get')
      url.search = encoding ? encodeUrlEncoded(toTextEntries(data), encoding) : `${toFormBody(data, '')}`;
    else
      body = toFormBody(data, isJson ? 'multipart/form-data' : submitAttributeOf(form, submitter, 'enctype'), encoding);
  }
  // With CSRF headers, forbid a redirect to another origin, which would receive them.
  const mode = Object.keys(tokens).length ? 'same-origin' : 'cors';
  return [url, { method, headers, body, mode, cache: 'no-store' }, files];
}
