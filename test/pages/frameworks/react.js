import { useBrowser } from '../visitor.js';
import { app, onServer } from './build.js';

const APPS = `
  import { StrictMode, useEffect } from 'react';
  import * as apps from './react.jsx';
  function Page({ children }) {
    useEffect(() => void (document.title = 'Ready'));
    return <StrictMode>{children}</StrictMode>;
  }`;
const CLIENT = `${APPS}; import { createRoot, hydrateRoot } from 'react-dom/client';`;

/** Ways to open a page that shows `element`, a piece of JSX, under StrictMode. */
export function useReact() {
  const visit = useBrowser();

  async function render(t, element, imports = `import 'fieldpipe'`, routes) {
    const code = `${CLIENT} ${imports}; createRoot(root).render(<Page>${element}</Page>)`;
    const user = await visit(t, { ...(await app(code)), ...routes });
    await user.sees('title', 'Ready');
    return user;
  }

  /** The elements are defined at once, and React takes over when the test says so. */
  async function serverRendered(t, element, imports, routes) {
    const page = `${imports}; const page = <Page>${element}</Page>;`;
    const { markup } = await onServer(
      `${APPS} ${page} export const markup = require('react-dom/server').renderToString(page)`,
    );
    const client = `${CLIENT} ${page} window.hydrate = () => void hydrateRoot(root, page)`;
    const user = await visit(t, { ...(await app(client, markup)), ...routes });
    const hydrate = async () => {
      await user.page.evaluate('hydrate()');
      await user.sees('title', 'Ready');
    };
    return { user, hydrate, markup };
  }

  return { render, serverRendered };
}
