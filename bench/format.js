const digits = (figure) => figure.toLocaleString('en', { maximumSignificantDigits: 3 });

export const count = (figure) => figure.toLocaleString('en');
export const times = (ratio) => `${digits(ratio)}×`;

export function duration(ms) {
  return ms < 1 ? `${digits(ms * 1000)} µs` : ms < 1000 ? `${digits(ms)} ms` : `${digits(ms / 1000)} s`;
}

export function bytes(size) {
  return Math.abs(size) < 1e6 ? `${digits(size / 1000)} kB` : `${digits(size / 1e6)} MB`;
}

export const cost = ({ time, memory }) => [time && duration(time), memory && bytes(memory)].filter(Boolean).join(', ');

/** A Markdown table that also lines up in a terminal. With no rows, it is nothing. */
export function table(head, rows) {
  if (!rows.length) return '';
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
