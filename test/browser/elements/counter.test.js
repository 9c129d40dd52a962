import { expect } from 'chai';
import { fill, mountForm, nextTask, press, recordConsole, until, visibleText } from '../../support/page.js';
import { announcements } from './rows-support.js';

async function open(attributes = 'maxlength="5"') {
  const page = await mountForm(
    `<fp-field><label>Notes <textarea name="notes" ${attributes}></textarea></label><fp-counter></fp-counter></fp-field>`,
    'update-on="blur"',
  );
  return { ...page, area: page.$('textarea'), counter: page.$('fp-counter') };
}

describe('<fp-counter>', () => {
  it('counts at each key, as the browser does, and describes the input', async () => {
    const { area, counter } = await open();
    expect(visibleText(counter)).to.equal('5 characters left');
    await fill(area, 'ab ');
    await press('Enter');
    expect(visibleText(counter)).to.equal('1 character left');
    expect(area.getAttribute('aria-describedby').split(' ')).to.include(counter.id);
    counter.remove();
    await nextTask();
    expect(area.getAttribute('aria-describedby') ?? '').not.to.include(counter.id);
  });

  it('follows a record, the limit and the language', async () => {
    const { element, area, counter } = await open();
    element.load({ notes: 'abcdefg' });
    await nextTask();
    expect([visibleText(counter), counter.hasAttribute('data-over')]).to.eql(['2 characters too many', true]);
    await import('../../../src/messages/locales/de.ts');
    area.maxLength = 10;
    element.lang = 'de';
    await nextTask();
    expect(visibleText(counter)).to.match(/3 Zeichen/);
    expect(counter.hasAttribute('data-over')).to.equal(false);
  });

  it('is announced near the limit', async () => {
    const { area } = await open();
    const heard = announcements();
    await fill(area, 'abc');
    await until(() => heard().includes('2 characters left'));
  });

  it('names a missing maxlength in the console', async () => {
    const lines = recordConsole();
    const { counter } = await open('');
    await until(() => lines.length);
    expect([visibleText(counter), /maxlength/.test(lines[0])]).to.eql(['', true]);
  });
});
