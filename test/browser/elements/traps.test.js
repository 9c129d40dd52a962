import { expect } from 'chai';
import { FormControl, FormGroup } from '../../../src/index.ts';
import {
  click,
  heldCheck,
  messageIn,
  mount,
  mountForm,
  nextTask,
  press,
  recordConsole,
  type,
  until,
} from '../../support/page.js';
import { mountField } from './field-support.js';

const ADDRESS = '<fp-field><input name="postcode" value="1010"></fp-field><fp-field><input name="country"></fp-field>';

describe("a server's error", () => {
  const sources = {
    setErrors: ({ element }) => element.setErrors({ postcode: 'Unknown' }),
    "the group's setErrors": ({ element }) => element.group.setErrors({ postcode: 'Unknown' }),
    'the error attribute': ({ field }) => field.setAttribute('error', 'Unknown'),
  };
  const mends = {
    'another field': ({ $ }) => type($('[name=country]'), 'AT'),
    'an input that no field binds': ({ $ }) => click($('[name=abroad]')),
  };
  for (const [source, refuse] of Object.entries(sources)) {
    for (const [place, mend] of Object.entries(mends)) {
      it(`from ${source} blocks until an edit in ${place}, and no longer`, async () => {
        const page = await mountForm(`${ADDRESS}<input type="checkbox" name="abroad">`);
        refuse(page);
        await nextTask();
        await click(page.button);
        await mend(page);
        expect([page.posts, messageIn(page.element)]).to.eql([[], 'Unknown']);
        await click(page.button);
        expect([page.posts.length, messageIn(page.element)]).to.eql([1, '']);
      });
    }
  }

  it('that the page came with blocks as long', async () => {
    const { $, button, posts } = await mountForm(ADDRESS.replace('<fp-field>', '<fp-field error="Unknown">'));
    await click(button);
    expect(posts).to.eql([]);
    await type($('[name=country]'), 'AT');
    await press('Enter');
    expect(posts).to.eql(['postcode=1010&country=AT']);
  });

  for (const input of ['', '<fp-field><input type="hidden" name="version" value="3"></fp-field>']) {
    it(`on a control with ${input ? 'a hidden' : 'no'} input is shown for the form, and never blocks`, async () => {
      const { element, button, posts } = await mountForm(ADDRESS + input);
      element.group = new FormGroup({ version: new FormControl({ value: '3' }) });
      element.setErrors({ version: 'Someone else has saved this' });
      await nextTask();
      expect(messageIn(element)).to.equal('Someone else has saved this');
      await click(button);
      expect(posts).to.have.length(1);
    });
  }
});

describe('disabled that follows pending', () => {
  const bindings = {
    "a field's state$": ({ field }) => field.control.state$.subscribe(({ pending }) => (field.disabled = pending)),
    "the form's state$": ({ element }) => element.group.state$.subscribe(({ pending }) => (element.disabled = pending)),
    'fp-state and a fieldset': ({ element, $ }) =>
      element.addEventListener('fp-state', () => ($('fieldset').disabled = element.pending)),
  };
  for (const [name, bind] of Object.entries(bindings)) {
    it(`through ${name} is stopped and named, and the check's answer lands`, async () => {
      const lines = recordConsole();
      const page = await mountForm('<fieldset><fp-field><input name="x"></fp-field></fieldset>');
      const check = (page.field.asyncValidators.free = heldCheck());
      bind(page);
      await type(page.input, 'a');
      await nextTask();
      check.runs.at(-1).resolve('Taken');
      await until(() => page.field.invalid);
      expect([check.runs.length < 10, page.input.matches(':disabled'), lines.length]).to.eql([true, false, 1]);
      expect(lines[0]).to.match(/`disabled` follows `pending`.*readonly/);
    });
  }
});

describe('a held submit', () => {
  const replacements = {
    form: ({ form }) => form.replaceWith(form.cloneNode(true)),
    group: ({ element }) => (element.group = new FormGroup({ x: new FormControl() })),
  };
  for (const [what, replace] of Object.entries(replacements)) {
    it(`whose ${what} is replaced is dropped, and the console says so`, async () => {
      const lines = recordConsole();
      const page = await mountField('<input name="x">');
      const check = (page.field.asyncValidators.free = heldCheck());
      await type(page.input, 'a');
      await press('Enter');
      replace(page);
      await nextTask();
      check.runs[0].resolve(true);
      await nextTask();
      await nextTask();
      expect([page.posts, lines.length, /dropped.*replaced/.test(lines[0])]).to.eql([[], 1, true]);
    });
  }
});

describe("a script's submit after a cancelled one", () => {
  const ways = {
    'requestSubmit(button)': ({ form, button }) => form.requestSubmit(button),
    'click()': ({ button }) => button.click(),
  };
  for (const [name, submit] of Object.entries(ways)) {
    it(`is sent: ${name}`, async () => {
      const page = await mountField('<input name="x">');
      await click(page.button);
      submit(page);
      expect(page.posts).to.have.length(2);
    });
  }
});

describe('a mistake in markup gets one message, with its mend', () => {
  const NAME = '<input name="x">';
  const mistakes = [
    [
      `<fp-field><input name="business"></fp-field><fp-field required-when="busines">${NAME}</fp-field>`,
      /"busines".*business/,
    ],
    ['<fp-field><input name="x" as="date"></fp-field>', /"as".*<fp-field>/],
    ['<input name="x" required-when="a">', /"required-when".*<fp-field>/],
    [`<fp-group name="g" remote="/check"><fp-field>${NAME}</fp-field></fp-group>`, /"remote".*<fp-field>/],
    [`<fp-field serialize>${NAME}</fp-field>`, /"serialize".*<fp-form>/],
    [`<fp-field required>${NAME}</fp-field>`, /"required".*<input>/],
    [`<fp-field format="dd-MM-yyyy">${NAME}</fp-field>`, /"format".*as="date"/],
    [`<fp-field update-on="change">${NAME}</fp-field>`, /"change".*input, blur, submit/],
    [`<fp-field use="vat">${NAME}</fp-field>`, /Unknown validator "vat"\. Defined: none\./],
    ['<fp-field name="x"><div></div></fp-field>', /no control.*<input>/],
    ['<fp-field for="nowhere"></fp-field>', /no control.*"for"/],
  ];
  for (const [markup, message] of mistakes) {
    it(markup, async () => {
      const lines = recordConsole();
      const { element, form } = await mountForm(markup);
      form.requestSubmit();
      element.reset();
      form.requestSubmit();
      expect(lines).to.have.length(1);
      expect(lines[0]).to.match(message);
    });
  }

  it('serialize on the <form>', async () => {
    const lines = recordConsole();
    await mount('<fp-form><form serialize></form></fp-form>');
    expect(lines.join()).to.match(/"serialize".*<fp-form>/);
  });

  it('but a field that comes later, or has since gone, is none', async () => {
    const lines = recordConsole();
    const { form } = await mountForm(`<fp-field required-when="late">${NAME}</fp-field>`);
    form.insertAdjacentHTML('afterbegin', '<fp-field><input name="late"></fp-field>');
    await nextTask();
    form.firstChild.remove();
    form.requestSubmit();
    expect(lines).to.eql([]);
  });
});
