// How a process that runs tests tells runner.js what happens: a line of JSON for each event.
import { appendFileSync } from 'node:fs';

export const logLine = (line) => appendFileSync(process.env.MUTATE_LOG, `${line}\n`);
export const log = (event) => logLine(JSON.stringify(event));

/** Gives a page `mutateLog(line)`. It lasts through navigations, and no content security policy stops it. */
export async function connect(page) {
  const session = await page.createCDPSession();
  session.on('Runtime.bindingCalled', ({ name, payload }) => name === 'mutateLog' && logLine(payload));
  await session.send('Runtime.enable');
  await session.send('Runtime.addBinding', { name: 'mutateLog' });
  return page;
}
