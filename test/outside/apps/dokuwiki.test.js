import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { useApp } from './compare.js';
import { install, stored } from './dokuwiki/install.js';

const SAVE = '#edbtn__save';
const USERS = '/doku.php?id=start&do=admin&page=usermanager';

const file = async (person, name) => (await person.stored())[name];
const users = (person) => file(person, 'conf/users.auth.php');

async function signIn(person) {
  await person.open('/doku.php?id=start&do=login');
  await person.fill({ u: 'admin', p: 'open sesame' });
  await person.submit();
  await person.reads('Logged in as');
}

describe('DokuWiki', () => {
  const itIsTheSame = useApp({
    command(port, data) {
      install(data);
      const settings = [`session.save_path=${data}/sessions`, 'sendmail_path=/bin/true'];
      const server = ['-S', `127.0.0.1:${port}`, '-t', '/usr/share/dokuwiki', 'dokuwiki/router.php'];
      return ['php', ...settings.flatMap((setting) => ['-d', setting]), ...server];
    },
    signIn,
    stored: (_url, data) => stored(data),
    // A section's Edit button is a form with nothing to fill in, and the wiki's script reads its parent's class.
    spared: /class="button btn_secedit"/,
    // The time of a change, in each form that the wiki writes it, and the password made up for an imported user.
    varying: /\d{4}\/\d\d\/\d\d \d\d:\d\d|(?<!\d)\d{10}(?=\\t)|\d\d:\d\d:\d\d \+0000|(?<=di:)\w{32}/g,
  });

  describe('an account', () => {
    itIsTheSame(
      'refuses a wrong password, and then signs in',
      async (person) => {
        await person.open('/doku.php?id=start&do=login');
        await person.fill({ u: 'ann', p: 'wrong' });
        await person.submit('#dw__login [type=submit]');
        await person.reads('Sorry, username or password was wrong');
        await person.fill({ u: 'ann', p: 'open sesame' });
        await person.click('[name=r]');
        await person.submit('#dw__login [type=submit]');
        await person.reads('Logged in as: Ann');
      },
      { signedOut: true },
    );

    itIsTheSame(
      'is registered, past a wrong address and a name that is taken',
      async (person) => {
        const REGISTER = '#dw__register [type=submit]';
        await person.open('/doku.php?id=start&do=register');
        await person.fill({ login: 'ann', pass: ' a b ', passchk: ' a b ', fullname: 'Bob', email: 'bob' });
        await person.submitWrong(REGISTER, 'email');
        await person.fill({ email: 'bob@example.org' });
        await person.submit(REGISTER);
        await person.reads('a user with this login already exists');
        await person.fill({ login: 'bob', pass: ' a b ', passchk: ' a b ' });
        await person.submit(REGISTER);
        assert.match(await users(person), /^bob:\w+:Bob:bob@example.org:user$/m);
      },
      { signedOut: true },
    );

    itIsTheSame('changes its profile, on a page with two forms', async (person) => {
      await person.open('/doku.php?id=start&do=profile');
      await person.fill({ fullname: 'Zoë', oldpass: 'open sesame' });
      await person.submit('#dw__register [type=submit]');
      assert.match(await users(person), /:Zoë:/);
    });
  });

  describe('a page', () => {
    itIsTheSame('is previewed and saved', async (person) => {
      await person.open('/doku.php?id=new&do=edit');
      await person.fill({ wikitext: '**Figs** & <b>', summary: 'First' });
      await person.submit('#edbtn__preview');
      await person.reads('Figs & <b>');
      assert.equal(await file(person, 'pages/new.txt'), undefined);
      await person.submit(SAVE);
      assert.equal(await file(person, 'pages/new.txt'), '**Figs** & <b>');
    });

    itIsTheSame('keeps a list that starts with two spaces', async (person) => {
      await person.open('/doku.php?id=new&do=edit');
      await person.fill({ wikitext: '  * figs' });
      await person.submit('#edbtn__preview');
      await person.submit(SAVE);
      assert.equal(await file(person, 'pages/new.txt'), '  * figs');
    });

    itIsTheSame('is not changed by a save with no edit', async (person) => {
      await person.open('/doku.php?id=list&do=edit');
      await person.submit(SAVE);
      assert.equal(await file(person, 'pages/list.txt'), '  * one\n  * two\n');
    });

    itIsTheSame('changes one section with the toolbar, and keeps the text around it', async (person) => {
      await person.open('/doku.php?id=start');
      await person.follow('.editbutton_2 button');
      await person.click('#tool__bar [title^="Horizontal Rule"]');
      await person.click('[name=minor]');
      await person.submit(SAVE);
      assert.match(await file(person, 'pages/start.txt'), /Apples[^]*----[^]*Carrots[^]*Pecans/);
    });

    itIsTheSame('is left as it was by Cancel', async (person) => {
      await person.open('/doku.php?id=list&do=edit');
      await person.fill({ wikitext: 'Oops' });
      await person.submit('[name="do[cancel]"]');
      assert.equal(await file(person, 'pages/list.txt'), '  * one\n  * two\n');
    });

    itIsTheSame('is deleted by saving no text', async (person) => {
      await person.open('/doku.php?id=list&do=edit');
      await person.fill({ wikitext: '' });
      await person.submit(SAVE);
      assert.equal(await file(person, 'pages/list.txt'), undefined);
    });

    itIsTheSame('is found by a search', async (person) => {
      await person.open('/doku.php?id=start');
      await person.fill({ q: 'carrots' });
      await person.submit();
      await person.reads('1 Hits');
    });
  });

  describe('the media manager', () => {
    itIsTheSame('uploads a file, in a form that arrives after the page', async (person) => {
      await person.open('/doku.php?id=start&do=media');
      await person.click('.filelist .tabs a[href*="tab_files=upload"]');
      await person.chooseFile('.qq-upload-button input', 'menu.pdf', '%PDF-1.4 menu');
      await person.click('#mediamanager__upload_button');
      await person.sees('.qq-upload-success');
      assert.equal(await file(person, 'media/menu.pdf'), '%PDF-1.4 menu');
      await person.open('/doku.php?id=start&do=media');
      await person.reads('menu.pdf');
    });
  });

  describe('the administration', () => {
    itIsTheSame('adds a user, and deletes another', async (person) => {
      await person.open(USERS);
      const cy = { userid: 'cy', userpass: 'a b', userpass2: 'a b', username: 'Cy', usermail: 'cy@example.org' };
      await person.fill(cy, 'form:has(#add_userid)');
      await person.submit('[name="fn[add]"]');
      await person.click('[name="delete[ann]"]');
      await person.submit('#usrmgr__del');
      assert.deepEqual((await users(person)).match(/^\w+/gm), ['admin', 'cy']);
    });

    itIsTheSame('downloads the users, and imports others from a file', async (person) => {
      await person.open(USERS);
      assert.match((await person.download('[name="fn[export]"]')).text, /ann,Ann,ann@example.org/);
      await person.chooseFile('[name=import]', 'users.csv', 'di,Di,di@example.org,user\n');
      await person.submit('[name="fn[import]"]');
      assert.match(await users(person), /^di:/m);
    });

    itIsTheSame('saves one of its many settings, and leaves the others', async (person) => {
      await person.open('/doku.php?id=start&do=admin&page=config');
      await person.fill({ 'config[title]': 'Orchard' });
      await person.submit('#dw__configform [type=submit]');
      assert.match(await file(person, 'conf/local.php'), /Orchard/);
    });
  });
});
