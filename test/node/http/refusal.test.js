import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { refusalIn } from '../../../src/http/refusal.ts';

const taken = [{ path: ['email'], message: 'Taken.' }];

/** Each is a status and a body. */
const SAVED = {
  'an empty 204': [204, undefined],
  'a 200 with the saved record': [200, { id: 7, email: 'ann@example.com' }],
  'a 200 that says it succeeded': [200, { success: true, ok: true, valid: true, status: 'ok', error: null }],
  'a 200 with an empty list of errors': [200, { errors: [] }],
  'a 200 with an empty object of errors': [200, { errors: {} }],
  'a 200 with null for its errors': [200, { errors: null }],
  'a 201, whatever it lists': [201, { errors: taken }],
  'a saved project with its issues': [200, { id: 7, issues: [{ message: 'The roof leaks.' }] }],
  'a saved import with its log of errors': [200, { id: 7, errors: ['Line 3 was skipped.'] }],
  'a list of saved issues, each with an id': [200, { issues: [{ id: 1, message: 'The roof leaks.' }] }],
  'a list of saved errors, each with an id': [200, { errors: [{ id: 1, message: 'The disk was full.' }] }],
  'a list of issues that have no message': [200, { issues: [{ number: 12, month: 'May' }] }],
  'a saved record whose own data says no': [200, { id: 7, valid: false, status: 'error' }],
};

/** Each is a status, a body, and the part of the body that holds the errors. */
const LISTED = {
  'a 200 with issues as text': [200, { issues: ['Taken.'] }, 'issues'],
  'a 200 with issues that have a message': [200, { issues: [{ message: 'Taken.' }] }, 'issues'],
  'a 200 with issues that have a detail': [200, { issues: [{ detail: 'Taken.' }] }, 'issues'],
  'a 200 with issues that have a msg': [200, { issues: [{ msg: 'Taken.' }] }, 'issues'],
  'a 200 with errors that have only a code': [200, { errors: [{ code: 'taken' }] }, 'errors'],
  'a 200 with no issues, but errors': [200, { issues: [], errors: taken }, 'errors'],
  'a record with errors by field name': [200, { id: 7, errors: { email: ['Taken.'] } }, 'errors'],
  'a record with errors that have a path': [200, { id: 7, errors: taken }, 'errors'],
  'a record with errors that have a field': [200, { id: 7, errors: [{ field: 'email' }] }, 'errors'],
  'a record with errors that have a pointer': [200, { id: 7, errors: [{ pointer: '#/email' }] }, 'errors'],
  'a record with errors that have a source': [200, { id: 7, errors: [{ source: { pointer: '/email' } }] }, 'errors'],
  'a 500 with errors beside its message': [500, { message: 'NullPointerException', errors: taken }, 'errors'],
  'a 500 with errors that have ids': [500, { errors: [{ id: 'e1', detail: 'Try later.' }] }, 'errors'],
  'a 500 with only a message for developers': [500, { message: 'NullPointerException' }, 'errors'],
  'a 502 with only a message for developers': [502, { message: 'No upstream' }, 'errors'],
};

const FAILED = {
  'a status of 0': [0, undefined],
  'a 300': [300, { message: 'Choose one.' }],
  'a 422': [422, { email: ['Taken.'] }],
  'a 503, whose message is for the person': [503, { message: 'Back at noon.' }],
};

const SAYS_NO = [
  false,
  { success: false },
  { ok: false },
  { valid: false },
  { error: 'Sold out.' },
  { status: 'error' },
  { status: 'fail' },
];

describe('the reply to a submit', () => {
  for (const [name, [status, body]] of Object.entries(SAVED)) {
    it(`is a success when it is ${name}`, () => assert.equal(refusalIn({ status, body }, true), undefined));
  }

  for (const [name, [status, body, key]] of Object.entries(LISTED)) {
    it(`is a refusal that shows listed errors alone when it is ${name}`, () => {
      assert.deepEqual(refusalIn({ status, body }), { errors: { errors: body[key] } });
    });
  }

  for (const [name, [status, body]] of Object.entries(FAILED)) {
    it(`is a refusal that shows its whole body when it is ${name}`, () => {
      assert.deepEqual(refusalIn({ status, body }), { errors: body });
    });
  }

  for (const body of SAYS_NO) {
    it(`is a refusal only to a strict reader when it is a 200 with ${JSON.stringify(body)}`, () => {
      assert.deepEqual(refusalIn({ status: 200, body }, true), { errors: body });
      assert.equal(refusalIn({ status: 200, body }), undefined);
    });
  }
});
