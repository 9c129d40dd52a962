import { Repeats } from './repeats.js';
import { variablesOf } from './variables.js';

/** The first names that Oxc gives out. */
const LETTERS = 'etnriaoscludhfpm';
/** The text is gone through with each of these lengths of stretch: see `Repeats`. They measured best. */
const STRETCH_LENGTHS = [20_000, 45_000, 120_000, 70_000];
const PASSES = 2;

/**
 * Changes the one-letter names of a minified module so that it repeats itself more.
 * If `t.element` is written nearby, then `n.element` becomes `t.element` too.
 */
export function rename(code) {
  const variables = variablesOf(code);
  const free = variables.filter(({ isFixed }) => !isFixed);
  let text = code;
  for (const stretchLength of STRETCH_LENGTHS) {
    const repeats = new Repeats(text, stretchLength);
    for (let pass = 0; pass < PASSES; pass++) {
      for (const variable of free) for (const letter of LETTERS) tryName(variable, letter, repeats);
    }
    text = repeats.text;
  }
  if (outline(variablesOf(text)) !== outline(variables)) throw new Error('Renaming changed what a name refers to.');
  return text;
}

const outline = (variables) => variables.map(({ places }) => places).join(';');

/** Gives a variable a name if that is a gain. Its rivals of that name take its old one. */
function tryName(variable, name, repeats) {
  const old = variable.name;
  if (name === old) return;
  const holders = variable.rivals.filter((rival) => rival.name === name);
  const canSwap = ({ isFixed, rivals }) =>
    !isFixed && rivals.every((rival) => rival === variable || rival.name !== old);
  if (!holders.every(canSwap)) return;

  function swap() {
    let change = 0;
    for (const each of [variable, ...holders]) {
      each.name = each.name === name ? old : name;
      for (const place of each.places) change += repeats.write(place, each.name);
    }
    return change;
  }
  if (swap() >= 0) swap();
}
