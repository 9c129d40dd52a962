import { expect } from 'chai';
import { FormControl, FormGroup, invalid, unavailable } from '../../../src/index.ts';
import { heldCheck, mount, mountForm, nextTask, recordConsole, type, until } from '../../support/page.js';
import { mountInspected, partsOf, runsOf, stagesOf, textOf } from './support.js';

const field = (input = '', own = '') => `<fp-field ${own}><input id="a" name="code" ${input}></fp-field>`;

async function stage(inspector, title) {
  return (await stagesOf(inspector)).find((text) => text.startsWith(title));
}

/** An inspector that comes once the field has been judged. */
async function inspectLater(markup, prepare) {
  const page = await mountForm(markup);
  await prepare(page);
  await nextTask();
  return mount('<fp-inspector for="a"></fp-inspector>');
}

describe('the inspector prints', () => {
  const many = Array.from({ length: 21 }, (_, index) => index);
  const VALUES = {
    'a function': [() => {}, 'function'],
    'a number': [4.5, '4.5'],
    'an invalid date': [[new Date(NaN)], '[Invalid Date]'],
    'a file': [new File(['abc'], 'a.txt'), 'File "a.txt" (3 bytes)'],
    'a set': [new Set([1]), 'Set [1]'],
    'a map': [new Map([['a', null]]), 'Map [["a", null]]'],
    'an object with a text of its own': [new URL('http://a.test/'), 'URL "http://a.test/"'],
    'the members of an object, before its text': [{ a: 1, toString: () => 'x' }, '{ a: 1, toString: function }'],
    'empty objects': [[{}, Object.create(null)], '[{}, {}]'],
    'twenty items': [many.slice(0, 20), `[${many.slice(0, 20).join(', ')}]`],
    'no more than twenty items': [many, `[${many.slice(0, 20).join(', ')}, …]`],
    'four levels': [[[[[[1]]]]], '[[[[…]]]]'],
    'the start of a long text': ['x'.repeat(300), `"${'x'.repeat(239)}…`],
  };
  for (const [what, [value, text]] of Object.entries(VALUES)) {
    it(what, async () => {
      const page = await mountInspected(field());
      page.field.parsers = [() => value];
      await type(page.input, 'x');
      expect(await stage(page.inspector, 'Value')).to.equal(`Value ${text}`);
    });
  }

  for (const [cause, text] of [
    [new TypeError('Failed'), 'unavailable TypeError: Failed'],
    [{ status: 502 }, 'unavailable HTTP 502'],
    ['down', 'unavailable "down"'],
    [new DOMException('Slow', 'TimeoutError'), 'timed out TimeoutError: Slow'],
  ]) {
    it(`"${text}" for a check that could not run`, async () => {
      const page = await mountInspected(field('value="x"'));
      page.field.asyncValidators = { free: async () => unavailable(cause) };
      await until(() => page.field.errors.free);
      expect(await stage(page.inspector, 'Async')).to.equal(`Async validators stopped here free ${text}`);
    });
  }
});

describe("the inspector's steps", () => {
  for (const [input, note] of [
    ['disabled', 'disabled'],
    ['readonly', 'read-only'],
  ]) {
    it(`are skipped for a ${note} input`, async () => {
      const { inspector } = await mountInspected(field(`value="x" minlength="3" ${input}`));
      expect(await stage(inspector, 'Validators')).to.equal(`Validators minlength skipped ${note}`);
    });
  }

  it('run required on an empty field, and no parser', async () => {
    const { inspector } = await mountInspected(field('required', 'as="number"'));
    expect((await stagesOf(inspector)).slice(1, 3)).to.eql([
      'Parsers codec skipped empty',
      'Validators stopped here required failed Fill in this field',
    ]);
    expect([(await partsOf(inspector, '.stop')).length, (await partsOf(inspector, '.beyond')).length]).to.eql([1, 2]);
  });

  /** Each stage's mark, and the line from it to the next stage. */
  async function railOf(inspector) {
    await nextTask();
    return [...inspector.shadowRoot.querySelectorAll('.stage')].slice(0, -1).map((each) => {
      const isSquare = getComputedStyle(each, '::before').borderTopLeftRadius === '1px';
      return `${isSquare ? 'square' : 'round'} ${getComputedStyle(each, '::after').borderLeftStyle}`;
    });
  }

  it('are joined by a solid line, which is dotted from the stage that stopped them', async () => {
    const { inspector, input } = await mountInspected(field('required'));
    expect(await railOf(inspector)).to.eql(['round solid', 'round solid', 'square dotted', 'round dotted']);
    await type(input, 'x');
    expect(await railOf(inspector)).to.eql(Array(4).fill('round solid'));
  });

  it('have no solid line when the first stage stopped them', async () => {
    const { inspector, element } = await mountInspected(field('value="x"'), 'form');
    element.group.validators.whole = () => 'No';
    expect(await railOf(inspector)).to.eql(['square dotted']);
  });

  it('show the formatted text beside the typed one', async () => {
    const { inspector, input } = await mountInspected(field('', 'as="number" locale="en"'));
    await type(input, '1234');
    input.blur();
    expect(await stage(inspector, 'Text')).to.equal('Text "1234" formatted "1,234"');
  });

  it('say when a debounced edit commits', async () => {
    const { inspector, input } = await mountInspected(field('', 'debounce="60000"'));
    await type(input, 'a');
    expect(await stage(inspector, 'Text')).to.contain('commits after 60000 ms');
  });

  it('say that the browser keeps bad text to itself', async () => {
    const { inspector, input } = await mountInspected(field('type="number"'));
    await type(input, '1e');
    const [text, parsers] = await stagesOf(inspector);
    expect(text).to.equal('Text the browser does not reveal it');
    expect(parsers).to.match(/^Parsers stopped here codec skipped not reached parse failed ./);
  });

  it('go on past a warning, and past a check that may be unavailable', async () => {
    const page = await mountInspected(field('value="x"'));
    page.field.validators = { soft: { validate: () => 'Sure?', severity: 'warning' } };
    page.field.asyncValidators = { free: { validate: async () => unavailable('down'), whenUnavailable: 'allow' } };
    await until(() => !page.field.pending);
    expect(await textOf(page.inspector)).to.match(/soft warning Sure\? Async validators free unavailable/);
    expect(await partsOf(page.inspector, '.stop, .beyond')).to.eql([]);
  });

  it('say why a check was not asked, or waits', async () => {
    const page = await mountInspected(field('value="x"'));
    page.field.asyncValidators = {
      same: { validate: heldCheck(), skipUnchanged: true },
      off: { validate: heldCheck(), when: () => false },
    };
    expect(await stage(page.inspector, 'Async')).to.equal(
      'Async validators same skipped unchanged off skipped when() is false',
    );
    page.field.asyncValidators = {
      slow: { validate: heldCheck(), debounce: 60_000 },
      off: { validate: heldCheck(), when: () => false, skipUnchanged: true },
    };
    await type(page.input, 'y');
    expect(await stage(page.inspector, 'Async')).to.equal(
      'Async validators slow waiting debounce 60000 ms off skipped when() is false',
    );
  });

  it('say that a validator threw, and not that its condition is false', async () => {
    recordConsole();
    const page = await mountInspected(field('value="x"'));
    page.field.validators = { broken: (text) => text.no.such };
    expect(await stage(page.inspector, 'Validators')).to.match(/^Validators stopped here broken unavailable TypeError/);
  });

  it('wait for a schema that turns out to be async', async () => {
    const page = await mountInspected(field('value="x"'));
    page.field.validators = { shape: { '~standard': { validate: () => new Promise(() => {}) } } };
    page.field.asyncValidators = { free: heldCheck() };
    expect((await stagesOf(page.inspector)).slice(2, 4)).to.eql([
      'Validators shape running',
      'Async validators free skipped not reached',
    ]);
  });

  it('leave out a rule that has been switched off', async () => {
    const page = await mountInspected(field('value="x"'));
    page.field.validators = { off: undefined, on: () => true };
    expect(await stage(page.inspector, 'Validators')).to.equal('Validators on passed');
  });

  it("do not lay a server's error to a validator with the same key", async () => {
    const page = await mountInspected(field('value="x" minlength="1"'));
    page.element.setErrors([{ path: ['code'], key: 'minlength', message: 'Short' }]);
    expect((await stagesOf(page.inspector)).slice(2, 5)).to.eql([
      'Validators minlength passed',
      'Async validators none',
      'Other errors minlength failed Short',
    ]);
  });

  it("give the message of a field's own schema", async () => {
    const page = await mountInspected(field('value="x"'));
    page.field.validators = { shape: { '~standard': { validate: () => ({ issues: [{ message: 'Odd' }] }) } } };
    expect(await stage(page.inspector, 'Validators')).to.equal('Validators stopped here shape failed Odd');
  });
});

describe('an inspector that comes late', () => {
  const NOT_SEEN = 'not seen ran before the inspector was attached';
  const first = (text) => text;
  const last = (text) => (text === 'bad' ? invalid('No') : text);

  for (const [text, parsers, steps] of [
    ['ok', [first, last], `first ${NOT_SEEN} last passed "ok"`],
    ['bad', [last], 'stopped here last failed No'],
    ['bad', [first, last], `stopped here first ${NOT_SEEN} last ${NOT_SEEN} parse failed No`],
    ['', [first], 'first skipped empty'],
  ]) {
    it(`says only what it can know of ${parsers.length} parsers and the text "${text}"`, async () => {
      const inspector = await inspectLater(field(`value="${text}"`), (page) => (page.field.parsers = parsers));
      expect(await stage(inspector, 'Parsers')).to.equal(`Parsers ${steps}`);
    });
  }

  for (const [issues, step] of [
    [undefined, 'passed'],
    [[{ message: 'Odd', path: ['code'] }], NOT_SEEN],
  ]) {
    it(`says "${step}" of the schema of a form that is ${issues ? 'invalid' : 'valid'}`, async () => {
      const { element } = await mountForm(field('value="x"'), 'id="form"');
      element.group.validators.shape = { '~standard': { validate: () => ({ issues }) } };
      await nextTask();
      const inspector = await mount('<fp-inspector for="form"></fp-inspector>');
      expect(await stage(inspector, 'Validators')).to.equal(`Validators shape ${step}`);
    });
  }

  it("does not lay a server's error to a validator with the same key", async () => {
    const inspector = await inspectLater(field('value="x" minlength="1"'), ({ element }) =>
      element.setErrors([{ path: ['code'], key: 'minlength', message: 'Short' }]),
    );
    expect(await stage(inspector, 'Validators')).to.equal('Validators minlength passed');
  });

  it('does not claim that a validator with a condition passed', async () => {
    const inspector = await inspectLater(field('value="x"'), (page) => {
      page.field.validators = { plain: () => true, maybe: { validate: () => true, when: () => true }, bad: () => 'No' };
    });
    expect(await stage(inspector, 'Validators')).to.equal(
      `Validators stopped here plain passed maybe ${NOT_SEEN} bad failed No`,
    );
  });
});

describe("the inspector's list of fields", () => {
  const membersOf = (inspector) => partsOf(inspector, '.control');

  it('has the text where that differs from the value, and what is being typed', async () => {
    const { inspector, input } = await mountInspected(field('value="4"', 'as="number" update-on="blur"'), 'form');
    input.select();
    await type(input, '5');
    expect(await partsOf(inspector, '.values')).to.eql(['"4" gives 4 typing "5"']);
    expect([await partsOf(inspector, '.chip'), await partsOf(inspector, '.problem')]).to.eql([['codec passed'], []]);
  });

  it('has the value alone where the text says no more', async () => {
    const { inspector } = await mountInspected(`${field('value="x"')}<fp-field><input name="b"></fp-field>`, 'form');
    expect([await partsOf(inspector, '.values'), await partsOf(inspector, '.chips')]).to.eql([['"x"', 'null'], []]);
  });

  it('gives the reason for a warning, and none for a skipped rule', async () => {
    const page = await mountInspected(field('value="x"'), 'form');
    page.field.validators = {
      soft: { validate: () => 'Sure?', severity: 'warning' },
      off: { validate: () => 'No', when: () => false },
    };
    expect(await partsOf(page.inspector, '.problem')).to.eql(['Sure?']);
  });

  it('has a group only when that has rules or errors of its own', async () => {
    const names = ['plain', 'ruled', 'checked', 'refused'];
    const { inspector, element } = await mountInspected(
      names.map((name) => `<fp-group name="${name}"></fp-group>`).join(''),
      'form',
    );
    expect(await textOf(inspector)).to.contain('Fields none');
    element.group.get('ruled').validators.rule = () => true;
    element.group.get('checked').asyncValidators.check = async () => true;
    element.setErrors([{ path: ['refused'], message: 'No' }]);
    expect(await partsOf(inspector, '.control .name')).to.eql(names.slice(1));
    expect(await partsOf(inspector, '.values')).to.eql([]);
  });

  it('says so of a field with no name', async () => {
    const { inspector } = await mountInspected('<fp-field><input></fp-field>', 'form');
    expect((await membersOf(inspector))[0]).to.match(/^\(no name\) /);
  });

  for (const [tag, kind] of [
    ['fp-group', 'Group'],
    ['fp-array', 'Array'],
  ]) {
    it(`names the fields of an <${tag}> from there`, async () => {
      const { inspector } = await mountInspected(`<${tag} id="g" name="g">${field()}</${tag}>`, 'g');
      expect((await partsOf(inspector, '.head .title'))[0]).to.equal(`${kind} g valid`);
      expect(await partsOf(inspector, '.control .name')).to.eql([kind === 'Array' ? '[0]' : 'code']);
    });
  }

  it('keeps a place for a pending and a changed field in a large form', async () => {
    const fields = Array.from({ length: 52 }, (_, n) => `<fp-field><input name="f${n}" value="x"></fp-field>`);
    const { inspector, element } = await mountInspected(fields.join(''), 'form');
    element.group.get('f50').asyncValidators.free = heldCheck();
    element.group.get('f51').value = 'y';
    expect((await partsOf(inspector, '.control .name')).slice(-2)).to.eql(['f50', 'f51']);
  });
});

describe('the inspector', () => {
  it('tells each reason why it has nothing to inspect, and follows a change of "for"', async () => {
    await mountForm(field());
    await mount('<p id="plain"></p>');
    const inspector = await mount('<fp-inspector></fp-inspector>');
    for (const [id, text] of [
      [undefined, /Put the inspector inside/],
      ['plain', /"plain" is not a field/],
      ['none', /No element has the id "none" yet\.$/],
      ['a', /^Field code/],
    ]) {
      inspector.for = id;
      expect(await textOf(inspector)).to.match(text);
    }
  });

  it('is hidden from screen readers only while focus is in the form', async () => {
    const { inspector, input } = await mountInspected(field());
    input.focus();
    expect(await partsOf(inspector, '.panel[aria-hidden=true]')).to.have.length(1);
    input.blur();
    expect(await partsOf(inspector, '.panel[aria-hidden=true]')).to.have.length(0);
  });

  it('flags a form that is submitting, and one that is pending beside its error', async () => {
    const page = await mountInspected(`${field('value="x"')}<fp-field><input name="b"></fp-field>`, 'form');
    const flags = () => partsOf(page.inspector, '.raised');
    page.field.asyncValidators.free = heldCheck();
    expect(await flags()).to.eql([]);
    page.element.setErrors({ b: 'No' });
    expect(await flags()).to.include('pending');
    page.field.asyncValidators = {};
    page.element.reset();
    page.element.addEventListener('fp-submit', (event) => event.respondWith(new Promise(() => {})));
    page.form.requestSubmit();
    expect(await flags()).to.include('submitting');
  });

  it("ends the check of a field that is removed, and forgets it with another form's model", async () => {
    const page = await mountInspected(field('value="x"'), 'form');
    page.field.asyncValidators.free = heldCheck();
    expect(await runsOf(page.inspector)).to.eql(['code: free "x" running']);
    page.field.remove();
    await nextTask();
    expect((await runsOf(page.inspector))[0]).to.match(/aborted$/);
    page.element.group = new FormGroup({});
    await nextTask();
    expect(await runsOf(page.inspector)).to.eql([]);
  });

  it("shows no value for a group's check", async () => {
    const page = await mountInspected(field('value="x"'), 'form');
    page.element.group.asyncValidators.whole = heldCheck();
    expect(await runsOf(page.inspector)).to.eql(['whole running']);
  });
});

describe('the inspector, beside a password,', () => {
  const MASK = '••••••••';
  const PASSWORD = '<fp-field><input type="password" name="secret" value="hunter22"></fp-field>';

  it('shows a message that has only a part of it in another field', async () => {
    const page = await mountInspected(field('value="hunt"') + PASSWORD);
    page.field.validators = { rule: () => 'No hunt' };
    expect(await stage(page.inspector, 'Validators')).to.contain('No hunt');
  });

  it("masks four of its letters in its own field's message, and not three", async () => {
    const page = await mountInspected(field('type="password" value="hunter22"'));
    page.field.validators = { three: () => 'Drop hun', four: () => 'Drop hunt' };
    expect(await stage(page.inspector, 'Validators')).to.contain(`three failed Drop hun four failed ${MASK}`);
  });

  it("masks it as a number and as a key in another field's value", async () => {
    const page = await mountInspected(field('value="x"') + PASSWORD.replace('hunter22', '4711'));
    page.field.parsers = [() => ({ 4711: 4711, other: 1 })];
    expect(await stage(page.inspector, 'Value')).to.equal(`Value { ${MASK}: ${MASK}, other: 1 }`);
  });

  it('masks nothing while it is empty', async () => {
    const { inspector } = await mountInspected(field('value="x"') + PASSWORD.replace('hunter22', ''), 'form');
    expect(await stage(inspector, 'Value')).to.equal('Value { code: "x", secret: null }');
  });

  it('takes a control with no input and trim: false for one', async () => {
    const { inspector, element } = await mountInspected('', 'form');
    element.group = new FormGroup({
      a: new FormControl({ value: 'hunter22', trim: false }),
      b: new FormControl({ value: 'x' }),
    });
    await nextTask();
    expect(await stage(inspector, 'Value')).to.equal(`Value { a: ${MASK}, b: "x" }`);
  });
});
