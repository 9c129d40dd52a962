import type { Member } from '../../dom/bind/member.js';
import type { Submitter } from '../../dom/submit/hold.js';
import { settingOf, targetOf } from '../../dom/submit/target.js';
import { formProperty } from '../../dom/util.js';
import { isTokenField, tokenHeaders } from '../../http/csrf.js';
import { nest } from '../../http/nest.js';
import type { Target } from '../../model/targets.js';
import { splitName } from '../../shared/names.js';
import { serializeInto } from '../serialize.js';
import { canWrite, encoderFor, legacyEncodingOf, multipart, urlEncoded, withCrlf, type TextEntry } from './encoding.js';

type Entry = [name: string, value: unknown];

/** Whether `fetch` can do what the submit asks for. It cannot close a dialog, or load another window. */
export function canSend({ form, attributes }: Member, submitter: Submitter): boolean {
  const isWritable = attributes.send === 'json' || canWrite(legacyEncodingOf(form!));
  return isWritable && targetOf(form!, submitter) === '_self';
}

/** Outside a multipart body, a file is its name. */
const asText = (data: FormData): TextEntry[] =>
  [...data].map(([name, item]) => [name, typeof item === 'string' ? withCrlf(item) : item.name]);

/** The entries as the browser would post them under `enctype`. */
function asForm(data: FormData, enctype: string, encoding?: string): BodyInit {
  if (enctype === 'multipart/form-data') return encoding ? multipart(data, encoding) : data;
  const entries = asText(data);
  if (enctype !== 'text/plain') {
    return encoding ? new Blob([urlEncoded(entries, encoding)], { type: enctype }) : new URLSearchParams(entries);
  }
  const text = entries.map((entry) => `${entry.join('=')}\r\n`).join('');
  return encoding ? new Blob([new Uint8Array(encoderFor(encoding)(text))], { type: enctype }) : text;
}

/** The controls' serialized values, and the entries that no control stands for. The targets take their new names. */
function asJson(data: FormData, targets: Target[], isOwn: boolean): string {
  const fields = targets.filter(({ node, isField, names }) => node && isField && (isOwn || !names.some(isTokenField)));
  // `customer.vat` and `customer[vat]` are one place, and only a name that is posted again makes a list there.
  const placeOf = (name: string): string => splitName(name).join('.');
  const taken = new Set(fields.flatMap(({ names }) => names.map(placeOf))).add('fp-serialized');
  const spellings = new Map(fields.map(({ names }) => [placeOf(names[0]), names[0]]));
  const texts = [...data].filter(([, item]) => typeof item === 'string');
  const noFile = new Set([...data].flatMap(([name, item]) => (typeof item === 'string' ? [] : [name])));
  const toEntry = ({ names, node }: Target): Entry => [names[0], node!.toJSON()];
  const { json, rename } = nest([
    ...fields
      .filter(({ names }) => !noFile.has(names.at(-1)!) && spellings.get(placeOf(names[0])) === names[0])
      .map(toEntry),
    ...texts.filter(([name]) => !taken.has(placeOf(name))),
    ...targets.filter(({ node }) => node?.kind === 'array' && node.blank).map(toEntry),
  ]);
  for (const target of targets) target.names = [rename(target.names[0])];
  return JSON.stringify(json);
}

/** The request that the browser would make, but asking for JSON, and the files in it. */
export function requestOf(member: Member, submitter: Submitter, targets: Target[]): [URL, RequestInit, File[]] {
  const form = member.form!;
  const url = new URL(settingOf(form, submitter, 'action'));
  if (!/^https?:$/.test(url.protocol)) throw new TypeError(`The form's action must be an http(s) address, not ${url}.`);
  const isOwn = url.origin === location.origin;
  const tokens = isOwn ? tokenHeaders(document, formProperty(form, 'elements') as Iterable<HTMLInputElement>) : {};
  const headers: Record<string, string> = { ...tokens, Accept: 'application/json' };
  // The page may have removed or disabled the button while the submit was held.
  const isUsable = submitter?.form === form && !submitter.matches(':disabled');
  const data = new FormData(form, isUsable ? submitter : null);
  if (!isUsable && submitter?.name) data.append(submitter.name, submitter.value);
  if (!isOwn) for (const name of [...data.keys()].filter(isTokenField)) data.delete(name);

  const files = [...data.values()].filter((item): item is File => typeof item !== 'string' && !!item.name);
  const isJson = member.attributes.send === 'json';
  if (isJson && !data.has('fp-serialized')) serializeInto(data, member);
  let method = settingOf(form, submitter, 'method');
  const encoding = legacyEncodingOf(form);
  let body: BodyInit | undefined;
  if (isJson && method !== 'get' && !files.length) {
    // Rails reads this override from a form's body alone.
    method = String(data.get('_method') ?? method).toUpperCase();
    headers['Content-Type'] = 'application/json';
    body = asJson(data, targets, isOwn);
  } else {
    if (encoding && data.get('_charset_') === 'UTF-8') data.set('_charset_', encoding);
    if (method === 'get') url.search = encoding ? urlEncoded(asText(data), encoding) : `${asForm(data, '')}`;
    else body = asForm(data, isJson ? 'multipart/form-data' : settingOf(form, submitter, 'enctype'), encoding);
  }
  // A redirect would carry the tokens to another origin.
  const mode = Object.keys(tokens).length ? 'same-origin' : 'cors';
  return [url, { method, headers, body, mode, cache: 'no-store' }, files];
}
