import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { fingerprint, readDraft } from '../../../src/drafts/format.ts';
import { isCardNumber, isSecret } from '../../../src/drafts/secrets.ts';
import { DraftStore, readDuration, removeExpiredDrafts } from '../../../src/drafts/store.ts';

const KEY = 'fieldpipe:draft:booking';
const FIXTURE = readFileSync('test/node/drafts/fixtures/version-1.json', 'utf8');
const ENTRIES = [{ path: ['name'], text: 'Ann' }];
const RECORD = { action: 'a', ids: { id: '7' }, record: 'r', contexts: ['c'] };
const VERSION_2 = readFileSync('test/node/drafts/fixtures/version-2.json', 'utf8');
const HOUR = 3_600_000;
const draft = (changes) => JSON.stringify({ ...JSON.parse(FIXTURE), ...changes });
const install = (area, descriptor) => Object.defineProperty(globalThis, area, { configurable: true, ...descriptor });

let faults;
const storeOf = (keep) => new DraftStore('booking', keep, (message) => faults.push(message));

beforeEach(() => {
  const { window } = new JSDOM('', { url: 'https://example.com', storageQuota: 2000 });
  for (const area of ['sessionStorage', 'localStorage']) install(area, { value: window[area] });
  faults = [];
});

describe('the stored format', () => {
  it('reads the fixture of version 1', () => {
    const { version, expires, record, entries } = readDraft(FIXTURE);
    assert.deepEqual({ version, expires, record, entries }, JSON.parse(FIXTURE));
  });

  it('reads the fixture of version 2, and none that lacks a part', () => {
    const whole = JSON.parse(VERSION_2);
    assert.deepEqual(readDraft(VERSION_2), whole);
    for (const part in whole) assert.equal(readDraft(JSON.stringify({ ...whole, [part]: null })), undefined, part);
  });

  it('takes nothing that is damaged for a draft', () => {
    const entries = [
      null,
      { text: 'a' },
      { path: [{}], text: 'a' },
      { path: ['a'] },
      { path: ['a'], rows: 'ab' },
      { path: ['a'], rows: [{}] },
      { path: ['a'], rows: [], removed: [1] },
      { path: ['a', -1], text: 'a' },
      { path: ['a'], text: 'a', lang: 1 },
      { path: ['a'], text: 'a', value: {} },
      { path: ['a'], text: { b: 1 } },
      { path: ['a'], text: [1] },
      { path: ['a'], text: 'a', value: {} },
      { path: ['a'], rows: 3 },
      { path: ['a'], rows: [-1] },
      { path: ['a'], rows: [0, 0] },
      { path: ['a'], rows: Array(10_001).fill(null) },
    ];
    const damaged = [
      ...[null, '', 'null', '7', '[]', '{}', FIXTURE.slice(0, -20)],
      ...[{ version: 0 }, { version: '2' }, { expires: '9e99' }, { record: 1 }, { entries: {} }].map(draft),
      ...entries.map((entry) => draft({ entries: [entry] })),
    ];
    for (const stored of damaged) assert.equal(readDraft(stored), undefined, stored);
  });

  it('fingerprints with FNV-1a', () => {
    // The hash of the one byte "1".
    assert.equal(fingerprint(1), 'af63ac4c86019afc');
    assert.notEqual(fingerprint(['é']), fingerprint(['è']));
  });
});

describe('a draft store', () => {
  it('keeps a draft in the tab for a day', (t) => {
    const now = t.mock.method(Date, 'now', () => 0);
    storeOf().write(RECORD, ENTRIES);
    assert.deepEqual([sessionStorage.length, localStorage.length], [1, 0]);
    now.mock.mockImplementation(() => 24 * HOUR - 1);
    const [{ id, ...stored }] = storeOf().read();
    assert.deepEqual(stored, { version: 2, written: 0, expires: 24 * HOUR, ...RECORD, entries: ENTRIES });
    now.mock.mockImplementation(() => 24 * HOUR);
    assert.equal(storeOf().read().length, 0);
  });

  it('keeps it beyond the tab for as long as is asked', (t) => {
    t.mock.method(Date, 'now', () => 0);
    storeOf(readDuration('7d')).write(RECORD, ENTRIES);
    assert.deepEqual([storeOf(HOUR).read().length, JSON.parse(localStorage.getItem(KEY)).expires], [1, 7 * 24 * HOUR]);
  });

  it('moves a draft that was sent from the device to the tab, for 30 minutes, under the same prefix', (t) => {
    const now = t.mock.method(Date, 'now', () => 0);
    const store = storeOf(HOUR);
    store.write(RECORD, ENTRIES, 'sent', store.write(RECORD, ENTRIES));
    assert.deepEqual([localStorage.length, sessionStorage.length, sessionStorage.key(0).startsWith(KEY)], [0, 1, true]);
    now.mock.mockImplementation(() => HOUR / 2 - 1);
    assert.equal(store.read()[0].state, 'sent');
    now.mock.mockImplementation(() => HOUR / 2);
    assert.deepEqual(store.read(), []);
  });

  it('does not read the drafts of a name that starts with its own', () => {
    for (const name of ['booking-2', 'booking#2']) new DraftStore(name).write(RECORD, ENTRIES);
    assert.deepEqual(storeOf().read(), []);
  });

  it('reads minutes, hours and days, and nothing else', () => {
    assert.deepEqual(['30m', '12h', '1d'].map(readDuration), [HOUR / 2, 12 * HOUR, 24 * HOUR]);
    for (const text of ['', '7', '0d', '-1d', '1w', 'forever']) assert.equal(readDuration(text), undefined, text);
  });

  it('replaces and removes only the draft that it is given', () => {
    const [first, second] = ['r', 'other'].map((record) => storeOf().write({ ...RECORD, record }, ENTRIES));
    const third = storeOf().write(RECORD, ENTRIES, undefined, first);
    assert.equal(sessionStorage.length, 2);
    for (const each of [first, third]) storeOf().remove(each);
    assert.deepEqual(
      storeOf()
        .read()
        .map(({ id }) => id),
      [second.id],
    );
  });

  it('leaves a newer version untouched', () => {
    const newer = '{"version":3,"expires":1,"record":"r"}';
    sessionStorage.setItem(KEY, newer);
    const store = storeOf();
    assert.equal(store.read().length, 0);
    store.write(RECORD, ENTRIES);
    store.keepOnly(() => false);
    removeExpiredDrafts();
    assert.equal(sessionStorage.getItem(KEY), newer);
    assert.match(faults[0], /newer fieldpipe/);
  });

  it('keeps the last draft that fitted when storage is full, as outdated', () => {
    const last = storeOf().write(RECORD, ENTRIES);
    storeOf().write(RECORD, [{ path: ['name'], text: 'a'.repeat(3000) }], undefined, last);
    assert.deepEqual(storeOf().read(), [{ ...last, state: 'outdated' }]);
    assert.match(faults.join(), /sessionStorage is full or blocked \(QuotaExceededError\)/);
  });

  it('names blocked storage, and does not throw', () => {
    install('sessionStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
    removeExpiredDrafts();
    storeOf().write(RECORD, ENTRIES);
    assert.equal(storeOf().read().length, 0);
    assert.match(faults[0], /SecurityError/);
  });

  it('sweeps away expired and damaged drafts, and nothing else', () => {
    localStorage.setItem(`${KEY}-old`, draft({ expires: 1, entries: [] }));
    localStorage.setItem(`${KEY}-torn`, '{');
    localStorage.setItem(KEY, draft({ entries: [] }));
    localStorage.setItem('theme', '{');
    removeExpiredDrafts();
    assert.deepEqual(Object.keys(localStorage), [KEY, 'theme']);
  });
});

describe('what a draft never holds', () => {
  const secret = (attributes) => isSecret(JSDOM.fragment(`<input ${attributes}>`).firstChild);

  it('is known by type, by autocomplete and by name', () => {
    const all = [
      ...['password', 'PASSWORD', 'file', 'hidden'].map((type) => `type="${type}"`),
      ...[
        'new-password',
        'current-password webauthn',
        'one-time-code',
        'billing cc-number',
        'CC-CSC',
        'cc-exp-year',
      ].map((tokens) => `autocomplete="${tokens}"`),
      ...[
        'user[password_confirmation]',
        'password1',
        'cardNumber',
        'card-no',
        'CVV',
        'otp',
        'newpassword',
        'securitycode',
        'mfa_code',
        'pin',
        'PINCode',
        '2fa',
      ].map((name) => `name="${name}"`),
    ];
    for (const attributes of all) assert.equal(secret(attributes), true, attributes);
  });

  it('does not take in ordinary fields', () => {
    const all = [
      'name="passport"',
      'name="passengers"',
      'name="hotplate"',
      'name="cc"',
      'name="shipping"',
      'name="opinion"',
      'name="discard_number"',
      'name="secretary"',
      'autocomplete="off"',
      '',
    ];
    for (const attributes of all) assert.equal(secret(attributes), false, attributes);
  });

  it("knows a card's number in any field", () => {
    assert.deepEqual(['4242 4242 4242 4242', '3782-822463-10005'].map(isCardNumber), [true, true]);
    assert.deepEqual(['4242 4242 4242 4241', '4915112345678', '', true].map(isCardNumber), [
      false,
      false,
      false,
      false,
    ]);
  });
});

describe('the entries of a stored draft', () => {
  const age = { path: ['age'], text: '7', lang: 'en', value: 7 };
  const cases = [
    ['all stay when all are wanted', () => true, [[...ENTRIES, age]]],
    ['lose those that are not wanted', ({ path }) => path[0] === 'age', [[age]]],
    ['go with the draft when none is wanted', () => false, []],
  ];
  for (const [name, wanted, left] of cases) {
    it(name, () => {
      storeOf().write(RECORD, [...ENTRIES, age]);
      storeOf().keepOnly(wanted);
      assert.deepEqual(
        storeOf()
          .read()
          .map(({ entries }) => entries),
        left,
      );
    });
  }
});

it('a draft that no longer fits in the storage, even as it was, is not said to be stored', () => {
  const last = storeOf().write(RECORD, ENTRIES);
  sessionStorage.clear();
  sessionStorage.setItem('other', 'x'.repeat(1990));
  assert.equal(storeOf().write(RECORD, ENTRIES, undefined, last), undefined);
});
