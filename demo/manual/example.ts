import { parsePage, readDemoFile } from '../server/layout.js';
import type { Block } from './blocks.js';
import { bundleExample } from './bundle.js';
import { decodePath } from './files.js';
import { kitOf } from './kits.js';

/** The address of a running example. It ends in a slash, so that the example's relative addresses stay below it. */
export const exampleUrl = (page: string, blockIndex: number) => `/examples/${page}/${blockIndex}/`;

/** Reads an address that `exampleUrl` made. */
export function parseExampleUrl(path: string) {
  const [, page, blockIndex] = /^\/examples\/(.+\.md)\/(\d+)\/$/.exec(path) ?? [];
  return page ? { page: decodePath(page), blockIndex: Number(blockIndex) } : undefined;
}

/** Starts a document for an example's frame, from a whole page or a fragment. */
export async function startFrame(html: string) {
  const page = parsePage(`<!doctype html>${html}`);
  const { document } = page;
  document.documentElement.lang ||= 'en';
  document.title ||= 'Example';
  document.head.insertAdjacentHTML('afterbegin', await readDemoFile('manual/frame.html'));
  return page;
}

/** Renders the HTML block `example` as a page that runs. `blocks` are all the blocks of its page in the manual. */
export async function renderExample(example: Block, blocks: Block[]) {
  const { document, element, serialize } = await startFrame(example.code);
  const modules = takeImports(document);
  const kit = kitOf(example);
  if (kit) modules.unshift(`import '${kit.imports}';`);
  if (kit?.styles) {
    for (const link of document.querySelectorAll('link[rel=stylesheet]')) link.remove();
    document.body.style.cssText = 'margin: 0; padding: 1rem; background: white';
  }
  const { scripts, styles } = await bundleExample(modules, example, blocks);
  // The bundled styles go first, as the example's own `<style>` may override them.
  if (styles) document.querySelector('script[data-frame]')!.after(element('style', {}, styles));
  document.body.append(element('script', { type: 'module' }, scripts));
  return serialize();
}

/** Renders the frame of an example that could not be bundled. `errors` are esbuild's. */
export async function renderFailure({ message, errors }: Error & { errors?: { text: string }[] }) {
  const { document, element, serialize } = await startFrame('');
  document.body.append(element('p', {}, `This example cannot run here. ${errors?.[0].text ?? message}.`));
  return serialize();
}

/** Removes the example's own modules and style sheets from the document, and returns them as code for the bundler. */
function takeImports(document: Document) {
  const tags = 'script:is([type=module], [type=importmap]), link[rel=stylesheet]';
  return [...document.querySelectorAll(`:is(${tags}):not([data-frame])`)].flatMap((tag) => {
    tag.remove();
    if (tag.matches('[type=importmap]')) return [];
    const address = tag.getAttribute('src') ?? tag.getAttribute('href');
    // In a tag, `page.js` is a file. In an import, it would be a package.
    return address ? `import ${JSON.stringify(address.replace(/^(?=\w)/, './'))};` : tag.textContent;
  });
}
