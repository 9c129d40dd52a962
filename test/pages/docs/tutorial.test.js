// Follows the tutorial in a folder of its own, with the tutorial's server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { filesIn } from '../frameworks/recipes.js';
import { eventually, useBrowser } from '../visitor.js';

const PAGE = 'docs/tutorial.md';
const block = filesIn(PAGE);

/** Something that the text tells the reader to write. */
function told(words) {
  assert.ok(readFileSync(PAGE, 'utf8').includes(`\`${words}\``), `The tutorial no longer says ${words}`);
  return words;
}

const FIRST = { 'index.html': block['index.html'], 'server.js': block['server.js'] };
const ASKING = {
  'index.html': block['index.html']
    .replace('<button>', `${block['fields.html']}$&`)
    .replace(/<script.*<\/script>/, block['script.html'])
    .replace('as="date"', `$& ${told('use="open"')} ${told('remote="/days/free"')}`),
  'page.js': block['page.js'],
  'server.js': block['server.js'] + block['free.js'],
};
const FINISHED = {
  ...ASKING,
  'index.html': ASKING['index.html'].replace(/<fp-form>.*<\/fp-form>/s, block['form.html'] + block['inspector.html']),
  'server.js': ASKING['server.js'] + block['bookings.js'],
};

describe('the tutorial', () => {
  const visit = useBrowser();

  async function open(t, files) {
    const folder = mkdtempSync(join(tmpdir(), 'fieldpipe-'));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(resolve('.'), join(folder, 'node_modules/fieldpipe'), 'junction');
    for (const [name, text] of Object.entries({ ...files, 'package.json': '{ "type": "module" }' })) {
      writeFileSync(join(folder, name), text);
    }
    const env = { ...process.env, PORT: '0' };
    const server = spawn(process.execPath, ['server.js'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
    t.after(() => {
      server.kill();
      rmSync(folder, { recursive: true });
    });
    const url = String(await once(server.stdout, 'data')).trim();
    const user = await visit(t, {}, { open: false });
    await user.page.goto(url);
    return { user, url };
  }

  it('starts with a form that checks an address', async (t) => {
    const { user } = await open(t, FIRST);
    await user.fill('email', 'ada');
    await user.press('Tab');
    await user.find('[aria-invalid=true]');
    await user.press('Enter');
    await user.find('li');
  });

  it('goes on to ask its server about the day', async (t) => {
    const { user } = await open(t, ASKING);
    await user.fill('day', '6/3/2131');
    await user.press('Tab');
    await user.seesMessages('day: That day is full');
  });

  it('ends with a form that its server checks twice', async (t) => {
    const { user, url } = await open(t, FINISHED);
    async function enter(day, ...messages) {
      await user.fill('day', day);
      await user.press('Tab');
      await user.seesMessages(...messages);
    }
    await user.fill('email', 'ada@example.com');
    await user.fill('guests', '2');
    await enter('5 March 2131', 'day: We are closed on Mondays');
    await eventually(() => user.read('fp-inspector', ({ shadowRoot }) => shadowRoot.textContent.includes('open')));
    await enter('6/3/2131', 'day: That day is full');
    await enter('7 March 2131');
    await user.seesTexts('ada@example.com', '07-03-2131', '2');

    const body = new URLSearchParams({ email: 'bea@example.com', day: '07-03-2131', guests: 4 });
    assert.equal(await (await fetch(`${url}/bookings`, { method: 'POST', body })).text(), 'Your table is booked.');
    await Promise.all([user.page.waitForNavigation(), user.press('Enter')]);
    await user.seesMessages('day: That day was just taken');
    await user.seesTexts('ada@example.com', '07-03-2131', '2');
    await enter('8/3/2131');
    await user.press('Enter');
    await user.sees('body', 'Your table is booked.');
  });

  it('gives back, as text, what its server could not read', async (t) => {
    const { user } = await open(t, FINISHED);
    await user.fill('day', '"><b>soon');
    await user.read('button', (button) => (button.formNoValidate = true));
    await Promise.all([user.page.waitForNavigation(), user.press('Enter')]);
    await user.find('[name=day][aria-invalid=true]');
    await user.seesTexts('', '"><b>soon', '');
  });
});
