import { asPropertyBag } from '../shared/values.js';

/** An object of unknown shape, such as a part of a server's JSON. */
export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (data: unknown): data is JsonObject => typeof data === 'object' && !!data;

/** The keys under which servers name an error's field, in order of preference. */
const FIELD_PATH_KEYS =
  'pointer instancepath field fieldname propertypath propertyname property loc path param parameter attribute attr target'.split(
    ' ',
  );

/** Turns a JSON Pointer such as `#/items/1/qty` into a path. */
function pointerPath(pointer: string): string[] {
  let text = pointer.replace(/^#/, '');
  try {
    if (text !== pointer) text = decodeURIComponent(text);
  } catch {
    // The pointer has a bare `%`, so it was not percent-encoded. Use it as it is.
  }
  // JSON:API writes `/data/attributes/email` for the field `email`, so drop that prefix.
  const segments = text.replace(/^\/data\/(attributes|relationships)\/|^\//, '').split('/');
  return text ? segments.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~')) : [];
}

/**
 * The path of the field that an error object names, as in `{ field: 'email' }`. The error's keys must be in lower case.
 */
export function fieldPathOf(error: JsonObject, isListed: boolean): string[] | undefined {
  const properties: Record<string, unknown> = { ...asPropertyBag(error.source), ...error };
  // Ignore `path` where it names no field: in GraphQL it is a place in the query, and in Spring the request's URL.
  if (error.locations || error.extensions || error.timestamp || (!isListed && error.status)) delete properties.path;
  // RFC 7807 names the field under `name`. Many forms also have a field called `name`, so trust it only in a listed
  // error.
  const name = [...FIELD_PATH_KEYS, ...(isListed && (error.reason || error.message) ? ['name'] : [])].find(
    (name) => typeof properties[name] === 'string' || (Array.isArray(properties[name]) && (isListed || error.message)),
  );
  if (!name) return undefined;
  const fieldPath = properties[name];
  if (typeof fieldPath === 'string')
    return name === 'pointer' || /^#?\//.test(fieldPath) ? pointerPath(fieldPath) : fieldPath ? [fieldPath] : [];
  const path = (fieldPath as unknown[]).map((segment) => {
    const key = isObject(segment) ? segment.key : segment;
    return isObject(key) ? '' : String(key);
  });
  // FastAPI's `loc` starts with the part of the request, as in `['body', 'email']`, so drop that part.
  return name === 'loc' && /^(body|query|form)$/.test(path[0]) ? path.slice(1) : path;
}
