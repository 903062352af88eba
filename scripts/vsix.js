// Packs the VS Code extension, with a fresh bundle of km-test as its server.
// Usage: npm run vsix [-- --out FILE]
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { root, run } from './project.js';

if (!existsSync(join(root, 'node_modules'))) run('npm ci --include=dev', [], { shell: true });
const { createVSIX } = await import('@vscode/vsce');
const { build } = await import('esbuild');
const { common, compileProduct } = await import('./compile.js');
const { licenceNotices } = await import('./licence-notices.js');

const SOURCE = join(root, 'editors/vscode');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Gives the paths of the inputs. */
async function compileClient(outfile) {
  const { metafile } = await build({
    ...common,
    entryPoints: [join(SOURCE, 'src/extension.ts')],
    outfile,
    format: 'cjs',
    external: ['vscode'],
    minify: true,
    legalComments: 'none',
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

async function textMateGrammar() {
  const entryPoints = [join(SOURCE, 'syntax/textmate-grammar.ts')];
  const { outputFiles } = await build({ ...common, entryPoints, write: false });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).textMateGrammar;
}

const { values } = parseArgs({ options: { out: { type: 'string' } } });
const packagePath = resolve(values.out ?? join(root, '.build/km-test.vsix'));
const folder = mkdtempSync(join(tmpdir(), 'km-test-vsix-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const write = (name, text) => writeFileSync(join(folder, name), text);

const manifest = { ...readJson(join(SOURCE, 'package.json')), version: readJson(join(root, 'package.json')).version };
const inputs = await Promise.all([compileClient(join(folder, manifest.main)), compileProduct(join(folder, 'server'))]);
write('package.json', JSON.stringify(manifest, null, 2));
write('km.tmLanguage.json', JSON.stringify(await textMateGrammar(), null, 2));
write('THIRD-PARTY-NOTICES.txt', licenceNotices(inputs.flat()));
write('.vscodeignore', 'server/action.js\n');
for (const name of ['README.md', 'language-configuration.json']) cpSync(join(SOURCE, name), join(folder, name));
cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));

mkdirSync(dirname(packagePath), { recursive: true });
await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
