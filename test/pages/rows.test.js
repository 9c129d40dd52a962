import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import * as core from '../../src/core.ts';
import { recipes } from './frameworks/recipes.js';
import { html, script } from './site.js';
import { eventually, useBrowser } from './visitor.js';

describe('the recipes for rows and sections', () => {
  const visit = useBrowser();
  const open = (t, name) => visit(t, { '/': html(recipes[name], script('/fieldpipe.js')) });

  it('posts the rows in the order that they are seen in', async (t) => {
    const user = await open(t, 'guest-rows.html');
    await user.fill('guests[0][name]', 'Ann');
    for (const name of ['Bo', 'Cy']) {
      await user.click('[data-fp=add]');
      await user.page.keyboard.type(name);
    }
    await user.click('[data-fp=down]');
    await user.click('[data-fp=remove]');
    await user.click('#save');
    await user.posted('/save', 'guests[0][name]=Ann&guests[1][name]=Cy');
  });

  it("posts a section that shows, which the server's definition accepts", async (t) => {
    const user = await open(t, 'company-section.html');
    await user.click('[name=business]');
    await user.fill('company.name', 'Acme');
    await user.click();
    await user.posted('/save', 'business=on&company.name=Acme');

    const module = {};
    new Function('module', 'require', transformSync(recipes['company-section.ts'], { format: 'cjs' }).code)(
      module,
      () => core,
    );
    const { valid, value } = await core.validateData(
      module.exports.trip,
      new URLSearchParams(user.site.posts('/save')[0].body),
    );
    assert.deepEqual([valid, value], [true, { business: true, company: { name: 'Acme', abroad: false } }]);
  });

  it('waits for a template that is still being parsed', async (t) => {
    const [start, end] = html(
      recipes['guest-rows.html'],
      '<script type="module" async src="/fieldpipe.js"></script>',
    ).split('<fp-field>');
    let finish;
    const stream = (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(start);
      finish = () => response.end(`<fp-field>${end}`);
    };
    const user = await visit(t, { '/': html(''), '/slow': stream });
    await user.page.evaluate(() => void setTimeout(() => location.assign('/slow')));
    await eventually(() => user.page.evaluate(() => !!document.querySelector('fp-array:defined')));
    finish();
    await user.seesTexts('');
    assert.deepEqual(await user.read('fp-form', ({ value, changed }) => [value, changed]), [
      { guests: [{ name: null }] },
      false,
    ]);
  });
});
