import { marked } from 'marked';
import { parsePage } from '../server/layout.js';

/** A fenced block of code in a page of the manual. */
export interface Block {
  language: string;
  code: string;
  /** The file name on the block's first line, as in `// invoice.js` or `<!-- index.html -->`. */
  name?: string;
}

const NAME_IN_COMMENT = /^(?:\/\/|\/\*|<!--) *([\w./-]+\.\w+)(?![\w./-])/;

export function toBlock({ lang = '', text }: { lang?: string; text: string }): Block {
  return { language: lang.split(' ')[0], code: text, name: NAME_IN_COMMENT.exec(text)?.[1] };
}

/** Lists a page's blocks from top to bottom, also those inside lists and quotes. */
export function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'code') blocks.push(toBlock({ lang: token.lang, text: token.text }));
  });
  return blocks;
}

/** Whether a block is HTML that can be tried. A lone `<script>` tag or `<fp-summary>` would show an empty frame. */
export function isExample({ language, code }: Block): boolean {
  if (language !== 'html') return false;
  const controls = parsePage(code).document.querySelectorAll('form, input, select, textarea, button, template');
  const hasScript = /<script\b/.test(code);
  // A script may show what the markup hides, such as a form that waits for its record.
  return [...controls].some((control) => hasScript || !control.closest('[hidden]'));
}
