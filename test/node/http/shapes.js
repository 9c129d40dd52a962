/*
 * Refusals in the shapes of other frameworks, model-written from memory and not run. Each is [body, what shows], where
 * the empty name is the form. Replies that were run are in captured.json.
 */
export const INPUTS = 'email name title message code body details items[0][qty] items[1][qty] address[city] tags[]';

const email = { email: ['Taken.'] };
const qty = { 'items[1][qty]': ['Too few.'] };
const both = { ...email, ...qty };
const form = { '': ['Not today.'] };

const zodIssues = [
  { code: 'custom', path: ['email'], message: 'Taken.' },
  { origin: 'number', code: 'too_small', minimum: 1, path: ['items', 1, 'qty'], message: 'Too few.' },
];

export const SHAPES = {
  'Flask-WTF': [
    { email: ['Taken.'], items: [{}, { qty: ['Too few.'] }], csrf_token: ['Not today.'] },
    { ...both, ...form },
  ],
  'flask-smorest': [
    { code: 422, status: 'Unprocessable Entity', errors: { json: { email: ['Taken.'], _schema: ['Not today.'] } } },
    { ...email, ...form },
  ],
  marshmallow: [{ email: ['Taken.'], items: { 1: { qty: ['Too few.'] } } }, both],
  'Django, fields named like the parts of an error': [
    { message: ['A.'], title: ['B.'], code: ['C.'], details: ['D.'], name: ['E.'], body: ['F.'] },
    { message: ['A.'], title: ['B.'], code: ['C.'], details: ['D.'], name: ['E.'], body: ['F.'] },
  ],
  'Django, as_json() inside JSON': [{ errors: '{"email": [{"message": "Taken.", "code": "unique"}]}' }, email],
  'Django, get_json_data() alone': [{ message: [{ message: 'Taken.', code: 'unique' }] }, { message: ['Taken.'] }],
  'Django, an envelope': [{ success: false, message: 'Please mend these.', errors: { email: ['Taken.'] } }, email],
  'REST framework, a list': [['Not today.'], form],
  'REST framework, detail': [{ detail: 'Not today.' }, form],
  'REST framework, the whole and its parts': [
    { non_field_errors: ['Not today.'], address: { city: ['Where?'] }, tags: { 0: ['Unknown.'] } },
    { ...form, 'address[city]': ['Where?'], 'tags[]': ['Unknown.'] },
  ],
  'Django Ninja': [{ detail: [{ type: 'value_error', loc: ['body', 'payload', 'email'], msg: 'Taken.' }] }, email],
  'FastAPI, the whole body': [{ detail: [{ loc: ['body'], msg: 'Not today.', input: { name: 'Ann Lee' } }] }, form],
  'FastAPI, an unknown field': [{ detail: [{ loc: ['body', 'coupon'], msg: 'Not today.' }] }, form],
  Phoenix: [{ errors: { email: ['Taken.'], items: [{}, { qty: ['Too few.'] }] } }, both],
  'Phoenix, detail': [{ errors: { detail: 'Not today.' } }, form],
  'Rails, full messages': [{ errors: ['Not today.'] }, form],
  'Rails, a nested record that the form lacks': [{ 'company.name': ['Not today.'] }, form],
  NestJS: [
    { statusCode: 400, message: ['Not today.', 'Nor later.'], error: 'Bad Request' },
    { '': ['Not today.', 'Nor later.'] },
  ],
  'class-validator': [
    [
      {
        target: { name: 'Ann Lee' },
        property: 'email',
        value: 'a b',
        constraints: { isEmail: 'Taken.' },
        children: [],
      },
      {
        property: 'items',
        children: [{ property: '1', children: [{ property: 'qty', constraints: { min: 'Too few.' } }] }],
      },
    ],
    both,
  ],
  Fastify: [{ statusCode: 400, code: 'FST_ERR_VALIDATION', error: 'Bad Request', message: 'Not today.' }, form],
  Ajv: [{ errors: [{ instancePath: '/items/1/qty', keyword: 'minimum', params: {}, message: 'Too few.' }] }, qty],
  'Zod, issues': [zodIssues, both],
  'Zod, flattened': [
    { formErrors: ['Not today.'], fieldErrors: { email: ['Taken.'], message: ['Short.'] } },
    { ...form, ...email, message: ['Short.'] },
  ],
  'Zod, formatted': [
    {
      _errors: ['Not today.'],
      email: { _errors: ['Taken.'] },
      items: { 1: { qty: { _errors: ['Too few.'] } }, _errors: [] },
    },
    { ...form, ...both },
  ],
  'Zod, as a tree': [
    {
      errors: ['Not today.'],
      properties: {
        email: { errors: ['Taken.'] },
        items: { errors: [], items: [null, { errors: [], properties: { qty: { errors: ['Too few.'] } } }] },
      },
    },
    { ...form, ...both },
  ],
  'Hono with Zod 3': [{ success: false, error: { issues: zodIssues, name: 'ZodError' } }, both],
  'Hono with Zod 4': [
    { success: false, error: { name: 'ZodError', message: JSON.stringify(zodIssues, null, 2) } },
    both,
  ],
  'Hono with a Standard Schema': [{ data: { name: 'Ann Lee', tags: ['a b'] }, error: zodIssues, success: false }, both],
  Valibot: [{ issues: [{ kind: 'validation', message: 'Taken.', path: [{ key: 'email', value: 'a b' }] }] }, email],
  'Valibot, flattened': [
    { root: ['Not today.'], nested: { 'items.1.qty': ['Too few.'] } },
    { ...form, ...qty },
  ],
  Yup: [
    {
      name: 'ValidationError',
      message: '2 errors occurred',
      value: { name: 'Ann Lee' },
      errors: ['Taken.', 'Too few.'],
      inner: [
        { name: 'ValidationError', path: 'email', message: 'Taken.', errors: ['Taken.'], inner: [] },
        { name: 'ValidationError', path: 'items[1].qty', message: 'Too few.', errors: ['Too few.'], inner: [] },
      ],
    },
    both,
  ],
  Joi: [
    { _original: { name: 'Ann Lee' }, details: [{ message: 'Taken.', path: ['email'], type: 'any.invalid' }] },
    email,
  ],
  Mongoose: [
    {
      errors: { email: { name: 'ValidatorError', message: 'Taken.', kind: 'unique', path: 'email', value: 'a b' } },
      _message: 'User validation failed',
      name: 'ValidationError',
      message: 'User validation failed: email: Taken.',
    },
    email,
  ],
  'express-validator 6': [{ errors: [{ value: 'a b', msg: 'Taken.', param: 'email', location: 'body' }] }, email],
  AdonisJS: [{ errors: [{ field: 'items.1.qty', rule: 'min', message: 'Too few.' }] }, qty],
  Strapi: [
    {
      data: null,
      error: { status: 400, name: 'ValidationError', message: '2 errors occurred', details: { errors: zodIssues } },
    },
    both,
  ],
  PocketBase: [
    { code: 400, message: 'Failed to create.', data: { email: { code: 'not_unique', message: 'Taken.' } } },
    email,
  ],
  JSend: [{ status: 'fail', data: { email: 'Taken.' } }, email],
  GraphQL: [
    {
      data: null,
      errors: [
        { message: 'Taken.', path: ['signUp'], locations: [{ line: 1 }], extensions: { code: 'BAD', field: 'email' } },
        { message: 'Not today.', path: ['name'], locations: [{ line: 1 }] },
      ],
    },
    { ...email, ...form },
  ],
  'Go, by struct field': [{ errors: [{ Field: 'Email', Tag: 'unique', Message: 'Taken.' }] }, email],
  'Go, a map of strings': [{ Email: 'Taken.', 'Items[1].Qty': 'Too few.' }, both],
  'Go, one error': [{ error: 'Not today.' }, form],
  Stripe: [
    { error: { type: 'invalid_request_error', code: 'taken', param: 'address[city]', message: 'Where?' } },
    { 'address[city]': ['Where?'] },
  ],
  Google: [
    {
      error: {
        code: 400,
        message: 'Bad input',
        details: [{ fieldViolations: [{ field: 'email', description: 'Taken.' }] }],
      },
    },
    email,
  ],
  'API Platform': [
    {
      '@type': 'ConstraintViolationList',
      'hydra:description': 'email: Taken.',
      violations: [
        { propertyPath: 'email', message: 'Taken.' },
        { propertyPath: '', message: 'Not today.' },
      ],
    },
    { ...email, ...form },
  ],
  'Symfony, a form': [
    {
      code: 400,
      message: 'Validation Failed',
      errors: { errors: ['Not today.'], children: { email: { errors: ['Taken.'] }, name: {} } },
    },
    { ...email, ...form },
  ],
  FluentValidation: [[{ propertyName: 'Email', errorMessage: 'Taken.', attemptedValue: 'a b' }], email],
  'ASP.NET, a body that did not bind': [
    { title: 'One or more errors.', status: 400, errors: { '$.items[1].qty': ['Too few.'], '': ['Not today.'] } },
    { ...qty, ...form },
  ],
  'Spring, no field': [
    { timestamp: '2031-03-27', status: 400, error: 'Bad Request', message: 'Not today.', path: '/email' },
    form,
  ],
  'RFC 7807': [
    { type: 'about:blank', title: 'Not valid.', 'invalid-params': [{ name: 'email', reason: 'Taken.' }] },
    email,
  ],
  'RFC 9457': [
    { type: 'about:blank', title: 'Not valid.', errors: [{ pointer: '#/items/1/qty', detail: 'Too few.' }] },
    qty,
  ],
  'RFC 9457, a title alone': [{ type: 'about:blank', title: 'Not today.', status: 409 }, form],
  OAuth: [{ error: 'invalid_grant', error_description: 'Not today.' }, form],
  'a message and its code': [{ message: 'Not today.', code: 'closed', name: 'ShopError', requestId: 'a-1' }, form],
  'a message and facts about it': [
    { message: 'Not today.', details: { constraint: 'users_key', email: 'a@b.co' } },
    form,
  ],
  'a message and an echo': [{ message: 'Not today.', data: { name: 'Ann Lee' } }, form],
  'a message and a stack': [
    { message: 'Not today.', exception: 'A b', file: '/a b', line: 1, trace: [{ file: 'a b' }] },
    form,
  ],
  'a message and a field': [
    { message: 'Not today.', email: 'Taken.' },
    { ...form, ...email },
  ],
  'drf-standardized-errors': [
    { type: 'validation_error', errors: [{ code: 'min', detail: 'Too few.', attr: 'items.1.qty' }] },
    qty,
  ],
  'words under a name of its own': [
    { errors: [{ field: 'email', value: 'a b', text: 'Not free.' }] },
    { email: ['Not free.'] },
  ],
  'a message for a group, and one for its field': [
    { address: { message: 'Not today.', city: ['Where?'] } },
    { ...form, 'address[city]': ['Where?'] },
  ],
  'fields that the form lacks': [
    { zip_code: 'Not today.', path: ['Nor later.'], request_id: 'a-1' },
    { '': ['Not today.', 'Nor later.'] },
  ],
  'a message and the field "name"': [
    { message: 'Not today.', name: 'Give a name' },
    { ...form, name: ['Give a name'] },
  ],
  'one error with its field': [{ field: 'email', message: 'Taken.' }, email],
  'texts by name': [
    { title: 'Required', name: 'required', coupon: 'Expired' },
    { title: ['Required'], name: ['required'], '': ['Expired'] },
  ],
};
