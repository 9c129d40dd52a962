import highlighter from 'highlight.js/lib/common';
import django from 'highlight.js/lib/languages/django';
import erb from 'highlight.js/lib/languages/erb';
import type { HtmlPage } from './layout.js';

highlighter.registerLanguage('django', django);
highlighter.registerLanguage('erb', erb);
// highlight.js has no grammar for these templates, so only their HTML is coloured.
highlighter.registerAliases(['blade', 'cshtml', 'vue'], { languageName: 'xml' });

/** code.css has a rule for each depth up to this one. */
const MAX_DEPTH = 6;

/** Makes a `<pre>` of highlighted code. Each line is an element, so that a long line can wrap below its own start. */
export function listing({ element }: HtmlPage, code: string, language: string) {
  const { value } = highlighter.highlight(code, {
    language: highlighter.getLanguage(language) ? language : 'plaintext',
  });
  const depths = code.split('\n').map((line) => Math.min(Math.floor(/^ */.exec(line)![0].length / 2), MAX_DEPTH));
  const lines = element('code');
  lines.innerHTML = splitLines(value)
    .map((line, index) => `<span class="line" data-depth="${depths[index]}">${line}</span>`)
    .join('');
  return element('pre', {}, lines);
}

/** Splits highlighted HTML after each line break. A comment of two lines becomes two `<span>`s, one in each line. */
function splitLines(html: string) {
  const openTags: string[] = [];
  return html.split(/(?<=\n)/).map((line) => {
    const reopened = openTags.join('');
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === '</span>') openTags.pop();
      else openTags.push(tag);
    }
    return reopened + line + '</span>'.repeat(openTags.length);
  });
}
