// Each test file is a process of its own, and Firefox takes seconds to start. So scripts/test.js keeps one browser
// running, and lends it to one file after another. `launchBrowser` in browser.js is the borrower.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { startBrowser } from './browser.js';

/** Listens at `url`. A post of settings to `/borrow` gives the address of a browser, and `/return` ends the loan. */
export async function startLender() {
  let child, address, settings;
  let isLent = false;

  const isRunning = () => child?.exitCode === null && child.signalCode === null;

  async function stopBrowser() {
    if (!isRunning()) return;
    const force = setTimeout(() => child.kill('SIGKILL'), 20_000);
    child.kill();
    await once(child, 'exit');
    clearTimeout(force);
  }

  async function borrow(wanted) {
    // A file that crashed has not returned the browser, and may have left it in any state.
    if (isLent || !isRunning() || JSON.stringify(wanted) !== settings) {
      await stopBrowser();
      const browser = await startBrowser(wanted);
      child = browser.process();
      address = browser.wsEndpoint();
      settings = JSON.stringify(wanted);
      // Firefox takes one connection at a time.
      await browser.disconnect();
    }
    isLent = true;
    return address;
  }

  const server = createServer(async (request, response) => {
    try {
      if (request.url === '/borrow') response.write(await borrow(await json(request)));
      else isLent = false;
    } catch (error) {
      response.writeHead(500).write(error.stack);
    }
    response.end();
  });
  // A borrower's next request comes minutes later, and must not meet a connection as it is being closed.
  server.maxRequestsPerSocket = 1;
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close().closeAllConnections();
      return stopBrowser();
    },
  };
}
