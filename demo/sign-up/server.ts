import {
  email,
  FormControl,
  FormGroup,
  maxLength,
  minLength,
  pattern,
  required,
  sameAs,
  validateData,
  type ValidateDataOptions,
} from 'fieldpipe/core';
import type { Outcome, Page } from '../server/page.js';

// This page has its rules in markup, which suits a server in another language. Such a server has its own rules, as here.
export function signUp(): Page {
  const usernames = new Set(['admin', 'fieldpipe']);
  const isFree = async (name: string) => !usernames.has(name.toLowerCase()) || 'That username is taken. Pick another';

  // The key `remote` matches the page's `<span slot="remote">`, so the page words that issue in its own language.
  const username = () =>
    new FormControl({
      validators: [
        required(),
        minLength(3),
        maxLength(20),
        pattern('[A-Za-z0-9]+', { message: 'Use only the letters a to z and digits' }),
      ],
      asyncValidators: { remote: isFree },
    });

  const account = () =>
    new FormGroup({
      username: username(),
      email: new FormControl({ validators: [required(), email()] }),
      password: new FormControl({ trim: false, validators: [required(), minLength(10)] }),
      repeat: new FormControl({ trim: false, validators: [sameAs('password')] }),
      terms: new FormControl({ value: false, validators: [required()] }),
    });

  async function checkUsername(value: unknown) {
    const { valid, issues } = await validateData(() => new FormGroup({ username: username() }), { username: value });
    return { available: valid, message: issues[0]?.message };
  }

  async function create(data: unknown, options?: ValidateDataOptions): Promise<Outcome> {
    const { valid, value, issues } = await validateData(account, data, options);
    if (!valid) return { status: issues.some(({ key }) => key === 'remote') ? 409 : 422, issues };
    // Someone else took this name while the lookup ran. Validate again, to get the "taken" issue.
    if (usernames.has(value.username.toLowerCase())) return create(data, options);
    usernames.add(value.username.toLowerCase());
    return { status: 201, message: `Welcome, ${value.username}. Your account is ready.` };
  }

  return {
    path: '/sign-up',
    folder: 'sign-up',
    title: 'Sign-up',
    headline: 'A sign-up form in plain markup',
    lead: 'Every rule on this page is an attribute. Submit it empty for the summary, then change the language.',
    sources: ['form.html', 'page.ts', 'languages.ts', 'server.ts'],
    inspect: 'sign-up',
    checks: { '/api/username/available': { verdict: checkUsername } },
    action: '/api/accounts',
    submit: create,
  };
}
