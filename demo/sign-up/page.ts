import 'fieldpipe';
import { languages } from './languages.js';

const form = document.querySelector('fp-form')!;
const language = document.querySelector<HTMLSelectElement>('#language')!;
const done = document.querySelector('#done')!;

const english = new Map([...form.querySelectorAll<HTMLElement>('[data-text]')].map((node) => [node, node.textContent]));

language.addEventListener('change', async () => {
  await languages[language.value]?.load();
  const { texts, dir = 'ltr' } = languages[language.value] ?? {};
  for (const [node, text] of english) node.textContent = texts?.[node.dataset.text!] ?? text;
  // The messages follow the nearest lang attribute.
  form.lang = language.value;
  form.dir = dir;
});

form.addEventListener('fp-sent', ({ body }) => {
  form.load({});
  done.textContent = (body as { message: string }).message;
});
form.addEventListener('input', () => done.replaceChildren());
