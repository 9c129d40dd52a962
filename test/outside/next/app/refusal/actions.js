'use server';

import { validateData } from 'fieldpipe/core';
import { makeTicket } from '../ticket';

export async function book(_last, data) {
  const { issues } = await validateData(() => makeTicket((name) => name !== 'Ada'), data);
  return {
    texts: { name: data.get('name'), day: data.get('day') },
    errors: Object.fromEntries(issues.map(({ path, message }) => [path[0], message])),
  };
}
