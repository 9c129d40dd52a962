// Journeys that once broke a rule. Each form is the simplest, but for what is given here.

const type = (field) => ({ do: 'type', field });
const submit = (answer) => ({ do: 'submit', answer });
const [title, open, back, reload, switchTab] = [
  type('title'),
  { do: 'open', record: 1 },
  { do: 'back' },
  { do: 'reload' },
  { do: 'switchTab' },
];
const inSecondRow = { do: 'typeInRow', row: 1, field: 'name' };
const swapRows = { do: 'moveRow', row: 0 };

export const FOUND = {
  'keeps text off another row after a move and Back': {
    steps: [inSecondRow, swapRows, { do: 'leaveAndGoBack' }],
  },
  'keeps text off another row after Back to a page whose rows a save has moved': {
    steps: [inSecondRow, open, swapRows, submit('saved'), open, back, back],
  },
  'offers the draft of a record with no id that another tab has saved': {
    form: { draft: 'draft' },
    steps: [title, switchTab, title, submit('saved'), switchTab, reload],
  },
  'keeps what is typed after a save, in a form that opens blank': {
    form: { draft: 'draft', postedBy: 'send', purpose: 'reply' },
    steps: [title, submit('saved'), title, reload],
  },
  'keeps the text of a row that React has yet to render again': {
    form: { view: 'react', draft: 'draft' },
    steps: [{ do: 'typeInRow', row: 2, field: 'note' }, submit('502'), { do: 'removeRow', row: 0 }],
  },
  'keeps the draft after Back to a page that has gained a row': {
    form: { draft: 'draft' },
    steps: [{ do: 'addRow' }, submit('saved'), { do: 'typeInRow', row: 2, field: 'note' }, back],
  },
  'offers each of three drafts in turn': {
    form: { draft: 'draft', purpose: 'reply' },
    steps: [{ do: 'addRow' }, submit('502'), title, submit('502'), title],
  },
  'offers newer text in a page that comes from the back/forward cache': {
    // There, such a page reads the tab's storage as it was when the page was left.
    skip: process.env.BROWSER === 'firefox',
    form: { draft: 'draft', backForwardCache: true },
    steps: [title, open, title, back],
  },
  'keeps newer text when the browser puts older text back after Back': {
    form: { draft: 'draft', purpose: 'reply', recordIn: 'id' },
    steps: [title, open, title, back],
  },
};
