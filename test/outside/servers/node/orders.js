import { accept, date, FormArray, FormControl, FormGroup, max, number, required, validateData } from 'fieldpipe/core';

export const orders = new Map();

const item = () => new FormGroup({ qty: new FormControl({ codec: number(), validators: { max: max(9) } }) });

function order(id) {
  const isFree = (email) => ![...orders].some(([other, saved]) => other !== id && saved.email === email);
  const free = (email) => isFree(email) || 'That address is taken';
  return new FormGroup({
    email: new FormControl({ validators: { required: required(), free } }),
    weight: new FormControl({ codec: number() }),
    day: new FormControl({ codec: date({ format: 'dd/MM/yyyy' }) }),
    size: new FormControl(),
    gift: new FormControl({ value: false }),
    note: new FormControl({ validators: { accept: accept('.txt') } }),
    items: new FormArray(item),
  });
}

/** Takes a `Request` and gives a `Response`, as a handler does in Hono, Next.js, Deno and Bun. */
export async function save(request, id = orders.size + 1) {
  const url = new URL(request.url);
  if (request.headers.get('origin') !== url.origin) {
    return Response.json({ message: 'Open the form again' }, { status: 403 });
  }
  const { valid, issues, value, json } = await validateData(() => order(id), await request.formData());
  if (!valid) return Response.json({ issues }, { status: 422 });
  orders.set(id, { ...orders.get(id), ...json, note: (await value.note?.[0]?.text()) ?? orders.get(id)?.note });
  return Response.redirect(new URL(`/orders/${id}`, url), 303);
}
