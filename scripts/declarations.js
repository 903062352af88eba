import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, runTool } from './project.js';

/** tsc indents all but the first line of a statement and its closing brace. A doc comment goes with what follows it. */
const STATEMENT = /^(\/\*\*[\s\S]*?\*\/\n)?(\w.*\n(?:[ }].*\n)*)/gm;
const DECLARATION = /^(?:export )?(?:declare )?(?:abstract )?(?:class|const|function|interface|type) (\w+)/;
const LINK = /^(?:import|export) (?:type )?(?:\*|\{([^}]*)\}) from '(\..*)\.ts';/;
const COMMENT_OR_STRING = /\/\*[\s\S]*?\*\/|'[^']*'|"[^"]*"/g;

/** Writes index.d.ts into `outdir`: the public exports and the types that they mention, and nothing else. */
export function writeDeclarations(outdir) {
  const index = join(emitDeclarations(), 'index.d.ts');
  const exported = readModule(index).links.flatMap(({ names }) => names);
  const kept = new Map();
  const keep = (name, from) => {
    const { file, text } = findDeclaration(name, from) ?? {};
    if (file === undefined || kept.get(name)?.file === file) return;
    if (kept.has(name)) throw new Error(`Two of the public types are called ${name}. Rename one.`);
    kept.set(name, { file, text });
    for (const word of text.replace(COMMENT_OR_STRING, '').match(/\b[A-Z]\w*|(?<=typeof )\w+/g) ?? []) keep(word, file);
  };
  for (const name of exported) keep(name, index);
  const texts = [...kept.values()].map(({ text }) => text);
  writeFileSync(join(outdir, 'index.d.ts'), `${texts.join('')}export { ${exported.join(', ')} };\n`);
}

/** Follows imports and re-exports. Undefined for a name that is global, or is no type. */
function findDeclaration(name, file) {
  const { declarations, links } = readModule(file);
  if (declarations.has(name)) return { file, text: declarations.get(name) };
  const leads = links.filter(({ names }) => names?.includes(name) ?? true);
  return leads.map((link) => findDeclaration(name, link.file)).find(Boolean);
}

/** A link with no `names` is an `export *`. */
function readModule(file) {
  const declarations = new Map();
  const links = [];
  for (const [, comment = '', statement] of readFileSync(file, 'utf8').matchAll(STATEMENT)) {
    const [, names, path] = LINK.exec(statement) ?? [];
    const [, name] = DECLARATION.exec(statement) ?? [];
    if (path) links.push({ names: names?.match(/\b(?!type\b)\w+/g), file: join(dirname(file), `${path}.d.ts`) });
    else if (name) declarations.set(name, comment + statement.replace(/^export /, ''));
  }
  return { declarations, links };
}

/** Has tsc write a declaration file for each module, into a folder that goes when this script ends. */
function emitDeclarations() {
  mkdirSync(join(root, '.build'), { recursive: true });
  const scratch = mkdtempSync(join(root, '.build', 'types-'));
  process.on('exit', () => rmSync(scratch, { recursive: true }));
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      rootDir: '../../src',
      outDir: '.',
    },
    include: ['../../src/index.ts'],
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  runTool('typescript/bin/tsc', ['--project', scratch]);
  return scratch;
}
