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

  it("leaves the author's description, and its place in that", async () => {
    const { field, area, counter } = await open('maxlength="5" aria-describedby="hint"');
    expect(area.getAttribute('aria-describedby')).to.equal(`hint ${counter.id}`);
    area.setAttribute('aria-describedby', `${counter.id} hint`);
    area.maxLength = 6;
    await field.updateComplete;
    expect(area.getAttribute('aria-describedby')).to.equal(`${counter.id} hint`);
  });

  it('leaves a working field when it is removed', async () => {
    const lines = recordConsole();
    const { field, area, counter } = await open();
    counter.remove();
    await nextTask();
    await fill(area, 'ab');
    await press('Tab');
    expect([field.value, lines]).to.eql(['ab', []]);
  });

  it('waits for its input', async () => {
    const lines = recordConsole();
    const { field, $ } = await mountForm('<fp-field name="a"><fp-counter id="mine"></fp-counter></fp-field>');
    field.insertAdjacentHTML('afterbegin', '<input maxlength="2" value="ab">');
    await nextTask();
    const counter = $('#mine');
    expect([visibleText(counter), counter.hasAttribute('data-over'), lines]).to.eql(['0 characters left', false, []]);
  });

  it('has an id of its own in a copy of its field', async () => {
    const { field, counter } = await open();
    const copy = field.cloneNode(true);
    copy.querySelector('textarea').name = 'more';
    field.after(copy);
    await nextTask();
    const { id } = copy.querySelector('fp-counter');
    expect([id === counter.id, copy.querySelector('textarea').getAttribute('aria-describedby')]).to.eql([false, id]);
  });

  it('gives way to one that takes its place', async () => {
    const { field, counter } = await open();
    const next = document.createElement('fp-counter');
    field.append(next);
    counter.remove();
    await nextTask();
    expect(visibleText(next)).to.equal('5 characters left');
  });

  it('is named in the console when it is in no field', async () => {
    const lines = recordConsole();
    await mountForm('<fp-counter></fp-counter>');
    expect(lines.join()).to.contain('A counter has no field');
  });
});
