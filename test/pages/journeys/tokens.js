// Each text is a token that says where it was typed: `r1-12-name-7` is for record 1, row 12 and the field `name`, and is
// the journey's seventh text. A field outside the rows has the row `top`. A row that was added has a label like `new3`.

export const tokenFor = ({ record, row, field }, serial) => `r${record}-${row}-${field}-${serial}`;

export function placeOf(token) {
  const [, record, row, field] = /^r(\d)-(\w+)-(\w+)-\d+$/.exec(token) ?? [];
  return { record: Number(record), row, field };
}

/** The server saves the row `new3` under the id 103. */
export const idOf = (row) => row.replace(/^new(\d+)$/, (_, number) => `${100 + Number(number)}`);

/** A row's id, or else the label in its text. A new row that is blank has neither. */
export const labelOf = ({ id, name, note }) => id || placeOf(name || note).row;

/** Two tokens have the same slot if one is typed over the other. */
export function slotOf(token) {
  const { record, row, field } = placeOf(token);
  return `${record} ${idOf(row)} ${field}`;
}

/** The tokens in a form's content: `{ title, phone, rows: [{ id, name, note }] }`. */
export const tokensIn = ({ title, phone, rows }) =>
  [title, phone, ...rows.flatMap(({ name, note }) => [name, note])].filter(Boolean);
