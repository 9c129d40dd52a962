import { expect } from 'chai';
import { afterTest, mountForm } from '../../support/page.js';

it('min="today" moves on at midnight, while the page stays open', async () => {
  const { now } = Date;
  afterTest(() => (Date.now = now));
  Date.now = () => +new Date(2031, 2, 5, 23, 59);
  const { field } = await mountForm(
    '<fp-field min="today"><input type="date" name="day" value="2031-03-05"></fp-field>',
  );
  expect(await field.validate()).to.equal(true);
  Date.now = () => +new Date(2031, 2, 6, 0, 1);
  expect(await field.validate()).to.equal(false);
});
