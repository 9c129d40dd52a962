export const FULL_BUNDLE = '/dist/fieldpipe.min.js';
export const LITE_BUNDLE = '/dist/fieldpipe.lite.min.js';

/**
 * The address in /dist of what a page imports from fieldpipe. `fieldpipe/drafts` and
 * `node_modules/fieldpipe/dist/drafts.js` both give `/dist/drafts.js`. Any other import gives `undefined`.
 */
export function builtFileOf(source: string): string | undefined {
  const [, file] = source.split('node_modules/fieldpipe/dist/');
  if (file) return `/dist/${file}`;
  if (/^fieldpipe(\/(core|elements|bundle))?$/.test(source)) return FULL_BUNDLE;
  if (source === 'fieldpipe/lite') return LITE_BUNDLE;
  if (source === 'fieldpipe/styles.css') return '/dist/styles.css';
  const [, entry] = /^fieldpipe\/(inspector|drafts|widgets|(?:features|locales)\/.+)$/.exec(source) ?? [];
  return entry && `/dist/${entry}.js`;
}
