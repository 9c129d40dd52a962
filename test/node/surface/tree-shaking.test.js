import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';

/** Bundles a program against the built package, as an application would, and gives its code. */
function bundled(contents) {
  const options = { stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', minify: true, write: false };
  return buildSync(options).outputFiles[0].text;
}

const outputOf = (input) => execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' }).trim();

describe('a bundler', () => {
  it('keeps replies and schemas for a lone FormControl, and drops the groups', () => {
    const code = bundled(`import { FormControl } from 'fieldpipe/core';
      const schema = { '~standard': { validate: () => ({ issues: [{ message: 'No' }] }) } };
      const reply = async () => Response.json({ message: 'Taken' }, { status: 409 });
      const control = new FormControl({ value: 'a', asyncValidators: { schema, reply } });
      await control.settled();
      console.log(control.errors.schema.message, control.errors.reply.message);`);
    assert.equal(outputOf(code), 'No Taken');
    assert.ok(!code.includes('A group cannot hold itself'));
  });

  it("keeps a FormGroup's setErrors and records", () => {
    const code = bundled(`import { FormControl, FormGroup } from 'fieldpipe/core';
      const form = new FormGroup({ name: new FormControl() });
      form.value = { name: 'a' };
      form.setErrors({ name: 'Taken' });
      console.log(form.issues[0].message, form.changes.name);`);
    assert.equal(outputOf(code), 'Taken a');
  });

  it('keeps the features in fieldpipe and fieldpipe/elements, and in fieldpipe/lite only those imported', () => {
    const hasDates = (program) => bundled(program).includes('Unusable date format');
    const programs = [
      "import 'fieldpipe';",
      "export { FieldElement } from 'fieldpipe/elements';",
      "import 'fieldpipe/lite'; import 'fieldpipe/features/dates';",
      "import 'fieldpipe/lite';",
    ];
    assert.deepEqual(programs.map(hasDates), [true, true, true, false]);
  });
});
