import { validateData, type Issue, type ValidateDataOptions } from 'fieldpipe/core';
import type { Outcome, Page } from '../server/page.js';
import { guestList } from './definition.js';

export function guests(): Page {
  const invited = new Set(['invited@example.com']);

  async function invite(data: unknown, options?: ValidateDataOptions): Promise<Outcome> {
    const { valid, value, issues } = await validateData(guestList, data, options);
    if (!valid) return { status: 422, issues };

    const addresses = value.guests.map(({ email }) => email.toLowerCase());
    const clashes = addresses.flatMap((address, row) => {
      const clash = (message: string): Issue => ({
        path: ['guests', row, 'email'],
        key: 'unique',
        kind: 'server',
        message,
      });
      if (invited.has(address)) return clash('This guest already has an invitation');
      return addresses.indexOf(address) < row ? clash('Give each guest a different address') : [];
    });
    if (clashes.length) return { status: 409, issues: clashes };

    for (const address of addresses) invited.add(address);
    return {
      status: 201,
      message: `Invited ${new Intl.ListFormat('en').format(value.guests.map(({ name }) => name))}.`,
    };
  }

  return {
    path: '/guests',
    folder: 'guests',
    title: 'Guest list',
    headline: 'Rows that keep their state',
    lead: 'One template makes the rows, and one model holds the rules for the page and the server. Add, remove and reorder guests: text and errors travel with their row.',
    sources: ['form.html', 'definition.ts', 'page.ts', 'server.ts'],
    inspect: 'guest-list',
    action: '/api/guests',
    submit: invite,
    // The server renders the first row, so that the form also works without JavaScript.
    fill(document) {
      const template = document.querySelector('template')!;
      template.insertAdjacentHTML('beforebegin', template.innerHTML.replaceAll('__index__', '0'));
      document.querySelector('[data-fp=number]')!.textContent = '1';
    },
  };
}
