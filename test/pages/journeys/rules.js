// What must hold after each step. No rule knows how the library works: each compares tokens with where they are found.
import { idOf, labelOf, placeOf, tokensIn } from './tokens.js';

export class BrokenRule extends Error {
  constructor(rule, details) {
    super(`${rule}: ${details}`);
    this.rule = rule;
  }
}

/**
 * No text is shown or posted under a record, a row or a field that it was not typed for. There are two exceptions:
 * - `isMoved(token)`: the person has knowingly brought the text to the other record.
 * - `hasLostRow(token)`: a save has deleted the text's row. It may come back in a new row, but never in another's.
 */
export function checkPlaces(verb, record, { title, phone, rows }, { isMoved, hasLostRow }) {
  for (const row of [{ id: 'top', title, phone }, ...rows]) {
    const { id, ...texts } = row;
    for (const [field, token] of Object.entries(texts).filter(([, text]) => text)) {
      const place = placeOf(token);
      const mayBeInNewRow = place.row?.startsWith('new') || isMoved(token) || hasLostRow(token);
      const isItsRow = id ? idOf(place.row) === id : mayBeInNewRow && idOf(place.row) === idOf(labelOf(row));
      const where = `"${token}" is ${verb} in record ${record}, row ${id || 'without an id'}, field ${field}`;
      if (place.record !== record && !isMoved(token)) throw new BrokenRule('Text is in another record', where);
      if (!isItsRow || place.field !== field) throw new BrokenRule('Text is in another row or field', where);
    }
  }
}

/** The text that is `owed` is shown, or there is an offer. The journey presses the offer later, and checks again. */
export function checkKept(owed, form) {
  const missing = owed.filter((token) => !tokensIn(form).includes(token));
  if (missing.length && !form.hasOffer)
    throw new BrokenRule('Text is lost', `${missing} is not saved, shown or offered`);
}

export function checkSecrets(storage) {
  const [token] = /r\d-top-secret-\d+/.exec(storage) ?? [];
  if (token) throw new BrokenRule('A secret is stored', token);
}

/** After Back, a browser by itself puts back what was `typed` in the page. The library must not stand in its way. */
export function checkAsBrowser(typed, form) {
  const missing = typed.filter((token) => !tokensIn(form).includes(token));
  if (missing.length) throw new BrokenRule('Back lost text that the browser restores', `${missing} is not shown`);
}
