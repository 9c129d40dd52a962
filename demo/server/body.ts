import type { Context } from 'koa';

const FORM_LIMIT = 64 * 1024;

/** Reads a request's body as a JSON object or as `FormData`. Anything else is refused with a 4xx that names the cause. */
export async function readBody(context: Context, limit = FORM_LIMIT): Promise<FormData | Record<string, unknown>> {
  const type = context.request.type.trim().toLowerCase();
  if (!['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'].includes(type)) {
    context.throw(415, 'The Content-Type must be that of JSON or of form data');
  }
  const body = new Response(await readBytes(context, limit), {
    headers: { 'content-type': context.get('content-type') },
  });
  if (type !== 'application/json') return body.formData().catch(() => context.throw(400, 'The form data is malformed'));
  const data: unknown = await body.json().catch(() => context.throw(400, 'The body is not valid JSON'));
  if (!data || typeof data !== 'object' || Array.isArray(data)) context.throw(400, 'The body must be a JSON object');
  return data as Record<string, unknown>;
}

/** Reads a request's body. One of more than `limit` bytes is refused with a 413. */
export async function readBytes(context: Context, limit: number) {
  const chunks: Buffer[] = [];
  let size = 0;
  // Do not destroy the request on leaving the loop: that would cut the connection before the refusal is sent.
  for await (const chunk of context.req.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > limit) break;
    chunks.push(chunk);
  }
  if (size <= limit) return Buffer.concat(chunks);
  context.req.resume();
  context.throw(413, `The body is over the limit of ${limit} bytes`);
}
