import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormControl, FormGroup, remote, validateData } from '../../../src/core.ts';
import { locateErrors } from '../../../src/http/locate.ts';
import { serve } from '../validators/helpers.js';

const type = 'https://example.com/probs/out-of-credit';
const accounts = ['/account/12345', 'https://example.com/account?id=67890'];
const [title, detail] = ['Not enough credit.', 'Your balance is 30.'];

/** Each is a body, and what shows as `field: message`. */
const PROBLEMS = {
  'the example of RFC 9457': [{ type, title, detail, instance: '/msgs/abc', balance: 30, accounts }, [`: ${detail}`]],
  'a title alone': [{ type, title, accounts }, [`: ${title}`]],
  'no type': [{ title, status: 400, accounts }, [`: ${title}`]],
  'a detail alone': [{ detail, accounts }, [`: ${detail}`]],
  'extensions with words': [{ type, title, hint: 'Top it up', plans: ['Gold plan'] }, [`: ${title}`]],
  'an extension named like a field': [{ type, title, email: ['ann@example.com'] }, [`: ${title}`]],
  'errors beside an extension': [
    { type, title, accounts, errors: [{ pointer: '#/email', detail: 'Taken.' }] },
    ['email: Taken.'],
  ],
};

describe('the unknown members of problem details are ignored', () => {
  for (const [name, [body, expected]] of Object.entries(PROBLEMS)) {
    it(`in the reply to a submit: ${name}`, () => {
      const problems = locateErrors(body, [{ names: ['email'], isField: true }], { isBody: true });
      assert.deepEqual(
        problems.map(({ target, message }) => `${target?.names[0] ?? ''}: ${message}`),
        expected,
      );
    });

    it(`by setErrors: ${name}`, () => {
      const group = new FormGroup({ email: new FormControl() });
      group.setErrors(body);
      const shown = (field, { errors }) => Object.values(errors ?? {}).map(({ message }) => `${field}: ${message}`);
      assert.deepEqual([...shown('', group), ...shown('email', group.get('email'))], expected);
    });

    it(`by remote: ${name}`, async (t) => {
      const { url } = await serve(t, (response) => {
        response.writeHead(400, { 'content-type': 'application/problem+json' }).end(JSON.stringify(body));
      });
      const form = () => new FormGroup({ email: new FormControl({ asyncValidators: { remote: remote(url) } }) });
      const { issues } = await validateData(form, { email: 'x' });
      assert.deepEqual(
        issues.map(({ message }) => message),
        [expected[0].split(': ')[1]],
      );
    });
  }
});
