import { defineFeature } from '../dom/features.js';
import { maxSize } from '../validators/max-size.js';

function toBytes(given: string | number): number {
  const [, amount, unit] = /^([\d.]+)\s*(?:([kmg]?)b)?$/i.exec(String(given).trim()) ?? [];
  if (+amount >= 0) return Math.round(+amount * 1000 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0));
  throw new RangeError(`"${given}" is no size. Use bytes, or a size such as 2MB.`);
}

// Implements the attribute `max-size`.
defineFeature('max-size', {
  rules: (spec, add) => add('maxSize', spec.maxSize, (size) => maxSize(toBytes(size))),
});

export { maxSize };
