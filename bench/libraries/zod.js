import { z } from 'zod';

/** The schema is made once, as a server would. */
export function validator(fields) {
  const schema = z.object(Object.fromEntries(fields.map(({ name }) => [name, z.string().min(3)])));
  return async (data) => (await schema.safeParseAsync(data)).success;
}
