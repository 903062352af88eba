import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, runTool } from './project.js';

/** Writes index.d.ts into `outdir`, with just the declaration files that it leads to. */
export function writeDeclarations(outdir) {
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

  const reached = new Set(['index.d.ts']);
  for (const file of reached) {
    const text = readFileSync(join(scratch, file), 'utf8');
    for (const [, path] of text.matchAll(/['"](\.\.?\/[^'"]+)\.ts['"]/g)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
    cpSync(join(scratch, file), join(outdir, file));
  }
}
