import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import t from 'tap';
import { codeBlocks } from './support/examples.ts';
import { needs } from './support/needs.ts';
import { cli, root, Sandbox } from './support/sandbox.ts';

const data = join(root, 'test/data/neovim');
const [setUp] = codeBlocks(readFileSync(join(root, 'docs/editor.md'), 'utf8')).filter((it) => it.language === 'lua');

const isTooOld = (): boolean => spawnSync('nvim', ['--clean', '-es', '+exe "cquit" !has("nvim-0.11")']).status !== 0;
const skip = needs('nvim').skip || (!process.env.CI && isTooOld() && 'nvim is older than 0.11');

t.test("Neovim, with the manual's lines", { skip }, async (t) => {
  const sandbox = new Sandbox(t, {
    'init.lua': setUp.body,
    'bin/km-test': `#!/bin/sh\nexec '${process.execPath}' '${cli}' "$@"\n`,
  });
  chmodSync(sandbox.path('bin/km-test'), 0o755);
  cpSync(join(data, 'project'), sandbox.path('project'), { recursive: true });
  const original = (file: string): string => readFileSync(join(data, 'project', file), 'utf8');

  const args = ['--clean', '--headless', '-n', '-u', sandbox.path('init.lua'), '-l', join(data, 'session.lua')];
  const env = { PATH: sandbox.path('bin') + delimiter + process.env.PATH, XDG_STATE_HOME: sandbox.path('state') };
  const { status, stdout, stderr } = sandbox.spawn('nvim', args, { cwd: 'project', env });
  if (!t.equal(status, 0, 'the session ends', { stderr })) return;
  const seen = JSON.parse(stdout);

  const from = Buffer.from(original('kb/cars.km').split('\n')[1]).indexOf('Engine');
  t.match(seen.finding, { line: 2, from, to: from + 'Enigne'.length, message: 'Enigne' }, 'a finding after an emoji');
  t.match(seen.failure, { line: 3, message: '- _Engine1' }, 'an unsaved edit fails a test');
  t.equal(seen.isSpecOpen, false, 'whose spec is not open');
  t.strictSame(seen.definition, { file: 'kb/parts.km', cursor: [1, 1] }, 'a definition');

  const files = ['cars.spec.yaml', 'kb/cars.km', 'kb/parts.km'];
  const renamed = files.map((file) => [file, original(file).replaceAll('Engine', 'Turbine')]);
  t.strictSame(seen.texts, Object.fromEntries(renamed), 'a rename, in the KB and its spec');
  for (const file of files) t.equal(sandbox.read(`project/${file}`), original(file), `${file} is not written`);
});
