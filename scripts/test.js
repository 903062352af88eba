// Usage: npm test                        every test/*.test.ts, under tap
//        npm test -- test/NAME.test.ts   one file, under plain Node, which starts sooner
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { root, run, runTool } from './project.js';

if (!existsSync(join(root, 'node_modules'))) run('npm ci --include=dev', [], { shell: true });
const { compileProduct } = await import('./compile.js');
const { compileTests } = await import('./compile-tests.js');

async function compileInto(name, files) {
  const outdir = join(root, '.build', name);
  rmSync(outdir, { recursive: true, force: true });
  await compileProduct(outdir);
  return compileTests(files, outdir);
}

async function runOne(file) {
  const [compiled] = await compileInto(basename(file, '.ts'), [resolve(file)]);
  run(process.execPath, ['--enable-source-maps', compiled], { env: { TAP_TIMEOUT: '600', ...process.env } });
}

async function runAll() {
  const names = readdirSync(join(root, 'test')).filter((name) => name.endsWith('.test.ts'));
  const compiled = await compileInto(
    'all',
    names.map((name) => join('test', name)),
  );
  const tap = 'tap/dist/esm/run.mjs';
  if (tapHasTypeScriptLoader()) runTool(tap, ['build']);
  runTool(tap, compiled);
}

/** A fresh install of tap has its default plugins built in, whatever .taprc says. */
function tapHasTypeScriptLoader() {
  const built = join(root, 'node_modules/@tapjs/test/test-built/dist/esm/index.js');
  return readFileSync(built, 'utf8').includes('@tapjs/typescript');
}

const files = process.argv.slice(2);
if (files.length === 0) await runAll();
for (const file of files) await runOne(file);
