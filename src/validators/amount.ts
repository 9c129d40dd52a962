/** Throws at once on an amount that would make a rule pass, or fail, whatever is entered. */
export function checkAmount(rule: string, amount: number, usable = amount >= 0): void {
  if (typeof amount !== 'number' || !usable)
    throw new RangeError(`${rule}() needs a positive number, not "${amount}".`);
}
