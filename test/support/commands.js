import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const protocols = new WeakMap();

/** One session for each page, as what a session overrides ends with it. */
async function protocolOf(page) {
  if (!protocols.has(page)) protocols.set(page, await page.createCDPSession());
  return protocols.get(page);
}

function command(name, run) {
  return {
    name,
    async executeCommand({ command, payload, session }) {
      return command === name ? ((await run(session.browser.getPage(session.id), payload)) ?? true) : undefined;
    },
  };
}

let uploads;

/** Test runner plugins, for what a test in the page needs done from outside it: `executeServerCommand(name, payload)`. */
export const commands = [
  /** `{ method, params }` of Chromium's own protocol. */
  command('cdp', async (page, { method, params }) => (await protocolOf(page)).send(method, params)),
  {
    /** `{ selector, files }` chooses real files, given as `{ name: size }`, in a file input. */
    ...command('choose-files', async (page, { selector, files }) => {
      const folder = await (uploads ??= mkdtemp(join(tmpdir(), 'fieldpipe-uploads-')));
      for (const [name, size] of Object.entries(files)) await writeFile(join(folder, name), Buffer.alloc(size));
      await (await page.$(selector)).uploadFile(...Object.keys(files).map((name) => join(folder, name)));
    }),
    serverStop: async () => uploads && rm(await uploads, { recursive: true, force: true }),
  },
];
