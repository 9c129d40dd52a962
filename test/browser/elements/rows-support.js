/** Gives a function that tells what the page's live region has said from now on. */
export function announcements() {
  const lines = () => [...document.querySelectorAll('[data-fp-announcer] > *')];
  const before = new Set(lines());
  return () => lines().flatMap((line) => (before.has(line) ? [] : [line.textContent.trim()]));
}
