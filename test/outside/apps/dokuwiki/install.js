import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = 'conf sessions pages attic media media_attic meta media_meta cache index locks tmp log'.split(' ');
const LONG_AGO = new Date('2020-05-04');

// An unsalted hash lets two runs of one flow store the very same users.
const user = (login, name, groups) =>
  `${login}:${createHash('md5').update('open sesame').digest('hex')}:${name}:${login}@example.org:${groups}\n`;

/** Makes a small wiki in the folder `data`. */
export function install(data) {
  const settings = { title: 'Wiki', savedir: data, useacl: 1, superuser: '@admin', passcrypt: 'md5' };
  // The wiki sends no mail, and asks nothing of the network.
  Object.assign(settings, { autopasswd: 0, dnslookups: 0, updatecheck: 0 });
  const lines = Object.entries(settings).map(([name, value]) => `$conf['${name}'] = ${JSON.stringify(value)};\n`);
  const files = {
    'conf/local.php': `<?php\n${lines.join('')}`,
    'conf/plugins.php': readFileSync('/etc/dokuwiki/plugins.php'),
    'conf/acl.auth.php': '*\t@ALL\t1\n*\t@user\t8\n',
    'conf/users.auth.php': user('admin', 'Admin', 'admin,user') + user('ann', 'Ann', 'user'),
    'pages/start.txt':
      '====== Fruit ======\n\nApples.\n\n====== Roots ======\n\nCarrots.\n\n====== Nuts ======\n\nPecans.\n',
    'pages/list.txt': '  * one\n  * two\n',
  };
  for (const folder of FOLDERS) mkdirSync(join(data, folder));
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(data, name), text);
    utimesSync(join(data, name), LONG_AGO, LONG_AGO);
  }
}

/** The text of each page, upload and file of settings, and the summaries in the list of changes. */
export function stored(data) {
  const names = ['conf', 'pages', 'media', 'meta']
    .flatMap((folder) => readdirSync(join(data, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((name) => statSync(join(data, name)).isFile() && (!name.startsWith('meta') || name.endsWith('.changes')));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(data, name), 'utf8')]));
}
