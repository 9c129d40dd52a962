/** The key under which Vue keeps the function that assigns an element's `v-model`, if the element has one. */
export const vueModelKey = (element: EventTarget): symbol | undefined =>
  Object.getOwnPropertySymbols(element).find((key) => key.description === '_assign');
