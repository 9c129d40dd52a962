/** Throws on an argument such as `minLength(NaN)` or `step(0)`, with which a rule would always pass or always fail. */
export function assertUsableAmount(rule: string, amount: number, usable = amount >= 0): void {
  if (typeof amount !== 'number' || !usable)
    throw new RangeError(`${rule}() needs a positive number, not "${amount}".`);
}
