// A Node server that answers with pages: it renders a refused form again, with the text and the errors.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { date, email, FormControl, FormGroup, max, min, number, required, validateData } from 'fieldpipe/core';

const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };
/** Each takes a request, and gives the status, headers and body of the reply. */
const routes = {};

async function serveFile(path) {
  const file = path === '/' ? 'index.html' : `.${path}`;
  return [200, { 'content-type': TYPES[file.split('.').pop()] ?? 'text/plain' }, await readFile(file)];
}

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  const route = routes[`${request.method} ${pathname}`];
  try {
    const [status, headers, body] = await (route ? route(request) : serveFile(pathname));
    response.writeHead(status, headers).end(body);
  } catch (error) {
    response.writeHead(error.code === 'ENOENT' ? 404 : 500, { 'content-type': 'text/plain' }).end(error.message);
  }
});
server.listen(process.env.PORT ?? 8080, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));

const fullDays = new Set();

const makeBooking = () =>
  new FormGroup({
    email: new FormControl({ validators: { required: required(), email: email() } }),
    day: new FormControl({
      codec: date({ format: 'dd-MM-yyyy' }),
      validators: {
        required: required(),
        min: min('today'),
        open: (day) => day.getDay() !== 1 || 'We are closed on Mondays',
        free: (_day, _text, { control }) => !fullDays.has(control.toJSON()) || 'That day was just taken',
      },
    }),
    guests: new FormControl({
      codec: number({ integer: true }),
      validators: { required: required(), min: min(1), max: max(8) },
    }),
  });

/** Gives index.html, with each {{name}} filled in. */
async function page(status, values = {}) {
  const escape = (value) => value.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const html = (await readFile('index.html', 'utf8')).replace(/{{(.+?)}}/g, (_, name) => escape(values[name] ?? ''));
  return [status, { 'content-type': 'text/html' }, html];
}

routes['GET /'] = () => page(200);
routes['GET /booked'] = () => [200, { 'content-type': 'text/plain' }, 'Your table is booked.'];

routes['POST /bookings'] = async (request) => {
  const posted = new URLSearchParams(await text(request));
  const result = await validateData(makeBooking, posted);
  if (result.valid) {
    fullDays.add(result.json.day);
    return [303, { location: '/booked' }];
  }
  const values = Object.fromEntries(posted);
  for (const { path, message } of result.issues) values[`${path[0] ?? 'form'}.error`] ??= message;
  return page(422, values);
};
