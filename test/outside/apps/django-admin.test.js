import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { useApp } from './compare.js';

const SAVE = '[name=_save]';
const GO = '[name=index]';
const SUBMIT = '#content [type=submit]';
const BOOKS = '/admin/library/book/';
const EMMA = `${BOOKS}1/change/`;
const ANN = '/admin/auth/user/2/change/';

const column = async (person, table, name) => (await person.stored())[table].map((row) => row[name]);
const emma = async (person) => (await person.stored()).library_book[0];

/** For an input whose attributes say more than Django enforces. With the tag alone, such a flow differs. */
const giving = (name, attribute) => ({ edit: (html) => html.replace(`name="${name}"`, `$& ${attribute}`) });

async function signIn(person) {
  await person.open('/admin/');
  await person.fill({ username: 'admin', password: 'open sesame' });
  await person.submit();
  await person.reads('Site administration');
}

describe("Django's admin", () => {
  const itIsTheSame = useApp({
    // Debian's packages are installed for Debian's own Python, which may not be the first on the path.
    command: (port) => ['/usr/bin/python3', '-B', 'django-admin/serve.py', port],
    signIn,
    stored: async (url) => (await fetch(`${url}/stored`)).json(),
    markedInputs: () =>
      [...document.querySelectorAll('.errorlist:not(.nonfield)')].map(
        (list) => list.parentElement.querySelector('[name]').name,
      ),
    // A list's menu of actions is `required`, though the list's Save button needs no action.
    edit: (html) => html.replace('<select name="action"', '$& data-fp-ignore'),
  });

  describe('signing in', () => {
    itIsTheSame(
      'refuses no password and a wrong one, and then goes on to the page that was asked for',
      async (person) => {
        await person.open(BOOKS);
        await person.fill({ username: 'admin' });
        await person.submitWrong(SUBMIT, 'password');
        await person.fill({ password: 'wrong' });
        await person.submit(SUBMIT);
        await person.reads('Please enter the correct username and password');
        await person.fill({ password: 'open sesame' });
        await person.submit();
        await person.reads('Select book to change');
      },
      { signedOut: true },
    );

    itIsTheSame('changes a password, with the spaces around it', async (person) => {
      await person.open('/admin/password_change/');
      await person.fill({ old_password: 'open sesame', new_password1: ' new words ', new_password2: 'new words' });
      await person.submit(SUBMIT);
      await person.reads('didn’t match');
      await person.fill({ old_password: 'open sesame', new_password1: ' new words ', new_password2: ' new words ' });
      await person.submit(SUBMIT);
      await person.reads('Your password was changed');
    });
  });

  describe('the two-list widget', () => {
    async function rename(person) {
      await person.open(ANN);
      await person.fill({ first_name: 'Anne' });
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'auth_user', 'first_name'), ['', 'Anne']);
      assert.deepEqual(await column(person, 'auth_user_groups', 'group_id'), [1, 2]);
    }

    async function regroup(person) {
      await person.open(ANN);
      await person.select('#id_groups_from', '3');
      await person.click('#id_groups_add_link');
      await person.select('#id_groups_to', '1');
      await person.click('#id_groups_remove_link');
      await person.look();
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'auth_user_groups', 'group_id'), [2, 3]);
    }

    itIsTheSame("keeps a user's groups when her name changes", rename);
    itIsTheSame('adds one group and removes another', regroup);

    // `fetch` follows the redirect, and so uses up the message that says "changed successfully".
    const sent = { tag: '<fp-form auto send submit-listeners>', only: ['address', 'stored'] };
    itIsTheSame('keeps the groups under send with submit-listeners', rename, sent);
    itIsTheSame('changes the groups under send with submit-listeners', regroup, sent);
  });

  describe('a record', () => {
    itIsTheSame('is refused at its empty fields, and then added', async (person) => {
      await person.open(`${BOOKS}add/`);
      await person.submitWrong(SAVE, 'title', 'author');
      await person.fill({ title: 'Romola', price: '12.50' });
      await person.select('#id_author', '2');
      await person.submit('[name=_addanother]');
      await person.reads('You may add another book below');
    });

    itIsTheSame("shows the server's refusals, and is saved once they are mended", async (person) => {
      await person.open(EMMA);
      await person.fill({ title: 'Persuasion', published: 'soon' });
      await person.submit(SAVE);
      await person.reads('Book with this Title already exists');
      await person.reads('Enter a valid date');
      await person.fill({ title: 'Emma II', published: '' });
      await person.submit();
      assert.equal((await emma(person)).title, 'Emma II');
    });

    itIsTheSame('takes a file with "Save and continue", and clears it again', async (person) => {
      await person.open(EMMA);
      await person.chooseFile('#id_sample', 'sample.txt', ' Handsome, clever\n');
      await person.submit('[name=_continue]');
      await person.reads('You may edit it again below');
      assert.deepEqual((await person.stored()).files, { 'sample.txt': ' Handsome, clever\n' });
      await person.click('[name=sample-clear]');
      await person.submit(SAVE);
      assert.equal((await emma(person)).sample, '');
    });

    itIsTheSame('takes dates from the calendar and a time from the clock', async (person) => {
      await person.open(EMMA);
      await person.click('#calendarlink0');
      await person.click('#calendarin0 tr:nth-child(4) td:nth-child(3) a');
      await person.holds('published', '2020-05-12');
      await person.fill({ launch_0: '2020-06-01' });
      await person.click('#clocklink0');
      await person.click('#clockbox0 li:nth-child(4) a');
      await person.look();
      await person.submit(SAVE);
      const { published, launch } = await emma(person);
      assert.deepEqual([published, launch], ['2020-05-12', '2020-06-01T12:00:00']);
    });

    itIsTheSame('keeps the spaces that are typed at the start of a textarea', async (person) => {
      await person.open(EMMA);
      await person.fill({ notes: '  * a\n' });
      await person.submit(SAVE);
      assert.equal((await emma(person)).notes, '  * a\r\n');
    });

    itIsTheSame('keeps the spaces of a textarea that nobody touched', async (person) => {
      await person.open(`${BOOKS}3/change/`);
      await person.fill({ copies: '7' });
      await person.submit(SAVE);
      assert.equal((await column(person, 'library_book', 'notes'))[2], '  * one\r\n  * two\r\n');
    });

    itIsTheSame(
      'takes a web address with no scheme, which Django completes, given data-fp-ignore',
      async (person) => {
        await person.open('/admin/library/author/1/change/');
        await person.fill({ site: 'example.org' });
        await person.submit(SAVE);
        assert.match((await column(person, 'library_author', 'site'))[0], /^https?:\/\/example.org$/);
      },
      giving('site', 'data-fp-ignore'),
    );

    itIsTheSame('is deleted after a confirmation', async (person) => {
      await person.open(EMMA);
      await person.follow('.deletelink');
      await person.submit(SUBMIT);
      assert.deepEqual(await column(person, 'library_book', 'title'), ['Persuasion', 'Middlemarch']);
    });
  });

  describe('inlines', () => {
    itIsTheSame('add, drop and delete rows of a table', async (person) => {
      await person.open(EMMA);
      await person.click('#chapter_set-group .add-row a');
      await person.click('#chapter_set-group .add-row a');
      await person.fill({ 'chapter_set-4-title': 'No', 'chapter_set-5-title': 'Four', 'chapter_set-5-pages': '4' });
      await person.click('#chapter_set-4 .inline-deletelink');
      await person.click('[name=chapter_set-0-DELETE]');
      await person.look();
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'library_chapter', 'title'), ['Two', 'Three', 'Four']);
    });

    itIsTheSame('refuse an added row of a table at its wrong field', async (person) => {
      await person.open(EMMA);
      await person.click('#chapter_set-group .add-row a');
      await person.fill({ 'chapter_set-4-title': 'Four', 'chapter_set-4-pages': '-4' });
      await person.submitWrong(SAVE, 'chapter_set-4-pages');
      await person.fill({ 'chapter_set-4-pages': '4' });
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'library_chapter', 'pages'), [10, 10, 10, 4]);
    });

    itIsTheSame(
      'delete a row that is wrong, given data-fp-ignore',
      async (person) => {
        await person.open(EMMA);
        await person.fill({ 'chapter_set-1-pages': '-1' });
        await person.click('[name=chapter_set-1-DELETE]');
        await person.submit(SAVE);
        assert.deepEqual(await column(person, 'library_chapter', 'title'), ['One', 'Three']);
      },
      giving('chapter_set-1-pages', 'data-fp-ignore'),
    );

    itIsTheSame('add and delete stacked rows, past a wrong one and a half-filled one', async (person) => {
      await person.open(EMMA);
      await person.click('[name=review_set-0-DELETE]');
      await person.click('#review_set-group .add-row a');
      await person.fill({ 'review_set-1-email': 'cy@example.org' });
      await person.submit(SAVE);
      await person.reads('This field is required');
      await person.fill({ 'review_set-1-email': 'cy', 'review_set-1-text': 'Long' });
      await person.submitWrong(SAVE, 'review_set-1-email');
      await person.fill({ 'review_set-1-email': 'cy@example.org' });
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'library_review', 'email'), ['cy@example.org']);
    });
  });

  describe('a pop-up', () => {
    itIsTheSame('adds the related record that the form was refused for', async (person) => {
      await person.open(`${BOOKS}add/`);
      await person.fill({ title: 'Villette' });
      await person.submitWrong(SAVE, 'author');
      const addAuthor = async (popup) => {
        await popup.submitWrong(SAVE, 'name');
        await popup.fill({ name: 'Bronte' });
      };
      await person.inPopup('#add_id_author', addAuthor, SAVE);
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'library_book', 'author_id'), [1, 1, 2, 3]);
    });

    itIsTheSame('adds a group to the two-list widget', async (person) => {
      await person.open(ANN);
      await person.inPopup('#add_id_groups', (popup) => popup.fill({ name: 'Critics' }), SAVE);
      await person.submit(SAVE);
      assert.deepEqual(await column(person, 'auth_user_groups', 'group_id'), [1, 2, 4]);
    });
  });

  describe('a list', () => {
    itIsTheSame('saves the rows that were edited in it, past a wrong one', async (person) => {
      await person.open(BOOKS);
      await person.fill({ 'form-0-copies': '8', 'form-2-copies': '-1' });
      await person.click('[name=form-1-in_print]');
      await person.submitWrong(SAVE, 'form-2-copies');
      await person.fill({ 'form-2-copies': '0' });
      await person.submit(SAVE);
      await person.reads('3 books were changed');
    });

    itIsTheSame('is searched within a filter', async (person) => {
      await person.open(BOOKS);
      await person.follow('#changelist-filter [href$="=1"]');
      await person.fill({ q: 'pers ion' });
      await person.submit();
      await person.reads('1 result');
    });

    itIsTheSame(
      'is searched for a text that ends in a space, given data-fp-no-trim',
      async (person) => {
        await person.open(BOOKS);
        await person.fill({ q: 'emma ' });
        await person.submit();
        await person.reads('1 result');
      },
      giving('q', 'data-fp-no-trim'),
    );

    itIsTheSame('runs an action, once some rows are ticked', async (person) => {
      await person.open(BOOKS);
      await person.select('[name=action]', 'withdraw');
      await person.submit(GO);
      await person.reads('Items must be selected');
      await person.select('[name=action]', 'withdraw');
      await person.click('#action-toggle');
      await person.submit(GO);
      await person.reads('3 withdrawn');
    });

    itIsTheSame('deletes the ticked rows after a confirmation', async (person) => {
      await person.open(BOOKS);
      await person.click('.action-select[value="1"]');
      await person.click('.action-select[value="3"]');
      await person.select('[name=action]', 'delete_selected');
      await person.submit(GO);
      await person.submit(SUBMIT);
      assert.deepEqual(await column(person, 'library_book', 'title'), ['Persuasion']);
    });

    itIsTheSame('downloads one file, and then another from the same page', async (person) => {
      await person.open(BOOKS);
      await person.select('[name=action]', 'export');
      await person.click('.action-select[value="1"]');
      assert.deepEqual(await person.download(GO), { name: 'books.csv', text: 'Emma,3\n' });
      await person.click('.action-select[value="2"]');
      assert.equal((await person.download(GO)).text, 'Emma,3\nPersuasion,1\n');
    });
  });
});
