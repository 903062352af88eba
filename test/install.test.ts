import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { garage } from './support/garage.ts';
import { root, Sandbox } from './support/sandbox.ts';

const consumer = `import { createEngine, type Engine, type RunResult, runSpecs } from 'km-test';

const engine: Engine = createEngine();
const result: RunResult = await runSpecs(['specs'], { jobs: 2 });
// @ts-expect-error The types are real, and not all any.
engine.absent;
console.log(result.summary.passed);
`;

t.test('the package installs', async (t) => {
  const source = new Sandbox(t);
  for (const name of ['package.json', 'package-lock.json', 'LICENSE', 'schema']) {
    cpSync(join(root, name), source.path(name), { recursive: true });
  }
  t.has(source.spawn(process.execPath, [join(root, 'scripts/bundle.js'), '--out', 'dist']), { status: 0, stdout: '' });
  const files = readdirSync(source.path('dist'));
  const holding = (text: string): string[] => files.filter((file) => source.read(`dist/${file}`).includes(text));
  t.strictSame(holding('Not finished after'), ['engine.js'], 'the engine is there once');
  t.strictSame(
    files.filter((file) => !/^([a-z-]+\.js|index\.d\.ts|package\.json|THIRD-PARTY-NOTICES\.txt)$/.test(file)),
    [],
    'no name holds a hash, and the types are one file',
  );
  const notices = source.read('dist/THIRD-PARTY-NOTICES.txt');
  for (const holder of [
    'Matteo Collina',
    'Ethan Arrowood',
    'Einar Otto Stangvik',
    'Luigi Pinca',
    'Jimmy Wärting',
    'Lea Verou',
    'Oleksii Raspopov',
    'Tadeusz Łazurski',
  ]) {
    t.ok(notices.includes(holder), `the notices name ${holder}`);
  }
  source.git('init', '--quiet');
  source.git('add', '.');
  source.git('commit', '--quiet', '--message=Release');
  const tarball = source.path(source.spawn('npm', ['pack', '--silent']).stdout.trim());

  for (const [kind, origin] of Object.entries({ tarball, 'git URL': `git+${pathToFileURL(source.dir).href}` })) {
    await t.test(`from a ${kind}`, async (t) => {
      const project = new Sandbox(t, { ...garage, 'package.json': '{ "type": "module" }', 'use.ts': consumer });
      const install = (...flags: string[]): number | null =>
        project.spawn('npm', [
          'install',
          '--offline',
          '--no-audit',
          '--cache=cache',
          '--allow-git=root',
          ...flags,
          origin,
        ]).status;
      const passes = { status: 0, stdout: 'ok 2 - wheels' };

      t.equal(install('--global', '--prefix', project.path('global')), 0);
      t.match(project.spawn(project.path('global/bin/km-test'), []), passes, 'globally');

      t.equal(install(), 0);
      t.match(project.spawn(project.path('node_modules/.bin/km-test'), []), passes, 'as a dependency');
      const schema = project.spawn(process.execPath, ['-p', 'require("km-test/schema/spec.schema.json").$schema']);
      t.match(schema, { status: 0, stdout: 'json-schema.org' }, 'with its schema');

      const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts'];
      t.has(project.spawn(process.execPath, tsc), { status: 0, stdout: '' }, 'with its types');
      t.has(project.spawn(process.execPath, ['use.js']), { status: 0, stdout: '2\n' }, 'as a library');
    });
  }
});
