import type { Block } from './blocks.js';

/** A library that an example leaves the reader to load. */
interface Kit {
  /** What to import from node_modules. */
  imports: string;
  /** The kit has a look of its own, so the frame leaves out its plain styles and fieldpipe's theme. */
  styles: boolean;
}

/** Each kit stands under the name on its example's first line. */
const KITS = new Map<string | undefined, Kit>([
  ['bootstrap.html', { imports: 'bootstrap/dist/css/bootstrap.min.css', styles: true }],
  ['tailwind.html', { imports: '@tailwindcss/browser', styles: true }],
  ['govuk.html', { imports: 'govuk-frontend/dist/govuk/govuk-frontend.min.css', styles: true }],
  ['htmx.html', { imports: 'htmx.org', styles: false }],
]);

export const kitOf = ({ name }: Block) => KITS.get(name);
