import { expect } from 'chai';
import fc from 'fast-check';
import { date, FormControl, FormGroup, list, number, validateData } from '../../../src/index.ts';
import { click, mount, mountForm, nextTask, type } from '../../support/page.js';
import { endpoint } from '../../support/server.js';

const { FUZZ_RUNS = 20, FUZZ_SEED = 20310327 } = globalThis.fuzzSettings ?? {};

const LOCALES = ['en-US', 'en-GB', 'en-IN', 'de', 'de-CH', 'fr', 'es', 'pt-BR', 'sv', 'ru', 'ja', 'ar-EG'];

const amounts = fc
  .tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.nat(3))
  .map(([digits, places]) => +`${digits}e-${places}`);
const days = fc.integer({ min: 0, max: 3000 }).map((offset) => new Date(2031, 0, 1 + offset));
const words = fc.stringMatching(/^[a-z]{1,5}$/);
const pad = fc.constantFrom('', ' ');

/** A field: its codec, what the person means, and how they type that in a locale. */
const fields = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .tuple(amounts, fc.boolean(), fc.constantFrom(undefined, 'EUR'))
      .map(([meant, useGrouping, currency]) => ({
        as: `as="number" ${currency ? `currency="${currency}"` : ''}`,
        codec: () => number({ currency }),
        meant,
        typed: (locale) => meant.toLocaleString(locale, { useGrouping }),
      })),
  },
  fc.tuple(days, fc.constantFrom(undefined, 'dd-MM-yyyy')).map(([meant, format]) => ({
    as: `as="date" ${format ? `format="${format}"` : ''}`,
    codec: () => date({ format }),
    meant,
    typed: (locale) => meant.toLocaleDateString(format ? 'en-GB' : locale),
  })),
  fc
    .array(words, { minLength: 1, maxLength: 3 })
    .map((meant) => ({ as: 'as="list"', codec: list, meant, typed: () => meant.join(' ,') })),
  words.map((meant) => ({ as: '', codec: () => undefined, meant, typed: () => meant })),
);

const forms = fc.record({
  locale: fc.constantFrom(...LOCALES),
  serialize: fc.boolean(),
  modelFirst: fc.boolean(),
  entries: fc.array(fc.tuple(fields, pad, pad), { minLength: 1, maxLength: 3 }),
});

describe('for any form, locale and typing', () => {
  it('what the person sees, event.json and what validateData reads from the real post agree', async function () {
    this.timeout(Math.max(this.timeout(), 120_000));
    const api = await endpoint({ status: 204 });
    await mount('<iframe name="answer" hidden></iframe>');
    let count = 0;
    const property = fc.asyncProperty(forms, async ({ locale, serialize, modelFirst, entries }) => {
      const byName = (get) => Object.fromEntries(entries.map(([field], index) => [`f${index}`, get(field, index)]));
      const definition = () => new FormGroup(byName(({ codec }) => new FormControl({ codec: codec() })));
      const markup = entries.map(
        ([{ as }], index) => `<fp-field ${modelFirst ? '' : as}><input name="f${index}"></fp-field>`,
      );
      const { element, form, button } = await mountForm(
        markup.join(''),
        `lang="${locale}" ${serialize ? 'serialize' : ''}`,
      );
      if (modelFirst) element.group = definition();
      // The browser itself posts, into a frame, so that the page stays.
      Object.assign(form, { method: 'post', action: api.url, target: 'answer' });
      form.addEventListener('submit', (event) => event.stopPropagation());
      let json;
      element.addEventListener('fp-submit', (event) => (json = event.json));
      await nextTask();

      const inputs = [...form.querySelectorAll('input')];
      for (const [index, [{ typed }, before, after]] of entries.entries())
        await type(inputs[index], before + typed(locale) + after);
      await click(button);
      expect(json, `refused: ${inputs.map(({ value }) => value)}`).to.be.an('object');
      const post = new URLSearchParams((await api.request(count++)).body);
      const server = await validateData(definition, post, { locale });
      const seen = byName(
        ({ codec }, index) => codec()?.parse(inputs[index].value, locale) ?? inputs[index].value.trim(),
      );
      const meant = byName((field) => field.meant);
      element.remove();

      expect([seen, server.value, server.json]).to.eql([meant, meant, json]);
      for (const [name, value] of Object.entries(meant)) {
        // A reader that knows only 1234.5 gets that same number, or none.
        if (typeof value === 'number')
          expect(Number(post.get(name))).to.satisfy((read) => read === value || (isNaN(read) && !serialize));
      }
    });
    await fc.assert(property, { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED), includeErrorInReport: true });
  });
});
