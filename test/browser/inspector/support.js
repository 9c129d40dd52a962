import '../../../src/inspector.ts';
import { mountForm, nextTask, visibleText } from '../../support/page.js';

/** Mounts a form with the id `form`, and an inspector inside it. */
export async function mountInspected(fields, target = 'a', attributes = '') {
  const page = await mountForm(`${fields}<fp-inspector for="${target}"></fp-inspector>`, `id="form" ${attributes}`);
  return { ...page, inspector: page.$('fp-inspector') };
}

/** The text of each part of the inspector that matches, once it has caught up. */
export async function partsOf(inspector, selector) {
  await nextTask();
  return [...inspector.shadowRoot.querySelectorAll(selector)].map(visibleText);
}

export const textOf = async (inspector) => (await partsOf(inspector, '.panel'))[0];
export const stagesOf = (inspector) => partsOf(inspector, '.stage');
export const runsOf = (inspector) => partsOf(inspector, '.run .title');
