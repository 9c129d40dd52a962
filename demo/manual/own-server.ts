// The tutorial shows a whole Node server. This runs such a block inside the demo, so that its example gets real answers.
import type { RequestListener } from 'node:http';
import * as consumers from 'node:stream/consumers';
import * as fieldpipe from 'fieldpipe/core';
import type { Block } from './blocks.js';
import { bundleServer } from './bundle.js';

/** Finds the block of a page that is a whole server. */
export const serverBlockOf = (blocks: Block[]) =>
  blocks.find(({ name, code }) => name && code.includes("from 'node:http'"));

/** Starts each server at its first request, and keeps it so that it remembers what was saved. */
export function ownServers() {
  const started = new Map<string, Promise<RequestListener>>();
  return (server: Block, blocks: Block[]) => {
    // The key is the page's code, so that an edit to the page starts a new server.
    const key = JSON.stringify(blocks);
    if (!started.has(key)) started.set(key, start(server, blocks));
    return started.get(key)!;
  };
}

/** Runs the block with a `createServer` that opens no port, and a `readFile` that finds no file. */
async function start(server: Block, blocks: Block[]) {
  let listener: RequestListener | undefined;
  const modules: Record<string, object> = {
    fieldpipe,
    'fieldpipe/core': fieldpipe,
    'node:stream/consumers': consumers,
    'node:http': {
      createServer(given: RequestListener) {
        listener = given;
        return { listen() {} };
      },
    },
    'node:fs/promises': {
      readFile: () => Promise.reject(Object.assign(new Error('This server has no files'), { code: 'ENOENT' })),
    },
  };
  const require = (name: string) => {
    if (!Object.hasOwn(modules, name)) throw new Error(`${server.name} imports ${name}, which the demo does not offer`);
    return modules[name];
  };
  new Function('require', await bundleServer(server, blocks))(require);
  if (!listener) throw new Error(`${server.name} does not call createServer`);
  return listener;
}
