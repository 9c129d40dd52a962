import { announce, dropAnnouncements } from '../../../src/dom/show/announcer.ts';
import { afterTest } from '../../support/page.js';

const END = 'End of what was waiting';

/** Gives a function that resolves to all that has been added to the page's live regions, once nothing is waiting. */
export function listenToAnnouncer() {
  const said = [];
  let onEnd;
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (target.ariaLive !== 'polite') continue;
      for (const text of Array.from(addedNodes, ({ textContent }) => textContent.trim())) {
        if (text === END) onEnd();
        else said.push(text);
      }
    }
  });
  dropAnnouncements();
  observer.observe(document.body, { childList: true, subtree: true });
  afterTest(() => observer.disconnect());
  return async () => {
    await new Promise((resolve) => ((onEnd = resolve), announce(document.body, END)));
    return [...said];
  };
}
