import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { locateErrors } from '../../../src/http/locate.ts';

const INPUTS = `email nick title message details field base zipcode query[email] data[nick] user[email]
  items[0][qty] items[0][kind] items[1][qty] items[1][message]`;
const inputs = INPUTS.split(/\s+/).map((name) => ({ names: [name], isField: true, value: 'Ann' }));

/** What shows, as `field: message`. An error of the whole form has no field. */
const shown = (data, options) =>
  locateErrors(data, inputs, options).map(({ target, message = '' }) => `${target?.names[0] ?? ''}: ${message}`);

const [taken, no] = ['Taken.', 'Not today.'];
const [onEmail, onForm] = [`email: ${taken}`, `: ${no}`];

/** Each is a body, and then all that shows. */
const BODIES = {
  'a path beside a timestamp is the address of the request': [{ timestamp: 1, message: no, path: '/email' }, onForm],
  'a path beside a status is the address of the request': [{ status: 400, message: no, path: '/email' }, onForm],
  'a path in a listed error names a field, status or not': [[{ status: 422, path: 'email', message: taken }], onEmail],
  'a path in a lone error names a field': [{ path: 'email', message: taken }, onEmail],
  'a path in a lone error may be a list': [{ path: ['email'], message: taken }, onEmail],
  'a path may start with a group called query': [[{ path: ['query', 'email'], message: no }], `query[email]: ${no}`],
  'a path may start with a group called data': [{ 'data.nick': [taken] }, `data[nick]: ${taken}`],
  'a pointer may lack its first slash': [[{ pointer: 'items/1/qty', detail: no }], `items[1][qty]: ${no}`],
  'a name beside a message names a field': [[{ name: 'email', message: taken }], onEmail],
  'a name with no message is a message itself': [[{ name: 'Who?' }], ': Who?'],
  'a whole name wins over the end of a longer one': [{ Email: [taken] }, onEmail],
  'a title beside a type is about the form': [{ type: 'validation', title: no }, onForm],
  'a title beside a status is about the form': [{ status: 422, title: no }, onForm],
  "the data of JSend's fail holds errors": [{ status: 'fail', message: no, data: { email: taken } }, onEmail],
  'a flag beside a message is no error': [{ message: no, email: true }, onForm],
  'a row may have a field called message': [{ items: [{}, { message: no }] }, `items[1][message]: ${no}`],
  'a row may have a field called kind': [{ items: [{ kind: no }] }, `items[0][kind]: ${no}`],
  'the errors may have a field called message': [{ errors: { message: no } }, `message: ${no}`],
  'a form may have a field called field': [{ field: no, email: taken }, `field: ${no}`, onEmail],
  'a form may have a field called base': [{ base: [no] }, `base: ${no}`],
  'a field called details may have a gap in its list': [{ details: [null, no] }, `details: ${no}`],
  'keys with no source name no field': [[{ field: 'email', message: taken, keys: ['nick'] }], onEmail],
  'an empty property does not hide the field that is named': [{ param: 'email', nick: null }, 'email: '],
  'an unknown field called target keeps its message': [{ errors: { target: 'Required' } }, ': Required'],
  'an unknown field called kind keeps its message': [{ errors: { kind: no } }, onForm],
  'an unknown field called file keeps its message': [{ errors: { file: no } }, onForm],
  'an issue with only a kind has no words': [{ email: [{ kind: 'unique' }] }, 'email: '],
  'a listed error does not show what was sent': [[{ msg: no, qty: '12 boxes' }], onForm],
  'a summary of listed lists is left out': [{ message: 'Invalid.', errors: [[], [no]] }, onForm],
  'a table in an error holds no errors': [[{ field: 'email', message: taken, allowed: [['a b']] }], onEmail],
  'problem details are known by their type alone': [{ type: '/problems/busy', message: no, hosts: ['b'] }, onForm],
  'problem details may list errors by field': [{ type: '/problems/invalid', email: [taken] }, onEmail],
  'a group may have errors of its own beside those of its fields': [
    { user: { errors: [no], email: taken } },
    onForm,
    `user[email]: ${taken}`,
  ],
  'a trace is not shown': [{ trace: 'at line 3', email: [taken] }, onEmail],
  "a field's error shows its message alone": [{ email: { message: taken, hint: 'Try another' } }, onEmail],
  "an unknown field's list shows beside a message": [{ message: no, coupon: ['Too old.'] }, onForm, ': Too old.'],
  'a listed word is a message, even beside another': [{ message: no, email: ['taken'] }, onForm, 'email: taken'],
  'a lone word for an unknown field is a message': [{ coupon: 'expired' }, ': expired'],
  'a lone word for a field named like a code is a message': [{ zipcode: 'unknown' }, 'zipcode: unknown'],
  'a lone word among the errors is a message, whatever its key': [{ errors: { barcode: 'unknown' } }, ': unknown'],
  'the words of the status are left out': [{ message: 'Bad Request' }],
  'null holds no errors': [null],
};

const GIVEN = {
  'a message alone is about the field of that name': [{ message: no }, `message: ${no}`],
  'a message beside errors is their summary': [{ message: no, errors: { email: [taken] } }, onEmail],
  'a message beside a status is about the form': [{ statusCode: 400, message: no }, onForm],
  'the title of problem details is about the form': [{ type: '/problems/busy', title: no }, onForm],
  "a message may equal its field's value": [{ nick: 'Ann' }, 'nick: Ann'],
};

describe('in the body of a reply', () => {
  for (const [name, [body, ...expected]] of Object.entries(BODIES)) {
    it(name, () => assert.deepEqual(shown(body, { isBody: true }), expected));
  }
});

describe('in errors that an author passes', () => {
  for (const [name, [errors, ...expected]] of Object.entries(GIVEN)) {
    it(name, () => assert.deepEqual(shown(errors), expected));
  }
});
