import { eventually } from './visitor.js';

export const FORM = `
  <fp-form serialize><form method="post" action="/save">
    <fp-summary></fp-summary>
    <fp-field remote="/check"><input name="name" required></fp-field>
    <fp-field as="date" format="dd-MM-yyyy" update-on="blur"><input name="day"></fp-field>
    <fp-field><input name="terms" type="checkbox"></fp-field>
    <button>Send</button>
  </form></fp-form>`;
export const SAVED = 'name=Ada&day=2031-03-05&terms=on&fp-serialized=1';

export async function fillIn(user) {
  await user.fill('name', 'Ada');
  await user.fill('day', '5/3/2031');
  await user.click('[name=terms]');
}

export const seesValue = (user) =>
  eventually(() => user.read('fp-form', ({ group }) => group.toJSON()), {
    name: 'Ada',
    day: '2031-03-05',
    terms: true,
  });
